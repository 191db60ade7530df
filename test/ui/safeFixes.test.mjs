import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { until, workbench } from './workbench.mjs';

const ON_SAVE = 'editor.codeActionsOnSave';

const block = (mark, lines) => `${mark} keep-sorted start\n${lines}${mark} keep-sorted end\n`;
const onDisk = (name) => readFileSync(path.join(workbench.workspace, name), 'utf8');

/** Opens a text, adds a first line to it, and saves. Gives what is on disk below that line. */
async function saved(name, text) {
  await workbench.configure(ON_SAVE, { 'source.fixAll.collate': 'explicit' });
  await workbench.open(name, text);
  await workbench.page.keyboard.insertText('\n');
  await workbench.press('mod+s');
  await until('the saved file', () => onDisk(name).startsWith('\n'));
  return onDisk(name).slice(1);
}

async function expectError(hasText) {
  await workbench.page.locator('.editor-group-container.active .squiggly-error').first().waitFor();
  await workbench.press('f8');
  await workbench.page.locator('.marker-widget', { hasText }).waitFor();
}

describe('fixes that lose nothing', () => {
  afterEach(async () => {
    await workbench.configure(ON_SAVE, undefined);
    await workbench.command('workbench.action.closePanel');
  });

  const conflicted = 'b\n<<<<<<< HEAD\nd\n=======\nc\n>>>>>>> topic\na\n';
  for (const [kind, text] of [
    ['a collate marker', `# collate: sort\n${conflicted}`],
    ['a keep-sorted block', block('#', conflicted)],
  ]) {
    it(`saving leaves a merge conflict under ${kind}, and names it`, async () => {
      assert.equal(await saved('merged.txt', text), text);
      await workbench.statusBar('A merge conflict starts on line 4');
      await expectError('A merge conflict starts');
    });
  }

  it('a plain Sort leaves the marker above the list, which it goes on guarding', async () => {
    const text = (members) => `interface P {\n  // collate: sort\n${members}}\n`;
    await workbench.open('marked.ts', text('  a: 1;\n  z: 2;\n'));
    await workbench.goTo(3);
    await workbench.palette('Collate: Sort Descending');
    await workbench.expectText(text('  z: 2;\n  a: 1;\n'));
    await workbench.page.locator('.editor-group-container.active .squiggly-warning').first().waitFor();
  });

  it('a plain Sort refuses a merge conflict', async () => {
    await workbench.open('conflict.txt', conflicted);
    await workbench.palette('Collate: Sort Descending');
    await workbench.notification('Line 2, column 1: a merge conflict starts here');
    await workbench.expectText(conflicted);
  });

  it('saving drops only the exact repeat from a keep-sorted block of YAML', async () => {
    const [nested, flat] = ['- a:\n    b: 1\n', '- a:\n  b: 1\n'];
    assert.equal(await saved('items.yaml', block('#', nested + flat + nested)), block('#', nested + flat));
  });

  it('saving sorts the list before a marker on its line', async () => {
    const text = (items) => `k: [${items}] # collate: sort\nj: [b, a]\n`;
    assert.equal(await saved('flow.yaml', text('b, a')), text('a, b'));
  });

  const RENUMBERED = 'The value of "A" comes from its place';
  const [UNSORTED, SORTED] = ['B,\nA,\n', 'A,\nB,\n'];
  for (const [kind, text] of [
    ['a collate marker', (members) => `// collate: sort\nexport enum E {\n${members}}\n`],
    ['a keep-sorted block', (members) => `export enum E {\n${block('//', members)}}\n`],
  ]) {
    it(`saving warns of an enum that ${kind} renumbers, and Undo takes that back`, async () => {
      assert.equal(await saved('saved.ts', text(UNSORTED)), text(SORTED));
      await (await workbench.notification(RENUMBERED)).click('Undo');
      await workbench.expectText(`\n${text(UNSORTED)}`);
    });

    it(`Fix Marked Lists warns of an enum that ${kind} renumbers`, async () => {
      await workbench.open('command.ts', text(UNSORTED));
      await workbench.palette('Collate: Fix Marked Lists');
      await workbench.expectText(text(SORTED));
      assert.match((await workbench.notification(RENUMBERED)).message, /^command\.ts: /);
    });

    it(`the diagnostic and the quick fix warn of an enum that ${kind} renumbers`, async () => {
      await workbench.open('quick.ts', text(UNSORTED));
      // The Problems view asks for actions on its own. The editor's request may be dropped for that of its light bulb.
      await workbench.command('workbench.actions.view.problems');
      const row = workbench.page.locator('.markers-panel .monaco-list-row', { hasText: RENUMBERED });
      await row.hover();
      await row.locator('.markers-panel-action-quickfix:not(.disabled)').click();
      await workbench.clickMenuItem(workbench.page.locator('.action-menu-item', { hasText: 'Fix this marked list' }));
      await workbench.expectText(text(SORTED));
      assert.match((await workbench.notification(RENUMBERED)).message, /^quick\.ts: /);
    });
  }

  for (const comment of ['Collate: sort', 'colate: sort', 'keep-sorted: start']) {
    it(`"${comment}" gets an error that gives the right spelling`, async () => {
      await workbench.open('slip.yaml', `# ${comment}\n- b\n- a\n`);
      await expectError(/Write "(?:collate:|keep-sorted start)" for/);
    });
  }
});
