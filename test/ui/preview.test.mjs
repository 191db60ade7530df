import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const RECORDS = '[{"a": 1, "b": 9}, {"a": 2, "b": 8}]';
const IN_ORDER = 'a,b\n1,9\n2,8';
const REVERSED = 'a,b\n2,8\n1,9';
const groups = () => workbench.page.locator('.editor-group-container').count();

describe('the live preview', () => {
  it('follows fields and orders, goes back, and leaves the layout as it was', async () => {
    await workbench.open('list.json', RECORDS);
    await workbench.palette('Collate: Sort');
    await workbench.previewShows(`2 items\nWill replace the items\n${IN_ORDER}`);
    assert.equal(await groups(), 1);
    await workbench.press('down');
    await workbench.previewShows(REVERSED);
    await workbench.press('enter');
    await workbench.prompt('The direction');
    await workbench.press('down');
    await workbench.previewShows(IN_ORDER);
    await workbench.clickTitleButton(/^Back/);
    await workbench.prompt('What to sort by');
    await workbench.press('escape');
    await workbench.panel.expectFront(undefined);
    assert.equal(await groups(), 1);
    assert.deepEqual([await workbench.tabs(), await workbench.text()], [['list.json'], RECORDS]);
  });

  it('follows typing, draws only the rows in view, and gives way to the result', async () => {
    await workbench.open('other.txt', 'untouched', 1);
    await workbench.open('other.txt', undefined, 2);
    await workbench.open('list.txt', Array.from({ length: 5000 }, (_, at) => `line ${at}\n`).join(''), 1);
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.prompt('Text that an item');
    await workbench.page.keyboard.type('line');
    await workbench.previewShows('5,000 lines\nWill replace the items\nline 0\nline 1');
    assert.ok(!(await workbench.panel.text()).includes('line 300'));
    await workbench.page.keyboard.type(' 4999');
    await workbench.previewShows('5,000 → 1 line');
    await workbench.press('enter');
    await workbench.expectText('line 4999\n', 1);
    assert.deepEqual(await workbench.tabs(2), ['other.txt']);
    await workbench.panel.expectFront(undefined);
  });

  for (const [label, command] of [
    ['Terminal', 'terminal.focus'],
    ['Problems', 'workbench.panel.markers.view.focus'],
    ['Output', 'workbench.panel.output.focus'],
    ['Debug Console', 'workbench.panel.repl.view.focus'],
  ]) {
    it(`gives the panel back to ${label}, and the focus to the editor`, async () => {
      await workbench.command(command, { preserveFocus: true });
      await workbench.panel.expectFront(label);
      await workbench.open('list.json', RECORDS);
      await workbench.palette('Collate: Sort');
      await workbench.previewShows(IN_ORDER);
      await workbench.press('escape');
      await workbench.panel.expectFront(label);
      await workbench.page.keyboard.type(' ');
      await workbench.expectText(` ${RECORDS}`);
    });
  }

  it('gives the panel back to the table that it showed', async () => {
    await workbench.open('kept.csv', 'k,n\nb,1\na,2\n');
    await workbench.command('collate.sort', { by: 'k', output: 'table' });
    await workbench.open('list.json', RECORDS);
    await workbench.palette('Collate: Sort');
    await workbench.previewShows(IN_ORDER);
    await workbench.press('escape');
    await workbench.panel.expect({ title: 'kept.csv', chips: ['Sort by k ↑'], indexes: ['1', '0'], isPreview: false });
  });

  it('leaves the panel closed if it is turned off', async () => {
    await workbench.configure('collate.livePreview', false);
    try {
      await workbench.open('list.json', RECORDS);
      await workbench.palette('Collate: Sort');
      await workbench.pick('b');
      await workbench.prompt('The direction');
      // Long enough for the preview's pause.
      await workbench.page.keyboard.type('Asc', { delay: 300 });
      assert.equal(await workbench.panel.front(), undefined);
    } finally {
      await workbench.configure('collate.livePreview', undefined);
    }
  });

  it('drops a runaway pattern as soon as it is corrected', async () => {
    await workbench.open('list.txt', `${'a'.repeat(60)}!\nb\n`);
    await workbench.palette('Collate: Filter by Regular Expression…');
    await workbench.prompt('A regular expression');
    await workbench.type('a');
    await workbench.previewShows('2 → 1 line');
    await workbench.page.keyboard.type('|^(a+)+$', { delay: 10 });
    await workbench.type('^(a+)+$');
    // Long enough for the preview's pause, so that the pattern is running.
    await workbench.page.keyboard.type('|b', { delay: 400 });
    await workbench.type('c');
    await workbench.previewShows('2 → 0 lines');
  });
});

describe('pipelines and recipes', () => {
  const addStep = async (title) => {
    await workbench.pick('Add a step…');
    await workbench.prompt('Choose an operation');
    await workbench.type(title);
    await workbench.pick(title);
  };

  it("offer the previous step's fields, edit and remove steps, and undo as one", async () => {
    await workbench.open('list.csv', 'k,n\nb,1\na,2\na,3\n');
    await workbench.palette('Collate: Build Pipeline');
    await addStep('Reverse');
    await addStep('Count Occurrences');
    await workbench.pick('k');
    await addStep('Sort');
    await workbench.prompt('What to sort by');
    assert.deepEqual(
      (await workbench.quickPickRows()).slice(0, 2).map(({ label }) => label),
      ['value', 'count'],
    );
    await workbench.pick('count');
    await workbench.pick('Descending');
    await workbench.previewShows('value,count\na,2\nb,1');

    await workbench.pick('3. Sort');
    await workbench.pick('Edit…');
    await workbench.pick('order');
    await workbench.pick('Ascending');
    await workbench.pick('Done');
    await workbench.pick('1. Reverse');
    await workbench.pick('Remove');
    await workbench.prompt('Add a step, change one');
    await workbench.press('escape');
    await workbench.panel.expectFront(undefined);

    await workbench.palette('Collate: Build Pipeline');
    await workbench.pick('Continue the last pipeline');
    await workbench.pick('Replace the items');
    await workbench.expectText('value,count\nb,1\na,2\n', 1);
    await workbench.press('mod+z');
    await workbench.expectText('k,n\nb,1\na,2\na,3\n', 1);
  });

  it('are saved by name, run from the palette, repeated, and copied as a keybinding', async () => {
    await workbench.open('list.txt', 'b\na\nb\n');
    await workbench.palette('Collate: Build Pipeline');
    await addStep('Remove Duplicates (Dedupe, Unique, Distinct)');
    await addStep('Sort');
    await workbench.pick('Save as Recipe…');
    await workbench.pick('As the steps suggest');
    await workbench.prompt('The name of the recipe');
    await workbench.type('Tidy');
    await workbench.press('enter');
    await workbench.pick('User settings');
    await workbench.statusBar('Saved the recipe "Tidy"');
    await workbench.prompt('Add a step, change one');
    await workbench.press('escape');
    await workbench.panel.expectFront(undefined);

    await workbench.palette('Collate: Run Recipe…');
    await workbench.previewShows('3 → 2 lines');
    await workbench.pick('Tidy');
    await workbench.expectText('a\nb\n', 1);
    await workbench.open('more.txt', 'z\ny\ny');
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText('y\nz');

    await workbench.palette('Collate: Copy as Keybinding');
    await workbench.notification('Copied a keybinding');
    const binding = JSON.parse(await workbench.page.evaluate(() => globalThis.navigator.clipboard.readText()));
    await workbench.open('last.txt', '2\n1\n1');
    await workbench.setKeybindings([{ ...binding, key: 'ctrl+alt+t' }]);
    await workbench.press('ctrl+alt+t');
    await workbench.expectText('1\n2');
    await workbench.configure('collate.recipes', undefined);
  });
});
