// What keeps a newcomer from a dead end.
import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const labels = async () => (await workbench.quickPickRows()).map(({ label }) => label);

describe('guidance', () => {
  for (const [fileName, text, expected] of [
    ['wrapped.json', '{"n": 1, "a": {"rows": [{"k": 2}, {"k": 1}]}}', '{"n": 1, "a": {"rows": [{"k": 1}, {"k": 2}]}}'],
    ['wrapped.yaml', 'n: 1\na:\n  rows:\n  - k: 2\n  - k: 1\n', 'n: 1\na:\n  rows:\n  - k: 1\n  - k: 2\n'],
  ]) {
    it(`offers the list that ${fileName} wraps`, async () => {
      await workbench.open(fileName, text);
      await workbench.palette('Collate: Sort');
      await workbench.prompt('The list to work on');
      assert.deepEqual(await labels(), ['a.rows', 'The members of the object']);
      for (const label of ['a.rows', 'k', 'Ascending']) await workbench.pick(label);
      await workbench.expectText(expected, 1);
    });
  }

  it('takes a name that is typed into the list of fields', async () => {
    await workbench.open('list.csv', 'k,n\na,2\n');
    await workbench.palette('Collate: Set or Compute a Field…');
    await workbench.prompt('The field to set');
    await workbench.type('twice');
    await workbench.pick('twice');
    await workbench.prompt('gives the new value');
    await workbench.type('n * 2');
    await workbench.press('enter');
    await workbench.prompt('items to change');
    await workbench.press('enter');
    await workbench.expectText('k,n,twice\na,2,4\n', 1);
  });

  it('leads from an error back to the answers', async () => {
    await workbench.open('list.csv', 'k,n\nrain,1\nsun,2\n');
    await workbench.palette('Collate: Filter: Keep Matching Items…');
    await workbench.pick('Expression…');
    await workbench.prompt('An expression');
    await workbench.type('k == rain');
    await workbench.press('enter');
    await (await workbench.notification('A text goes in quotes')).click('Change Answers…');
    await workbench.prompt('An expression');
    assert.equal(await workbench.page.locator('.quick-input-box input').inputValue(), 'k == rain');
    await workbench.type('k == "rain"');
    await workbench.press('enter');
    await workbench.pick('Run');
    await workbench.expectText('k,n\nrain,1\n', 1);
  });

  it('keeps what was typed when the gear is clicked, and says where the result will go', async () => {
    await workbench.open('list.txt', 'a\nb\nc\n');
    await workbench.palette('Collate: Keep Last N (Tail, Latest)…');
    await workbench.prompt('How many');
    await workbench.type('2');
    await workbench.previewShows('3 → 2 lines\nWill replace the items');
    await workbench.clickTitleButton('All Options');
    await workbench.pick('Run');
    await workbench.expectText('b\nc\n', 1);
  });

  it('says when the editor changed the line breaks within values', async () => {
    await workbench.open('breaks.json', '[\r\n{"k": "x\\ny"}\r\n]');
    await workbench.command('collate.convert', { to: 'csv' });
    await workbench.statusBar('made the line breaks within values CRLF');
  });

  it('keeps the top items by a field', async () => {
    await workbench.open('list.csv', 'k,n\na,2\nb,10\nc,3\n');
    await workbench.palette('Collate: Keep Top N by a Field (Largest)…');
    await workbench.pick('n');
    await workbench.prompt('How many');
    await workbench.type('2');
    await workbench.press('enter');
    await workbench.expectText('k,n\nb,10\nc,3\n', 1);
  });

  it('offers numbers first to summarize', async () => {
    await workbench.open('list.csv', 'k,n\na,2\n');
    await workbench.palette('Collate: Summarize: Sum, Average, Median, Min, Max…');
    await workbench.prompt('The numbers to work on');
    assert.deepEqual((await labels()).slice(0, 2), ['n', 'k']);
  });
});
