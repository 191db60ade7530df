import assert from 'node:assert/strict';
import { until, workbench } from './workbench.mjs';

const typed = () => workbench.page.locator('.quick-input-box input').inputValue();

describe('the expression prompt', () => {
  it('completes functions and fields, previews, and submits what is typed', async () => {
    await workbench.open('list.csv', 'k,rate\na,1\nb,5\na,2\n');
    await workbench.palette('Collate: Set or Compute a Field…');
    await workbench.prompt('The field to set');
    await workbench.pick('rate');
    await workbench.prompt('gives the new value');
    await workbench.type('ru');
    await workbench.prompt('The sum of the items up to this one');
    await workbench.press('down enter');
    await until('the function', async () => (await typed()) === 'running(');
    await workbench.page.keyboard.type('ra');
    await workbench.prompt('The place among all items');
    await workbench.pick('rate');
    await until('the field', async () => (await typed()) === 'running(rate');
    await workbench.page.keyboard.type(')');
    await workbench.previewShows('a,2 → 8');
    await workbench.press('enter');
    await workbench.prompt('items to change');
    await workbench.press('enter');
    await workbench.prompt('The groups that');
    await workbench.pick('k');
    await workbench.expectText('k,rate\na,1\nb,5\na,3\n', 1);
  });

  it('submits a key that is also the start of a function', async () => {
    await workbench.open('list.csv', 'k,r\na,2\nb,1\n');
    await workbench.palette('Collate: Keep Top N by a Field (Largest)…');
    await workbench.pick('Expression…');
    await workbench.prompt('An expression that gives the key');
    await workbench.type('r');
    await workbench.prompt('halves away from zero');
    assert.equal((await workbench.quickPickRows())[0].label, 'r');
    await workbench.press('enter');
    await workbench.prompt('How many');
    await workbench.type('1');
    await workbench.press('enter');
    await workbench.expectText('k,r\na,2\n', 1);
  });
});
