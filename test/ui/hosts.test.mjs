// Each of these needs an editor that was started in another way.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchWorkbench, until } from './workbench.mjs';

describe('in the web extension host', () => {
  let web;
  before(
    async () => (web = await launchWorkbench({ settings: { 'remote.extensionKind': { 'collate.collate': ['ui'] } } })),
  );
  after(() => web.stop());

  it('offers Run on File in no menu, even before the first command', async () => {
    const labels = async () => (await web.quickPickRows()).map(({ label }) => label);
    await until('the palette to lack it', async () => {
      await web.press('escape');
      await web.press('f1');
      await web.type('>Collate: Run');
      const shown = await labels();
      return shown.includes('Collate: Run Recipe…') && !shown.includes('Collate: Run on File…');
    });
    await web.press('escape');
    await web.page.locator('.explorer-folders-view').getByText('sales.csv').click({ button: 'right' });
    await web.page.locator('.action-menu-item', { hasText: 'Rename' }).waitFor();
    assert.equal(await web.page.locator('.action-menu-item', { hasText: 'Run on File' }).count(), 0);
  });

  it('says why a file above 50 MB cannot be used, and offers nothing that would fail', async () => {
    const file = path.join(web.workspace, 'huge.txt');
    writeFileSync(file, `${'x'.repeat(999)}\n`.repeat(53_000));
    await web.openLarge('huge.txt');
    await web.palette('Collate: Sort');
    assert.deepEqual((await web.notification('not on a disk')).buttons, []);
    await web.open('list.txt', 'a\n');
    await assert.rejects(web.command('collate.union', { with: { file: 'huge.txt' } }), /50 MB each/);
    await web.closeAll();
    rmSync(file);
  });

  it('is where Collate runs, so there is no disk', async () => {
    await assert.rejects(web.command('collate.runOnFile', { file: 'files.txt', steps: [] }), /needs a file on a disk/);
  });

  it('sorts from the palette, with a preview', async () => {
    await web.open('list.yaml', '- n: 10\n- n: 9\n');
    await web.palette('Collate: Sort');
    await web.previewShows('n\n9\n10');
    await web.pick('n');
    await web.pick('Ascending');
    await web.expectText('- n: 9\n- n: 10\n', 1);
  });

  it('previews again and again from the text that its web worker keeps', async () => {
    await web.open('long.txt', Array.from({ length: 5000 }, (_, at) => `line ${at}\n`).join(''));
    await web.palette('Collate: Filter: Keep Matching Items…');
    await web.prompt('Text that an item');
    await web.page.keyboard.type('line 499');
    await web.previewShows('5,000 → 11 lines');
    await web.page.keyboard.type('9');
    await web.previewShows('5,000 → 1 line');
    await web.press('enter');
    await web.expectText('line 4999\n', 1);
  });

  it('reads another file, and opens a new document', async () => {
    await web.open('orders.json');
    await web.command('collate.run', {
      steps: [
        { op: 'intersect', by: 'id', with: { file: 'shipped.txt' } },
        { op: 'pluck', field: 'id' },
        { op: 'convert', to: 'list' },
      ],
    });
    await web.expectText('1042, 1044, 1047, 1050', 2);
  });

  it('runs patterns in a web worker, which Cancel stops', async () => {
    await web.open('list.txt', `b\n${'a'.repeat(80)}!\n`);
    const command = assert.rejects(web.command('collate.filter', { pattern: '^(a+)+$' }), /Canceled/);
    await (await web.notification('Collate: Filter')).click('Cancel');
    await command;
    await web.command('collate.filter', { pattern: '^b' });
    await web.expectText('b\n');
  });
});

describe('in an untrusted workspace', () => {
  const readsFile = [{ op: 'intersect', with: { file: 'shipped.txt' } }];
  let untrusted;
  before(async () => {
    untrusted = await launchWorkbench({
      settings: {
        'security.workspace.trust.enabled': true,
        'security.workspace.trust.startupPrompt': 'never',
        'collate.recipes': [{ name: 'mine', steps: readsFile, output: 'replace' }],
      },
    });
  });
  after(() => untrusted.stop());

  const run = (name) => untrusted.command('collate.runRecipe', { name });

  before(async () => {
    await untrusted.statusBar('Restricted Mode');
    const disk = { path: path.join(untrusted.workspace, 'private.txt'), encoding: 'utf8' };
    writeFileSync(disk.path, 'private words');
    const recipes = [
      { name: 'theirs', steps: readsFile },
      { name: 'nested', steps: [{ op: 'union', with: [[{ disk }]] }] },
      { name: 'pasting', steps: [{ op: 'sort' }, { op: 'union', with: [{ text: 'a' }, { clipboard: true }] }] },
      { name: 'mine', steps: [{ op: 'first', n: 0 }] },
      { name: 'plain', steps: [{ op: 'reverse' }] },
    ];
    mkdirSync(path.join(untrusted.workspace, '.vscode'));
    writeFileSync(path.join(untrusted.workspace, '.vscode', 'settings.json'), '{}');
    // Saved through the editor, which then knows of the change without watching the disk.
    await untrusted.open('.vscode/settings.json', JSON.stringify({ 'collate.recipes': recipes }));
    await untrusted.command('editor.action.insertLineAfter');
    await untrusted.command('workbench.action.files.save');
    await untrusted.open('list.txt', '1042\n7\n');
    await until('the recipes to load', () =>
      run('plain').then(
        () => true,
        () => false,
      ),
    );
  });

  for (const [name, refusal] of [
    ['theirs', 'reads a file'],
    ['nested', 'Each list in with must be'],
    ['pasting', 'reads the clipboard'],
  ]) {
    it(`the recipe "${name}" reads nothing when it is run, highlighted or loaded`, async () => {
      await untrusted.open('list.txt', 'private words');
      await untrusted.command('editor.action.clipboardCopyAction');
      await untrusted.open('list.txt', '7\n');
      await assert.rejects(run(name), new RegExp(refusal));
      await untrusted.command('notifications.clearAll');
      await untrusted.palette('Collate: Build Pipeline');
      await untrusted.pick('Start from a recipe…');
      await untrusted.prompt('Choose a recipe');
      await untrusted.type(name);
      await untrusted.previewShows(refusal);
      assert.doesNotMatch(await untrusted.panel.text(), /private/);
      await untrusted.pick(name);
      await untrusted.notification(refusal);
      await untrusted.prompt('Add the first step');
      assert.equal(await untrusted.text(1), '7\n');
    });
  }

  it("a recipe of the workspace cannot take the place of the user's, which may read files", async () => {
    await untrusted.open('list.txt', '1042\n7\n');
    await run('mine');
    await untrusted.expectText('1042\n');
  });

  it("a marker takes the user's recipe too, and may not read its file", async () => {
    await untrusted.open('marked.yaml', '# collate: recipe "mine"\n- 1042\n- 7\n');
    await assert.rejects(untrusted.command('collate.fixMarkedLists', {}), /cannot use intersect/);
    await untrusted.page.locator('.squiggly-error').waitFor();
  });
});

describe('in a workspace of several folders', () => {
  it("each folder's recipes are offered beside the workspace's", async () => {
    const editor = await launchWorkbench();
    const recipes = (name) => ({ 'collate.recipes': [{ name, steps: [{ op: 'reverse' }] }] });
    const inside = (...names) => path.join(editor.workspace, ...names);
    mkdirSync(inside('more', '.vscode'), { recursive: true });
    writeFileSync(inside('more', '.vscode', 'settings.json'), JSON.stringify(recipes('of a folder')));
    const folders = [{ path: '.' }, { path: 'more' }];
    writeFileSync(inside('all.code-workspace'), JSON.stringify({ folders, settings: recipes('of the workspace') }));
    const several = await editor.openWindow({ workspaceFile: inside('all.code-workspace') });
    await several.page.locator('.explorer-folders-view').getByText('files.txt').click();
    await several.page.locator('.view-line').first().click();
    await several.palette('Collate: Run Recipe…');
    await several.prompt('Choose a recipe');
    assert.deepEqual(
      (await several.quickPickRows()).map(({ label }) => label),
      ['of a folder', 'of the workspace'],
    );
  });
});
