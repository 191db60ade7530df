// Answers that a prompt or the panel could take for others, and so lose data.
import assert from 'node:assert/strict';
import { until, workbench } from './workbench.mjs';

const labels = async () => (await workbench.quickPickRows()).map(({ label }) => label);

async function expectFirstRow(label, description) {
  let first;
  await until(
    () => `the first row to be ${label}, not ${JSON.stringify(first)}`,
    async () => {
      [first] = await workbench.quickPickRows();
      return first.label === label && first.description === description;
    },
  );
}

describe('a typed name', () => {
  async function startSet(fileName, text) {
    await workbench.open(fileName, text);
    await workbench.palette('Collate: Set or Compute a Field…');
    await workbench.prompt('The field to set');
  }

  async function finishSet(expression) {
    await workbench.prompt('gives the new value');
    await workbench.type(expression);
    await workbench.prompt('Press Enter to confirm');
    await workbench.press('enter');
    await workbench.prompt('true for the items to change');
    await workbench.press('enter');
  }

  for (const name of ['total', 'row', 'sub', '2024']) {
    it(`is first, as a new field, though ${name} is a part of another row`, async () => {
      await startSet('bill.csv', 'subtotal,tax 2024\n10,2\n');
      await workbench.page.keyboard.type(name);
      await expectFirstRow(name, 'a new field');
      await workbench.press('enter');
      await finishSet('subtotal + 1');
      await workbench.expectText(`subtotal,tax 2024,${name}\n10,2,11\n`, 1);
    });
  }

  it('wins when Enter follows at once', async () => {
    await startSet('bill.csv', 'subtotal,tax\n10,2\n');
    // Both events come in one task, so the extension cannot have answered the first.
    await workbench.page.locator('.quick-input-box input').evaluate((input) => {
      input.value = 'total';
      input.dispatchEvent(new globalThis.Event('input', { bubbles: true }));
      input.dispatchEvent(new globalThis.KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, bubbles: true }));
    });
    await finishSet('subtotal + tax');
    await workbench.expectText('subtotal,tax,total\n10,2,12\n', 1);
  });

  it('leaves the matching fields to be chosen', async () => {
    await startSet('bill.csv', 'subtotal,tax\n10,2\n');
    await workbench.type('total');
    await expectFirstRow('total', 'a new field');
    await workbench.pick('subtotal');
    await finishSet('5');
    await workbench.expectText('subtotal,tax\n5,2\n', 1);
  });

  it('is new in JSON if only its case differs, and is said to be the same column in a table', async () => {
    await startSet('bill.json', '[{"total": 1}, {"total": 2}]');
    await workbench.type('Total');
    await workbench.prompt('a new field');
    await workbench.press('enter');
    await finishSet('0');
    await workbench.expectText('[{"total": 1, "Total": 0}, {"total": 2, "Total": 0}]', 1);
    await startSet('bill.csv', 'total,tax\n10,2\n');
    await workbench.type('Total');
    await workbench.prompt('the existing field total');
  });

  it('is a new field as the place that Update copies to', async () => {
    await workbench.open('sums.csv', 'id,sum\na,12\n');
    await workbench.open('bill.csv', 'id,subtotal\na,10\n');
    await workbench.palette('Collate: Update from Another List (VLookup)…');
    await workbench.pick('sums.csv');
    for (const prompt of ['What to match by', 'What to match it with', "The other list's field to copy"]) {
      await workbench.prompt(prompt);
      await workbench.press('enter');
    }
    await workbench.prompt('to put sum in');
    await workbench.type('total');
    await expectFirstRow('total', 'a new field');
    await workbench.press('enter');
    await workbench.expectText('id,subtotal,total\na,10,12\n', 1);
  });

  it("searches the fields to sort by, unless it is a column's number", async () => {
    await workbench.open('quarters.csv', 'q2,price\n1,9\n2,8\n');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('price');
    await workbench.type('pri');
    await workbench.prompt('pri · as typed');
    assert.equal((await labels())[0], 'price');
    await workbench.type('2');
    await expectFirstRow('2', 'column 2');
    await workbench.press('enter');
    await workbench.pick('Ascending');
    await workbench.expectText('q2,price\n2,8\n1,9\n', 1);
  });
});

describe('a filter that is chosen', () => {
  const MARCH = 'at,n\n2010-03-01 00:00,2\n2010-03-31 23:59,3\n';
  const TIMES = `${MARCH}2010-04-01 00:00,4\n2010-02-28 23:59,1\n`;
  const names = Array.from({ length: 600 }, (_, at) => `name ${at},${at}\n`);
  const customers = (rows) => `customer,n\n${rows.join('')}`;

  async function startFilter(text, field) {
    await workbench.open('chosen.csv', text);
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.pick(field);
  }

  async function showFilter(text, field) {
    await workbench.open('chosen.csv', text);
    await workbench.palette('Collate: Show as Table');
    await workbench.panel.expect({ title: 'chosen.csv', chips: [] });
    await workbench.panel.chooseAction(field, 'Filter…');
    return workbench.panel.frame();
  }

  it('covers the whole last day of a range, in a prompt', async () => {
    await startFilter(TIMES, 'at');
    await workbench.pick('A range…');
    await workbench.prompt('The lowest value');
    await workbench.type('2010-03-01');
    await workbench.press('enter');
    await workbench.prompt('The highest value');
    await workbench.type('2010-03-31');
    await workbench.press('enter');
    await workbench.expectText(MARCH, 1);
  });

  it('covers the whole last day of a range, in the panel', async () => {
    const frame = await showFilter(TIMES, 'at');
    await frame.getByLabel('From').fill('2010-03-01');
    await frame.getByLabel('To', { exact: true }).fill('2010-03-31');
    await workbench.panel.clickButton('Keep Range');
    await workbench.panel.expect({ chips: ['Filter at >= "2010-03-01" && at < "2010-04-01"'], notes: '' });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText(MARCH, 1);
  });

  it('keeps the values that are not listed when all but one are ticked, in a prompt', async () => {
    await startFilter(customers(names), 'customer');
    await workbench.prompt('(other values, not listed)');
    await workbench.page.locator('.quick-input-header').getByRole('checkbox').click();
    await workbench.page.locator('.quick-input-list .monaco-list-row', { hasText: 'name 0' }).click();
    await workbench.previewShows('600 → 599');
    await workbench.press('enter');
    await workbench.expectText(customers(names.slice(1)), 1);
  });

  it('keeps the values that are not listed when all but one are ticked, in the panel', async () => {
    const frame = await showFilter(customers(names), 'customer');
    await frame.getByLabel('All listed').check();
    await frame.getByRole('checkbox', { name: 'name 0' }).uncheck();
    await workbench.panel.clickButton('Keep 599 Ticked');
    await workbench.panel.expect({ chips: ['Filter !(customer in ["name 0", null])'] });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText(customers(names.slice(1)), 1);
  });
});

describe('items of several lines are offered', () => {
  it('for selected paragraphs of Markdown', async () => {
    await workbench.open('notes.md', '# Notes\nPears are\nalso good.\n\nApples keep\nthe doctor away.\n\nThe end.\n');
    await workbench.select([2, 1, 7, 1]);
    await workbench.press('alt+q s');
    await workbench.prompt('What is one item?');
    assert.deepEqual(await labels(), ['Paragraphs', 'Each group alone', 'Single lines']);
    await workbench.press('enter');
    await workbench.expectText('# Notes\nApples keep\nthe doctor away.\n\nPears are\nalso good.\n\nThe end.\n', 1);
  });

  it('for a log whose entries start with their level', async () => {
    const [late, early] = ['ERROR 2024-01-15 10:09:00 boom\nCaused by: x\n', 'INFO  2024-01-15 10:02:00 start\n'];
    await workbench.open('levels.log', late + early);
    await workbench.press('alt+q s');
    await workbench.pick('Entries that start with a time');
    await workbench.expectText(early + late, 1);
  });
});
