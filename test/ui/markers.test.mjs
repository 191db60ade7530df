import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchWorkbench, until, workbench } from './workbench.mjs';

const ON_SAVE = 'editor.codeActionsOnSave';

/** Each ends with a list that has no marker. */
const FILES = [
  ['a collate marker in YAML', 'hosts.yaml', (a, b) => `hosts:\n  # collate: sort\n  - ${a}\n  - ${b}\nn: [2, 1]\n`],
  [
    'a collate marker in TypeScript',
    'user.ts',
    (a, b) => `\n// collate: sort\nexport interface User {\n  ${a}: 1;\n  ${b}: 1;\n}\nexport const n = [2, 1];\n`,
  ],
  ['a keep-sorted block', 'names.txt', (a, b) => `\n# keep-sorted start\n${a}\n${b}\n# keep-sorted end\n2\n1\n`],
];

const squiggles = (driver, severity) => driver.page.locator(`.editor-group-container.active .squiggly-${severity}`);
const onDisk = (driver, name) => readFileSync(path.join(driver.workspace, name), 'utf8');

async function expectSaved(driver, name, expected) {
  await driver.press('mod+s');
  await until('the saved file', () => onDisk(driver, name) === expected).catch(() => {});
  assert.equal(onDisk(driver, name), expected);
}

function keepsListsSorted(driver) {
  afterEach(() => driver().configure(ON_SAVE, undefined));

  for (const [kind, name, text] of FILES) {
    it(`${kind} gets a warning, whose quick fix fixes the list`, async () => {
      await driver().open(name, text('pear', 'fig'));
      await squiggles(driver(), 'warning').waitFor();
      await driver().press('f8');
      await driver().page.locator('.marker-widget', { hasText: 'Collate' }).waitFor();
      // The editor drops the request for actions if its own one for the light bulb comes while that is under way.
      const fix = driver().page.locator('.action-widget').getByText('Fix this marked list');
      await until('the quick fix', async () => {
        await driver().press('escape mod+.');
        return fix.waitFor({ timeout: 3000 }).then(
          () => true,
          () => false,
        );
      });
      await driver().press('enter');
      await driver().expectText(text('fig', 'pear'));
      await squiggles(driver(), 'warning').waitFor({ state: 'detached' });
    });

    it(`${kind} is fixed on saving`, async () => {
      await driver().configure(ON_SAVE, { 'source.fixAll.collate': 'explicit' });
      await driver().open(name, text('pear', 'plum'));
      const lines = text('pear', 'plum').split('\n');
      const line = lines.findIndex((one) => one.includes('plum'));
      await driver().goTo(line + 1, lines[line].indexOf('plum') + 1);
      await driver().page.keyboard.insertText('cherry');
      await expectSaved(driver(), name, text('cherryplum', 'pear'));
    });
  }

  it('a runaway pattern gets an error, and the next file is still checked', async () => {
    await driver().open('slow.yaml', `# collate: filter pattern="^(a+)+$"\n- ${'a'.repeat(60)}!\n- b\n`);
    await squiggles(driver(), 'error').waitFor();
    await driver().press('f8');
    await driver().page.locator('.marker-widget', { hasText: 'took more than 3 seconds' }).waitFor();
    await driver().open('next.yaml', '# collate: sort\n- b\n- a\n');
    await squiggles(driver(), 'warning').waitFor();
  });
}

describe('marked lists in the Node extension host', () => keepsListsSorted(() => workbench));

describe('marked lists in the web extension host', () => {
  let web;
  before(
    async () => (web = await launchWorkbench({ settings: { 'remote.extensionKind': { 'collate.collate': ['ui'] } } })),
  );
  after(() => web.stop());

  keepsListsSorted(() => web);
});

describe('marked lists in a new window', () => {
  let fresh;
  before(async () => (fresh = await launchWorkbench({ settings: { [ON_SAVE]: { 'source.fixAll': 'explicit' } } })));
  after(() => fresh.stop());

  it('cost a file without markers no more than extension.js', async () => {
    await until('Collate to start', async () => (await fresh.loadedBundles()).length > 0);
    await fresh.open('plain.yaml', '- b\n- a\n');
    await fresh.page.keyboard.type('# collated');
    await fresh.press('enter mod+.');
    await fresh.page.getByText('No code actions available').first().waitFor();
    await expectSaved(fresh, 'plain.yaml', '# collated\n- b\n- a\n');
    // Nothing announces that the search after typing has found nothing.
    await sleep(1000);
    assert.deepEqual(await fresh.loadedBundles(), ['extension.js']);

    await fresh.page.keyboard.type('# collate: sort\n');
    await squiggles(fresh, 'warning').waitFor();
    // The worker's code is not on the host's thread.
    assert.deepEqual(await fresh.loadedBundles(), ['editor.js', 'extension.js', 'shared-core.js']);
    await fresh.closeAll();
  });

  it('get plain sort from the context menu while nothing has run, and are fixed from the palette', async () => {
    await fresh.open('list.yaml', '- b\n- a\n');
    await fresh.goTo(1, 3);
    await fresh.contextMenu('Collate', 'Keep This List Sorted');
    await fresh.pick('Sort');
    await fresh.expectText('# collate: sort\n- b\n- a\n');
    await fresh.palette('Collate: Fix Marked Lists');
    await fresh.expectText('# collate: sort\n- a\n- b\n');
    await fresh.statusBar('Fixed 1 marked list');
    await fresh.closeAll();
  });

  it('are checked in a file that was open before Collate started', async () => {
    const file = path.join(fresh.workspace, 'early.yaml');
    writeFileSync(file, '# collate: sort\n- b\n- a\n');
    const early = await fresh.openWindow({ openFile: file });
    await early.page.locator('.tab.active', { hasText: 'early.yaml' }).waitFor({ timeout: 60_000 });
    await squiggles(early, 'warning').waitFor({ timeout: 60_000 });
  });
});
