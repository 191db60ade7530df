import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { until, workbench } from './workbench.mjs';

const THEMES = ['Default Light Modern', 'Default High Contrast', 'Default Dark Modern'];
const ORDERS = 'id,city,qty\n1,Oslo,12\n2,Lisbon,2\n3,Oslo,\n4,Kyoto,7\n';
const LATER_ORDERS = 'id,city,qty\n1,Oslo,12\n2,Porto,2\n4,Kyoto,7\n5,Quito,30\n';

const inPage = async (read, argument) => (await workbench.panel.frame()).evaluate(read, argument);
const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

async function show(name, text) {
  await workbench.open(name, text);
  await workbench.command('collate.showTable');
  await workbench.panel.expect({ title: name });
  await until('the table to have the focus', async () => (await focused()).role !== undefined);
}

/** The role and the first line of text of the element that has the focus. */
function focused() {
  return inPage(() => {
    const { document } = globalThis;
    const element = document.activeElement;
    if (!document.hasFocus() || element === document.body) return {};
    const text = element.ariaLabel ?? (element.closest('label') ?? element).innerText;
    return { role: element.role ?? element.type, text: text.trim().split('\n')[0] };
  });
}

async function expectFocus(role, text) {
  await until(
    async () => `the focus on ${role} ${text}, not ${JSON.stringify(await focused())}`,
    async () => JSON.stringify(await focused()) === JSON.stringify({ role, text }),
  );
}

/** The original indexes of the rows that lie wholly between the header and the bottom edge. */
function indexesInView() {
  return inPage(() => {
    const grid = globalThis.document.querySelector('[role="grid"]');
    const edge = grid.getBoundingClientRect().top + grid.clientTop;
    const top = grid.querySelector('.header')?.getBoundingClientRect().bottom ?? edge;
    const isInView = (box) => box.top >= top - 1 && box.bottom <= edge + grid.clientHeight + 1;
    return [...grid.querySelectorAll('.row.item')]
      .filter((row) => isInView(row.getBoundingClientRect()))
      .map((row) => Number(row.querySelector('.index').textContent));
  });
}

const expectInView = (index) =>
  until(
    async () => `the index ${index} among ${await indexesInView()}`,
    async () => (await indexesInView()).includes(index),
  );

async function expectNoViolation(state) {
  if (!(await inPage(() => 'axe' in globalThis))) await inPage(axe.source);
  const { violations, passes } = await inPage(() => globalThis.axe.run({ iframes: false }));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  assert.deepEqual(found, [], `${state}:\n${found.join('\n')}`);
  assert.ok(passes.length > 0);
}

describe("the panel's page", () => {
  after(() => workbench.setTheme('Default Dark Modern'));

  for (const theme of THEMES) {
    it(`has no axe-core violation in ${theme}`, async () => {
      const { panel } = workbench;
      await workbench.setTheme(theme);
      await show('orders.csv', ORDERS);
      await panel.clickHeader('qty');
      await panel.expect({ indexes: ['1', '3', '0', '2'] });
      await expectNoViolation('a sorted grid');

      await workbench.press('shift+f10');
      await expectFocus('menuitem', 'Sort Descending');
      await expectNoViolation('a menu');
      await workbench.press('down enter');
      await expectFocus('text', 'From');
      await expectNoViolation('a filter');
      await workbench.page.keyboard.type('100');
      await workbench.press('enter');
      await panel.expect({ rows: [] });
      await expectNoViolation('no rows');

      await workbench.command('collate.group', { by: 'city', output: 'table' });
      await until('a heading', async () => (await panel.read()).rows[0] === 'Oslo 2');
      await expectNoViolation('groups');

      await workbench.command('collate.count', { by: 'city', output: 'table' });
      await panel.expect({ columns: ['value', 'count'] });
      await expectNoViolation('counts');

      await workbench.command('collate.compare', { with: { text: LATER_ORDERS }, by: 'id', output: 'table' });
      await until('a change', async () => (await panel.read()).changes.includes('changed'));
      await expectNoViolation('a comparison');

      await workbench.open('list.txt', 'b\na\nb\n');
      await workbench.command('collate.unique', { output: 'table' });
      await panel.expect({ changes: ['', '', 'removed'] });
      await expectNoViolation('text');

      await show('broken.json', '[{"a": 1}]');
      await workbench.open('broken.json', '[{"a": ');
      await until('a problem', async () => (await panel.read()).problem);
      await expectNoViolation('a problem');

      await workbench.command('workbench.action.revertAndCloseActiveEditor');
      await panel.expect({ title: 'No table is open' });
      await expectNoViolation('no table');
    });
  }

  it('sorts, filters, renames, groups, folds and applies by keyboard alone', async () => {
    const { panel } = workbench;
    await show('orders.csv', ORDERS);
    await expectFocus('columnheader', 'id');
    await workbench.press('end enter');
    await panel.expect({ indexes: ['1', '3', '0', '2'] });
    await expectFocus('columnheader', 'qty');

    await workbench.press('left shift+f10');
    await expectFocus('menuitem', 'Sort');
    await workbench.press('escape');
    await expectFocus('columnheader', 'city');

    await workbench.press('space down enter');
    await expectFocus('text', 'Search the values');
    await workbench.press('down down space shift+tab');
    await expectFocus('text', 'Search the values');
    await workbench.page.keyboard.type('osl');
    await workbench.press('down space enter');
    await panel.expect({ indexes: ['1', '0', '2'] });
    await expectFocus('columnheader', 'city');

    await workbench.press('alt+down end up enter');
    await expectFocus('text', 'New name');
    await workbench.page.keyboard.type('town');
    await workbench.press('enter');
    await panel.expect({ columns: ['id', 'town', 'qty'] });

    await workbench.press('space down down enter');
    const oslo = ['Oslo 2', ['1', 'Oslo', '12'], ['3', 'Oslo', '']];
    await panel.expect({ rows: ['Lisbon 1', ['2', 'Lisbon', '2'], ...oslo] });
    await workbench.press('down left');
    await panel.expect({ rows: ['Lisbon 1', ...oslo] });
    await expectFocus('gridcell', 'Lisbon');
    await workbench.press('down down enter');
    await until('the row to be selected', async () => (await workbench.selectedText())[0] === '1,Oslo,12');

    // The four buttons and the note lie between the table and the last chip.
    await workbench.press('shift+tab shift+tab shift+tab shift+tab shift+tab shift+tab');
    await expectFocus('submit', 'Remove the step Group by town');
    await workbench.press('enter');
    await panel.expect({ indexes: ['1', '0', '2'] });
    await until('the table to have the focus', async () => (await focused()).role === 'gridcell');
    await workbench.press('shift+tab shift+tab shift+tab shift+tab');
    await expectFocus('submit', 'Apply');
    await workbench.press('enter');
    await workbench.expectText('id,town,qty\n2,Lisbon,2\n1,Oslo,12\n3,Oslo,\n');
  });

  it('reaches every part of two million rows, which no element is tall enough for', async () => {
    const file = path.join(workbench.workspace, 'long.csv');
    writeFileSync(file, `n,digit\n${lines(2_000_000, (at) => `${at},${at % 10}`)}`);
    try {
      await show('long.csv');
      const grid = (await workbench.panel.frame()).getByRole('grid');
      const dragTo = (share) =>
        grid.evaluate((element, to) => (element.scrollTop = to * (element.scrollHeight - element.clientHeight)), share);
      await dragTo(1);
      await expectInView(1_999_999);
      assert.deepEqual((await workbench.panel.read()).rows.at(-1), ['1999999', '9']);
      assert.ok((await grid.getByRole('row').count()) < 50);

      await dragTo(0.5);
      await expectInView(1_000_000);
      const [first] = await indexesInView();
      const { height } = await grid.locator('.row').first().boundingBox();
      await grid.hover();
      await workbench.page.mouse.wheel(0, 20 * height);
      await until('the wheel to move 20 rows', async () => (await indexesInView())[0] === first + 20);

      await workbench.press('mod+end');
      await expectFocus('gridcell', '1999999');
      await expectInView(1_999_999);
      await workbench.press('mod+home down');
      await expectFocus('gridcell', '0');
      await expectInView(0);
      const { length: rowsInPage } = await indexesInView();
      await workbench.press('pagedown');
      await expectFocus('gridcell', String(rowsInPage));
    } finally {
      await workbench.closeAll();
      rmSync(file);
    }
  });

  it('keeps its place and the focus when the source changes, and never shows an empty row', async () => {
    const text = (word) => `word,n\n${lines(500, (at) => `${word}${at},${at}`)}`;
    await show('words.csv', text('old'));
    await workbench.press('mod+end pageup pageup pageup');
    await workbench.panel.expect({});
    const before = await indexesInView();
    await expectFocus('gridcell', `old${before[0]}`);
    await inPage(() => {
      const { document, MutationObserver } = globalThis;
      globalThis.hasFlickered = false;
      globalThis.watcher = new MutationObserver(() => {
        if (document.querySelector('.row.loading') || !document.querySelector('.row')) globalThis.hasFlickered = true;
      });
      globalThis.watcher.observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    writeFileSync(path.join(workbench.workspace, 'words.csv'), text('newer'));
    await expectFocus('gridcell', `newer${before[0]}`);
    assert.deepEqual(await indexesInView(), before);
    assert.equal(await inPage(() => (globalThis.watcher.disconnect(), globalThis.hasFlickered)), false);
  });

  it('brings a far key column into view, beside the first column', async () => {
    const row = (cell) => Array.from({ length: 60 }, (_, at) => cell(at)).join(',');
    await workbench.open('wide.csv', `${row((at) => `c${at}`)}\n${row(() => 2)}\n${row(() => 1)}\n`);
    await workbench.command('collate.sort', { by: 'c50', output: 'table' });
    await workbench.panel.expect({ indexes: ['1', '0'] });
    for (const name of ['c50', 'c0']) {
      const isUncovered = async () =>
        (await workbench.panel.header(name)).evaluate((header) => {
          const { left, right, top } = header.getBoundingClientRect();
          return [left + 2, right - 2].every((x) => header.contains(globalThis.document.elementFromPoint(x, top + 5)));
        });
      await until(`${name} to be in view`, isUncovered);
    }
  });

  it('escapes the characters that would break or reorder a line', async () => {
    await show('marks.json', String.raw`[{"a": "x\u202ey", "b": "bell\u0007", "c": "a\u2028b"}]`);
    await workbench.panel.expect({ rows: [['x‹U+202E›y', 'bell‹U+0007›', 'a‹U+2028›b']] });
  });
});
