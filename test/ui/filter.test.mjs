import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const ORDERS = 'id,city,price\n1,Oslo,30\n2,Rome,5\n3,Oslo,12\n4,,20\n5,Bern,10\n';

const rows = async () => (await workbench.quickPickRows()).map(({ label, description }) => `${label}: ${description}`);
const tick = (hasText) => workbench.page.locator('.quick-input-list .monaco-list-row', { hasText }).click();

async function startFilter(line = 1, column = 1) {
  await workbench.open('orders.csv', ORDERS);
  await workbench.goTo(line, column);
  await workbench.palette('Collate: Filter: Keep Matching Items…');
  await workbench.prompt('The field to filter by');
}

describe('Filter on records', () => {
  it('offers the field under the cursor first, and then its values with their counts', async () => {
    await startFilter(2, 4);
    assert.deepEqual(await rows(), [
      'city: text · Oslo',
      'id: number · 1',
      'price: number · 30',
      'Expression…: such as price > 10',
    ]);
    await workbench.press('enter');
    await workbench.prompt('Tick the values of city');
    assert.deepEqual(await rows(), ['Oslo: 2 rows', 'Rome: 1 row', 'Bern: 1 row', '(missing): 1 row']);
    await workbench.press('enter');
    await workbench.prompt('Tick at least one value');
    await tick('Oslo');
    await tick('(missing)');
    await workbench.previewShows('5 → 3');
    await workbench.press('enter');
    await workbench.expectText('id,city,price\n1,Oslo,30\n3,Oslo,12\n4,,20\n', 1);
  });

  it('takes a range, and asks again for an end that it cannot read', async () => {
    await startFilter();
    await workbench.pick('price');
    await workbench.pick('A range…');
    await workbench.prompt('The lowest value of price');
    await workbench.type('ten');
    await workbench.press('enter');
    await workbench.prompt('"ten" is not a number');
    await workbench.type('10');
    await workbench.press('enter');
    await workbench.prompt('The highest value of price');
    await workbench.type('20');
    await workbench.press('enter');
    await workbench.expectText('id,city,price\n3,Oslo,12\n4,,20\n5,Bern,10\n', 1);
  });

  it('goes back from the values to the fields, where an expression can be typed', async () => {
    await startFilter();
    await workbench.pick('city');
    await workbench.clickTitleButton(/^Back/);
    await workbench.prompt('The field to filter by');
    await workbench.type('price > 25');
    await workbench.prompt('as an expression');
    await workbench.press('enter');
    await workbench.expectText('id,city,price\n1,Oslo,30\n', 1);
  });

  it('names no option when the expression is left empty', async () => {
    await startFilter();
    await workbench.pick('Expression…');
    await workbench.prompt('Leave empty');
    await workbench.press('enter');
    assert.equal((await workbench.notification('must match')).message, 'Type what the items must match.');
    await assert.rejects(workbench.command('collate.filter', {}), /with where, contains, pattern or blank/);
  });
});

describe('after a run', () => {
  it('the status gives the count once', async () => {
    await workbench.open('orders.csv', ORDERS);
    await workbench.palette('Collate: Reverse');
    await workbench.statusBar('Reversed 5 rows (CSV, comma, header)');
  });

  it('the cursor stays if the list was the whole document, unless the command had arguments', async () => {
    await workbench.open('orders.csv', ORDERS);
    await workbench.goTo(3, 8);
    await workbench.palette('Collate: Sort');
    await workbench.pick('price');
    await workbench.pick('Ascending');
    await workbench.statusBar('Sorted 5 rows');
    await workbench.statusBar('Ln 3, Col 8');
    assert.deepEqual(await workbench.selectedText(), ['']);
    await workbench.command('collate.sort', { by: 'id' });
    assert.match((await workbench.selectedText())[0], /1,Oslo,30[^]*5,Bern,10/);
  });

  it('a list within a document is selected', async () => {
    await workbench.open('inner.json', '{"a": [2, 1]}');
    await workbench.goTo(1, 9);
    await workbench.command('collate.reverse');
    assert.deepEqual(await workbench.selectedText(), ['[1, 2]']);
  });
});
