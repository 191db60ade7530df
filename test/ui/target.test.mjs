import assert from 'node:assert/strict';
import { until, workbench } from './workbench.mjs';

/** Waits until the highlight in the first editor group lies on exactly the lines from `first` to `last`, or on none. */
async function expectHighlight(first = 1, last = 0) {
  const wanted = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const marks = workbench.page
    .locator('.editor-group-container')
    .first()
    .locator('.view-overlays [class*="TextEditorDecorationType"]');
  const lineOfEach = (all) => all.map(({ parentElement: line }) => line.offsetTop / line.offsetHeight + 1);
  let lines;
  await until(
    () => `a highlight on the lines [${wanted}], not [${lines}]`,
    async () => String((lines = (await marks.evaluateAll(lineOfEach)).sort((a, b) => a - b))) === String(wanted),
  );
}

async function openAt(name, text, line, column) {
  await workbench.open(name, text);
  await workbench.goTo(line, column);
}

const USER = 'let a;\ninterface User {\n  name: string;\n  id: number;\n}\nlet b;\n';

describe('the target', () => {
  it('is highlighted while a prompt is open, until Escape or an answer', async () => {
    await openAt('user.ts', USER, 3, 4);
    await workbench.palette('Collate: Choose an Operation…');
    await expectHighlight(3, 4);
    await workbench.press('escape');
    await expectHighlight();
    await workbench.palette('Collate: Keep Last N (Tail, Latest)…');
    await workbench.prompt('interface User');
    await expectHighlight(3, 4);
    await workbench.type('1');
    await workbench.press('enter');
    await workbench.statusBar('Kept the last 1');
    await expectHighlight();
  });

  it('follows the offer of lines', async () => {
    await openAt('code.js', 'b();\na();\n\nc();', 1, 1);
    await workbench.press('alt+q s');
    await workbench.prompt('No list at the cursor');
    await expectHighlight(1, 2);
    await workbench.press('down');
    await expectHighlight(1, 4);
  });

  it('is named once in the status', async () => {
    await openAt('user.ts', USER, 3, 4);
    await workbench.command('collate.sort', {});
    assert.equal((await workbench.statusBar('Sorted 2 members of interface User')).split('User').length, 2);
    await workbench.goTo(3, 4);
    await workbench.command('collate.reverse', {});
    await workbench.statusBar('Reversed 2 members (interface User)');
  });
});

describe('the target of an ambiguous cursor', () => {
  const jobs = (first, second) => `- name: b\n  env:\n${first}- name: a\n  env:\n${second}`;
  const [ZY, YZ] = ['    z: 1\n    y: 2\n', '    y: 2\n    z: 1\n'];

  it('is asked for, with the highlight and the preview following, and Repeat and the keybinding keep it', async () => {
    await openAt('jobs.yaml', jobs(ZY, ZY), 3, 6);
    await workbench.press('alt+q s');
    await workbench.prompt('Which one is meant?');
    assert.deepEqual(
      (await workbench.quickPickRows()).map(({ label }) => label),
      ['YAML sequence, 2 items', 'YAML mapping, 2 members', 'YAML mapping, 2 members'],
    );
    await expectHighlight(1, 8);
    await workbench.press('down');
    await expectHighlight(3, 4);
    await workbench.previewShows('\ny,2\nz,1');
    await workbench.pick('YAML sequence, 2 items');
    await workbench.prompt('Sort — YAML sequence');
    await workbench.clickTitleButton(/Back/);
    await workbench.prompt('Which one is meant?');
    await workbench.pick('YAML mapping, 2 members');
    await workbench.expectText(jobs(YZ, ZY), 1);

    await workbench.goTo(7, 6);
    await workbench.command('collate.repeatLast');
    await workbench.expectText(jobs(YZ, YZ), 1);
    await workbench.command('collate.copyKeybinding');
    await workbench.open('binding.txt', '');
    await workbench.press('mod+v');
    assert.equal(JSON.parse(await until('the keybinding', () => workbench.text())).args.enclosing, 1);
  });

  it('is asked for in a tuple by Sort, which asks nothing else of it, but not by Reverse', async () => {
    await openAt('pairs.json', `${'\n'.repeat(12)}[[2, 1], [0, 3]]`, 13, 4);
    await workbench.press('alt+q s');
    await workbench.prompt('Which one is meant?');
    await workbench.previewShows('\n1\n2');
    await workbench.press('escape');
    await workbench.panel.expectFront(undefined);
    await workbench.command('collate.reverse');
    await workbench.expectText(`${'\n'.repeat(12)}[[1, 2], [0, 3]]`, 1);
  });

  it('is not asked for directly in a record, nor by a command with arguments', async () => {
    await openAt('jobs.yaml', jobs(ZY, ZY), 1, 5);
    await workbench.press('alt+q s');
    await workbench.prompt('Sort — YAML sequence');
    await workbench.press('escape');
    await workbench.goTo(3, 6);
    await workbench.command('collate.sort', { by: 'name' });
    await workbench.expectText(`- name: a\n  env:\n${ZY}- name: b\n  env:\n${ZY}`, 1);
  });
});

describe('a warning about the meaning of the target', () => {
  const [BEFORE, AFTER] = ['enum Size {\n  Small,\n  Large,\n}\n', 'enum Size {\n  Large,\n  Small,\n}\n'];

  async function sortEnum(args = {}) {
    await openAt('size.ts', BEFORE, 2, 4);
    await workbench.command('collate.sort', args);
    return workbench.notification('comes from its place');
  }

  it('has an Undo that takes back that edit, whichever editor is active', async () => {
    const warning = await sortEnum();
    await workbench.expectText(AFTER);
    assert.doesNotMatch(await workbench.statusBar('Sorted 2'), /its place/);
    await workbench.open('other.txt', 'b\na\n', 2);
    await workbench.command('collate.sort', {});
    await warning.click('Undo');
    await workbench.expectText(BEFORE, 1);
    await workbench.expectText('a\nb\n', 2);
  });

  it('undoes nothing once the document has changed', async () => {
    const warning = await sortEnum();
    await workbench.goTo(5);
    await workbench.command('type', { text: ';' });
    await warning.click('Undo');
    await workbench.notification('size.ts has changed since');
    await workbench.expectText(`${AFTER};`);
  });

  it('is shown with a diff, before Apply', async () => {
    const warning = await sortEnum({ output: 'diff' });
    assert.match(warning.message, /^If you apply this/);
    await warning.click('Discard');
    await workbench.expectText(BEFORE);
  });
});
