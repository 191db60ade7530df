import assert from 'node:assert/strict';
import { workbench } from './workbench.mjs';

const RECORDS = '[{"a": 1, "b": 1}, {"a": 0, "b": 1}, {"a": 1, "b": 2}]';

describe('prompts', () => {
  it('are skipped when sorting plain lines', async () => {
    await workbench.open('list.txt', 'a10\na2');
    await workbench.palette('Collate: Sort');
    await workbench.expectText('a2\na10');
    assert.deepEqual(await workbench.selectedText(), ['']);
  });

  it('offer paths through arrays, also among several JSON values', async () => {
    const [first, second] = ['B', 'A'].map((sku, id) => JSON.stringify({ items: [{ sku }], id }, null, 2));
    await workbench.open('orders.json', `${first}\n${second}`);
    await workbench.palette('Collate: Sort');
    await workbench.pick('items[*].sku');
    await workbench.prompt('The direction');
    await workbench.press('enter');
    await workbench.expectText(`${second}\n${first}`);
  });

  it('change nothing on Escape', async () => {
    await workbench.open('list.json', RECORDS);
    await workbench.palette('Collate: Sort');
    await workbench.pick('a');
    await workbench.prompt('The direction');
    await workbench.press('escape');
    await workbench.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    // A later command shows that the cancelled one has had its chance.
    await workbench.command('collate.first', { n: 3 });
    await workbench.statusBar('Nothing changed');
    assert.equal(await workbench.text(), RECORDS);
  });

  it('go back, and take several keys', async () => {
    await workbench.open('list.json', RECORDS);
    await workbench.palette('Collate: Sort');
    await workbench.pick('b');
    await workbench.prompt('The direction');
    await workbench.clickTitleButton(/^Back/);
    await workbench.pick('Several fields…');
    await workbench.pick('a, ascending');
    await workbench.pick('b, descending');
    await workbench.expectText('[{"a": 0, "b": 1}, {"a": 1, "b": 2}, {"a": 1, "b": 1}]');
  });

  it('check a number while it is typed', async () => {
    await workbench.open('list.txt', 'a\nb\nc\n');
    await workbench.palette('Collate: Choose an Operation…');
    await workbench.pick(/Keep Last N/);
    await workbench.prompt('How many');
    await workbench.type('-1');
    await workbench.prompt('must be a whole number from 0');
    await workbench.type('2');
    await workbench.press('enter');
    await workbench.expectText('b\nc\n');
  });

  it('offer open editors as the other list', async () => {
    await workbench.open('ids.txt', '2\n');
    await workbench.open('list.json', '[{"id": 1}, {"id": 2}]');
    await workbench.palette('Collate: Intersect: Items Common to Lists…');
    await workbench.prompt('The other list');
    assert.deepEqual(
      (await workbench.quickPickRows()).map(({ label }) => label),
      ['ids.txt', 'Clipboard', 'File…'],
    );
    await workbench.pick('ids.txt');
    await workbench.pick('id');
    await workbench.expectText('[{"id": 2}]', 2);
  });

  it('offer the other selections, and any file', async () => {
    await workbench.open('list.txt', 'notes.txt\n7\n-\n7\n8\n');
    await workbench.select([1, 1, 3, 1], [4, 1, 6, 1]);
    await workbench.palette('Collate: Intersect: Items Common to Lists…');
    await workbench.pick('The other selections');
    await workbench.expectText('7\n', 2);

    await workbench.open('list.txt', undefined, 1);
    await workbench.palette('Collate: Intersect: Items Common to Lists…');
    await workbench.pick('File…');
    await workbench.pick('files.txt');
    await workbench.expectText('notes.txt\n', 2);
  });

  it('ask whether the day or the month comes first', async () => {
    await workbench.open('list.txt', '01/02/2024\n02/01/2024');
    await workbench.palette('Collate: Sort');
    await workbench.pick(/Day first/);
    await workbench.expectText('02/01/2024\n01/02/2024');
  });

  it('lead to all options, and so to a diff that a click applies', async () => {
    await workbench.open('list.txt', 'a\nb\nc');
    await workbench.palette('Collate: Keep First N (Head)…');
    await workbench.prompt('How many');
    await workbench.clickTitleButton('All Options');
    await workbench.pick('n');
    await workbench.prompt('How many items to keep.');
    await workbench.type('1');
    await workbench.press('enter');
    await workbench.prompt('Run, or choose');
    await workbench.type('output');
    await workbench.pick('output');
    await workbench.pick(/A diff/);
    await workbench.pick('Run');
    await workbench.page.locator('.editor-actions').getByText('Apply').click();
    await workbench.page.locator('.monaco-diff-editor').waitFor({ state: 'hidden' });
    await workbench.expectText('a');
  });

  it('show what was detected, and let the user overrule it', async () => {
    await workbench.open('list.csv', 'z;y\nb;x\n');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('CSV, semicolon, header, 1 row');
    await workbench.clickTitleButton('All Options');
    await workbench.prompt('Run, or choose');
    await workbench.type('header');
    await workbench.pick('header');
    await workbench.pick('There is no header');
    await workbench.prompt('CSV, semicolon, no header, 2 rows');
    await workbench.pick('Run');
    await workbench.expectText('b;x\nz;y\n');
  });

  it('ask for a delimiter that the text leaves open', async () => {
    await workbench.open('list.csv', 'a,b;c\nd,z;1\ne,y;2');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('by the semicolon or by the comma');
    await workbench.pick('Semicolon');
    await workbench.pick('c');
    await workbench.pick('Descending');
    await workbench.expectText('a,b;c\ne,y;2\nd,z;1');
  });

  it('offer the columns of a range pasted from a spreadsheet', async () => {
    await workbench.command('workbench.action.files.newUntitledFile');
    await workbench.page.locator('.monaco-editor.focused').waitFor();
    await workbench.command('editor.action.insertSnippet', { snippet: 'name,qty\nred pen,12\nblue pen,3' });
    await workbench.command('collate.convert', { to: 'csv', separator: '\t', format: 'csv', output: 'replace' });
    await workbench.palette('Collate: Sort');
    await workbench.prompt('CSV, tab, header, 2 rows');
    await workbench.pick('Whole row');
    await workbench.pick('Ascending');
    await workbench.expectText('name\tqty\nblue pen\t3\nred pen\t12');
  });

  it("show the user's text as text", async () => {
    await workbench.open('list.json', '[{"$(bug)": "$(zap)", "[x](command:a)": 1}]');
    await workbench.palette('Collate: Sort');
    await workbench.prompt('What to sort by');
    assert.deepEqual((await workbench.quickPickRows())[0], {
      label: '$(bug)',
      description: 'text · $(zap)',
      detail: '',
    });
    await workbench.press('escape');
    await assert.rejects(workbench.command('collate.sort', { by: 'absent' }));
    const { message } = await workbench.notification('No item has');
    assert.match(message, /\[x\]\u200b\(command:a\)/);
  });
});

describe('errors', () => {
  it('name the place, with a button that goes there', async () => {
    await workbench.open('list.json', '[\n  2,\n  1 3\n]');
    await workbench.palette('Collate: Sort');
    await (await workbench.notification('Line 3, column 5')).click('Go to Line 3');
    await workbench.statusBar('Ln 3, Col 5');
    assert.equal(await workbench.text(), '[\n  2,\n  1 3\n]');
  });

  it('say that nothing was applied when the document changed during a prompt', async () => {
    await workbench.open('list.json', RECORDS);
    await workbench.palette('Collate: Sort');
    await workbench.pick('a');
    await workbench.prompt('The direction');
    await workbench.command('editor.action.insertLineAfter');
    await workbench.pick('Ascending');
    await workbench.notification('changed while Collate was working');
    assert.equal(await workbench.text(), `${RECORDS}\n`);
  });
});
