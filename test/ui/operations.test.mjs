import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

describe('operations', () => {
  it('update asks for a key on each side, suggests the likely pair, and pairs up fields', async () => {
    await workbench.open('prices.csv', 'cost,code\n9.50,b2\n');
    await workbench.open(
      'stock.json',
      '[{"name": "x", "sku": "a1", "price": 1}, {"name": "y", "sku": "b2", "price": 2}]',
    );
    await workbench.contextMenu('Collate', 'Several Lists', 'Update from Another List (VLookup)…');
    await workbench.pick('prices.csv');
    for (const [prompt, suggested] of [
      ['What to match by', 'sku'],
      ['What to match it with', 'code'],
    ]) {
      await workbench.prompt(prompt);
      assert.equal((await workbench.quickPickRows())[0].label, suggested);
      await workbench.press('enter');
    }
    await workbench.prompt("The other list's field to copy");
    await workbench.previewShows('needs more answers');
    await workbench.pick('cost');
    await workbench.pick('price');
    await workbench.expectText('[{"name": "x", "sku": "a1", "price": 1}, {"name": "y", "sku": "b2", "price": 9.50}]');
  });

  it('an expression error points to its column while it is typed', async () => {
    await workbench.open('list.csv', 'k,n\na,5\nb,12\n');
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.pick('Expression…');
    await workbench.prompt('Names: value, index, k, n');
    await workbench.type('n = 12');
    await workbench.prompt('Column 3 of the expression');
    await workbench.type('n > 9');
    await workbench.press('enter');
    await workbench.expectText('k,n\nb,12\n');
  });

  it('check answers in a sentence', async () => {
    await workbench.open('list.txt', 'a\nab\nc\n');
    await workbench.command('collate.check', { contains: 'a' });
    await workbench.notification('2 of the 3 items match.');
    assert.deepEqual(await workbench.tabs(), ['list.txt']);
  });

  it('indexesOf offers to select the matches', async () => {
    await workbench.open('list.json', '[7, 4, 7.0]');
    await workbench.command('collate.indexesOf', { where: 'value == 7' });
    await workbench.expectText('[0, 2]', 2);
    await (await workbench.notification('Found 2 matches')).click('Select in Source');
    await workbench.statusBar('2 selections');
    assert.deepEqual(await workbench.selectedText(), ['7', '7.0']);
  });

  it('compare opens a report', async () => {
    await workbench.open('list.txt', 'a\nb\n');
    await workbench.command('collate.compare', { with: { text: 'b\nc', fileName: 'new.txt' } });
    assert.equal(await workbench.languageId(2), 'markdown');
    assert.match(await workbench.text(2), /Only in list.txt \(1\)\n\n- a\n\n## Only in new.txt \(1\)\n\n- c/);
  });

  it('the tallest menu fits a laptop screen', async () => {
    await workbench.open('list.txt', 'a');
    await workbench.showContextMenu('Collate', 'Filter and Pick', 'Remove Blank Lines or Items');
    const heights = await workbench.page
      .locator('.monaco-menu .actions-container')
      .evaluateAll((menus) => menus.map((menu) => menu.scrollHeight));
    assert.ok(heights.length === 3 && Math.max(...heights) < 600, String(heights));
  });
});
