import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchWorkbench, until, workbench } from './workbench.mjs';

const ORDERS = 'city,qty\nOslo,10\nLima,9\nOslo,2\n';
const BY_QTY = 'city,qty\nOslo,2\nLima,9\nOslo,10\n';
const cells = (...lines) => lines.map((line) => line.split(','));
const clipboard = () => workbench.page.evaluate(() => globalThis.navigator.clipboard.readText());

async function showOrders(window = workbench) {
  await window.open('list.csv', ORDERS);
  await window.palette('Collate: Show as Table');
  await window.panel.expect({ title: 'list.csv', chips: [], rows: cells('Oslo,10', 'Lima,9', 'Oslo,2') });
  return window.panel;
}

async function showOrdersByQty(window = workbench) {
  const panel = await showOrders(window);
  await panel.clickHeader('qty');
  await panel.expect({ chips: ['Sort by qty ↑'], rows: cells('Oslo,2', 'Lima,9', 'Oslo,10') });
  return panel;
}

const expectSelected = (text) =>
  until(
    async () => `${text} to be selected, not ${await workbench.selectedText()}`,
    async () => (await workbench.selectedText())?.join() === text,
  );

describe('the table panel', () => {
  it("opens from the title of a data file's editor, and takes the focus", async () => {
    const button = workbench.page.locator('.editor-actions').getByLabel('Show as Table');
    await workbench.open('list.json', '[{"a": 1, "b": "x"}, {"a": 2}]');
    await button.click();
    await workbench.panel.expect({ columns: ['a', 'b'], indexes: ['0', '1'], buttons: ['Open as Document', 'Copy'] });
    await until('the focus', () => workbench.panel.hasFocus());
    await workbench.open('list.txt', 'a\n');
    await button.waitFor({ state: 'hidden' });
  });

  it('asks which list is meant in an object that wraps lists', async () => {
    await workbench.open('list.json', '{"total": 2, "users": [{"id": 7}, {"id": 8}]}');
    await workbench.palette('Collate: Show as Table');
    await workbench.pick(/users/);
    await workbench.panel.expect({ columns: ['id'], rows: cells('7', '8') });
  });

  it('is an output on the sheet of options', async () => {
    await workbench.open('list.txt', 'a\nb\n');
    await workbench.palette('Collate: Run with Options…');
    await workbench.prompt('Choose an operation');
    await workbench.type('Reverse');
    for (const label of [/Reverse/, 'output', 'A table in the Collate panel', 'Run']) await workbench.pick(label);
    await workbench.panel.expect({ chips: ['Reverse'], isPreview: false, rows: cells('b', 'a') });
    assert.equal(await workbench.text(), 'a\nb\n');
  });

  it('sorts at a click, turns round at the next, and drops a removed step', async () => {
    const panel = await showOrdersByQty();
    await panel.clickHeader('qty');
    await panel.expect({ chips: ['Sort by qty ↓'], indexes: ['0', '1', '2'] });
    await panel.clickHeader('city');
    await panel.expect({ chips: ['Sort by qty ↓', 'Sort by city ↑'], indexes: ['1', '0', '2'] });
    await panel.clickButton('Remove the step Sort by qty ↓');
    await panel.expect({ chips: ['Sort by city ↑'] });
    assert.equal(await workbench.text(), ORDERS);
  });

  it('filters by ticked values and by a range', async () => {
    const panel = await showOrders();
    const frame = await panel.frame();
    await panel.chooseAction('city', 'Filter…');
    await frame.getByRole('checkbox', { name: 'Oslo' }).check();
    await panel.clickButton('Keep 1 Ticked');
    await panel.expect({ rows: cells('Oslo,10', 'Oslo,2') });
    await panel.chooseAction('qty', 'Filter…');
    await frame.getByLabel('From').fill('3');
    await panel.clickButton('Keep Range');
    await panel.expect({ chips: ['Filter city == "Oslo"', 'Filter qty >= 3'], rows: cells('Oslo,10') });
  });

  it('groups, and folds a group', async () => {
    const panel = await showOrders();
    await panel.chooseAction('city', 'Group');
    await panel.expect({
      chips: ['Group by city'],
      rows: ['Oslo 2', ...cells('Oslo,10', 'Oslo,2'), 'Lima 1', ['Lima', '9']],
    });
    await panel.clickRow(0);
    await panel.expect({ rows: ['Oslo 2', 'Lima 1', ['Lima', '9']] });
  });

  it('reveals the source of a row, and keeps the focus', async () => {
    const panel = await showOrdersByQty();
    await panel.clickRow(0);
    await expectSelected('Oslo,2');
    await workbench.open('other.txt', 'in front\n');
    await panel.clickRow(1);
    await expectSelected('Lima,9');
    await workbench.press('down enter');
    await expectSelected('Oslo,10');
    assert.ok(await panel.hasFocus());
  });

  it('compares, reveals a row in the other document, and follows that too', async () => {
    writeFileSync(path.join(workbench.workspace, 'new.csv'), 'id,v\n1,a\n2,B\n4,d\n');
    await workbench.open('list.csv', 'id,v\n1,a\n2,b\n3,c\n');
    await workbench.command('collate.compare', { with: { file: 'new.csv' }, by: 'id', output: 'table' });
    const { panel } = workbench;
    await panel.expect({
      chips: ['Compare with new.csv by id'],
      buttons: ['Open as Document', 'Copy', 'Save as Recipe'],
    });
    const { rows, changes } = await panel.read();
    const rowThatIs = (change) => rows[changes.indexOf(change)];
    assert.deepEqual(['removed', 'added', 'changed'].map(rowThatIs), cells('3,c', '4,d', '2,b → B'));
    await panel.clickRow(changes.indexOf('added'));
    await workbench.expectText('id,v\n1,a\n2,B\n4,d\n', 2);
    assert.ok(await panel.hasFocus());
    await workbench.command('workbench.action.focusSecondEditorGroup');
    await expectSelected('4,d');
    await workbench.page.keyboard.type('5,e');
    await until('the new row', async () => (await panel.text()).includes('5,e'));
  });

  it('applies its steps as one undo step, clears them, and lets Repeat Last Run repeat them', async () => {
    const panel = await showOrdersByQty();
    await panel.chooseAction('city', 'Remove Duplicates');
    await panel.expect({ rows: cells('Oslo,2', 'Lima,9') });
    await panel.clickButton('Apply');
    await workbench.expectText('city,qty\nOslo,2\nLima,9\n');
    await panel.expect({ chips: [], indexes: ['0', '1'], buttons: ['Open as Document', 'Copy'] });
    await workbench.goTo(1);
    await workbench.press('mod+z');
    await workbench.expectText(ORDERS);
    await panel.expect({ chips: [], rows: cells('Oslo,10', 'Lima,9', 'Oslo,2') });
    await workbench.open('more.csv', 'city,qty\nRome,5\nRome,4\n');
    await workbench.palette('Collate: Repeat Last Run');
    await workbench.expectText('city,qty\nRome,4\n');
  });

  it('stays on its list when Apply moves an inner list under the cursor', async () => {
    await workbench.open('list.json', '[{"n": 2, "about": "a long text", "t": []}, {"n": 1, "t": [10, 20, 30, 40]}]');
    await workbench.goTo(1, 24);
    await workbench.command('collate.sort', { by: 'n', output: 'table' });
    await workbench.panel.expect({ indexes: ['1', '0'] });
    await workbench.panel.clickButton('Apply');
    await workbench.panel.expect({ chips: [], columns: ['n', 't', 'about'], indexes: ['0', '1'] });
  });

  it('warns after Apply as the command would', async () => {
    await workbench.open('size.ts', 'enum Size {\n  Small,\n  Large,\n}\n');
    await workbench.goTo(2, 4);
    await workbench.command('collate.sort', { output: 'table' });
    await workbench.panel.expect({ chips: ['Sort'] });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText('enum Size {\n  Large,\n  Small,\n}\n');
    assert.deepEqual((await workbench.notification('size.ts: ')).buttons, ['Undo']);
  });

  it('copies, opens a document, and saves a recipe that shows a table', async () => {
    const panel = await showOrdersByQty();
    await panel.clickButton('Copy');
    await workbench.statusBar('Copied to the clipboard');
    assert.equal((await clipboard()).trim(), BY_QTY.trim());
    await panel.clickButton('Open as Document');
    await workbench.expectText(BY_QTY, 2);
    await panel.clickButton('Save as Recipe');
    await workbench.pick('Show as a table');
    await workbench.type('By quantity');
    await workbench.press('enter');
    await workbench.pick('User settings');
    await workbench.statusBar('Saved the recipe');
    await workbench.open('more.csv', 'city,qty\nRome,5\nBern,4\n', 1);
    await workbench.palette('Collate: Run Recipe…');
    await workbench.previewShows('Will stay here as a table');
    await workbench.pick('By quantity');
    await panel.expect({ title: 'more.csv', isPreview: false, rows: cells('Bern,4', 'Rome,5') });
    await assert.rejects(workbench.command('collate.runOnFile', { steps: [], output: 'table' }), /takes no output/);
    await workbench.page.locator('.explorer-folders-view').getByText('more.csv').click({ button: 'right' });
    await workbench.clickMenuItem(workbench.page.locator('.action-menu-item', { hasText: 'Run on File' }));
    await workbench.pick('A recipe…');
    await workbench.pick('By quantity');
    await workbench.notification('Run on File cannot show a table');
    await workbench.configure('collate.recipes', undefined);
  });

  it('follows its source, with the selection moved along, and says when there is no result', async () => {
    await workbench.open('list.txt', 'top\nc\na\nend\n');
    await workbench.select([2, 1, 3, 2]);
    await workbench.command('collate.sort', { output: 'table' });
    await workbench.panel.expect({ rows: cells('a', 'c') });
    await workbench.goTo(1);
    await workbench.page.keyboard.type('above\n');
    await workbench.goTo(3, 2);
    await workbench.page.keyboard.type('\nb');
    await workbench.panel.expect({ rows: cells('a', 'b', 'c') });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText('above\ntop\na\nb\nc\nend\n');

    await workbench.open('list.json', '[2, 1]');
    await workbench.command('collate.sort', { output: 'table' });
    await workbench.select([1, 3, 1, 4]);
    await workbench.page.keyboard.type(':');
    await until('the problem', async () => (await workbench.panel.read()).problem);
    await workbench.panel.expect({ chips: ['Sort'], buttons: [], rows: [] });
    await workbench.press('mod+z');
    await workbench.panel.expect({ problem: '', rows: cells('1', '2') });
  });

  it('applies nothing if a file that it read has changed on the disk', async () => {
    const file = path.join(workbench.workspace, 'unwanted.txt');
    writeFileSync(file, 'a\n');
    await workbench.open('list.txt', 'a\nb\n');
    await workbench.command('collate.difference', { with: { file: 'unwanted.txt' }, output: 'table' });
    await workbench.panel.expect({ chips: ['Difference with unwanted.txt'] });
    writeFileSync(file, 'b\n');
    await workbench.panel.clickButton('Apply');
    await workbench.notification('unwanted.txt has changed');
    assert.equal(await workbench.text(), 'a\nb\n');
    await workbench.panel.expect({ chips: ['Difference with unwanted.txt'] });
    await workbench.panel.clickButton('Apply');
    await workbench.expectText('a\n');
  });

  it('comes back with its steps after being hidden, and closes with its source', async () => {
    const panel = await showOrdersByQty();
    await workbench.command('workbench.action.closePanel');
    await workbench.goTo(5);
    await workbench.page.keyboard.type('Bern,1');
    await workbench.command('collate.table.focus');
    await panel.expect({ chips: ['Sort by qty ↑'], rows: cells('Bern,1', 'Oslo,2', 'Lima,9', 'Oslo,10') });
    await workbench.goTo(1);
    await workbench.command('workbench.action.revertAndCloseActiveEditor');
    await panel.expect({ title: 'No table is open' });
  });

  it('goes back to what it showed if a table cannot be computed', async () => {
    const panel = await showOrdersByQty();
    await assert.rejects(workbench.command('collate.sort', { by: 'price', output: 'table' }), /price/);
    await panel.expect({ chips: ['Sort by qty ↑'], indexes: ['2', '1', '0'] });
    await workbench.command('workbench.action.closePanel');
    await assert.rejects(workbench.command('collate.sort', { by: 'price', output: 'table' }), /price/);
    await panel.expectFront(undefined);
  });

  it('shows markup in names and cells as text, under a policy that allows only its own files', async () => {
    const name = '<b id=planted>$(zap)</b>';
    const values = ['<img id=planted src=x>', '</script><script id=planted>1</script>', '[a](command:b) &amp;'];
    await workbench.open('list.json', JSON.stringify(values.map((value) => ({ [name]: value }))));
    await workbench.palette('Collate: Show as Table');
    const { panel } = workbench;
    await panel.expect({ columns: [name], rows: values.map((value) => [value]) });
    await panel.chooseAction(name, 'Group');
    await panel.expect({ chips: [`Group by ${name}`], rows: values.flatMap((value) => [`${value} 1`, [value]]) });
    const frame = await panel.frame();
    assert.equal(await frame.locator('#planted, #root img, #root a').count(), 0);
    const policy = await frame.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; script-src 'nonce-[\w-]+'; style-src 'nonce-[\w-]+';/);
    assert.doesNotMatch(policy, /unsafe|http|\*/);
  });
});

describe('the table panel in the web extension host', () => {
  let web;
  before(
    async () => (web = await launchWorkbench({ settings: { 'remote.extensionKind': { 'collate.collate': ['ui'] } } })),
  );
  after(() => web.stop());

  it('says how to open a table before any command has run', async () => {
    await web.command('collate.table.focus');
    await web.panel.expect({ title: 'No table is open' });
  });

  it('sorts and applies', async () => {
    await (await showOrdersByQty(web)).clickButton('Apply');
    await web.expectText(BY_QTY);
  });

  it('scrolls a table that its web worker holds', async () => {
    await web.open('long.csv', `n,k\n${Array.from({ length: 5000 }, (_, at) => `${at},x\n`).join('')}`);
    await web.command('collate.sort', { by: 'n', order: 'desc', output: 'table' });
    await web.panel.expect({ chips: ['Sort by n ↓'] });
    await web.panel.clickRow(0);
    await web.press('ctrl+end');
    await until('the last row', async () => (await web.panel.text()).endsWith('\n1,x\n0,x'));
  });
});
