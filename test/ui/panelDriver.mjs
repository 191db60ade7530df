// Works the Collate view in the bottom panel as a user would. Rows count from 0, and headings count as rows.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { findPanelFrame } from '../../scripts/editor/panel-frame.mjs';
import { until } from '../../scripts/editor/wait.mjs';

/** Runs in the page. Only the rows and columns that are in or near the view exist there. */
function readPage(main) {
  const all = (selector, parent = main) => [...parent.querySelectorAll(selector)];
  const texts = (selector, parent) => all(selector, parent).map((element) => element.textContent);
  const inOrder = (elements, name) => elements.sort((a, b) => a.dataset[name] - b.dataset[name]);
  const rows = inOrder(all('.rows [role="row"]'), 'row');
  const cellsOf = (row) => inOrder(all('[data-column]', row), 'column');
  return {
    title: texts('h1').join(),
    counts: texts('.counts').join(),
    status: texts('.status').join(),
    notes: texts('.notes-text').join(),
    problem: texts('.problem').join(),
    chips: texts('.chip > span'),
    buttons: texts('.buttons [aria-disabled="false"]'),
    columns: all('.header').flatMap((header) => cellsOf(header).flatMap((cell) => texts('.name .label', cell))),
    rows: rows.map((row) =>
      row.matches('.heading') ? row.textContent.trim() : cellsOf(row).map((cell) => cell.textContent),
    ),
    indexes: rows.map((row) => texts('.index', row).join()),
    changes: rows.map((row) => row.querySelector('.sign')?.title ?? ''),
    isPreview: main.querySelector('.toolbar') !== null && main.querySelector('.buttons') === null,
    isBusy: main.matches('.busy') || main.querySelector('.loading') !== null,
  };
}

export class PanelDriver {
  #page;

  constructor(page) {
    this.#page = page;
  }

  /** Waits for the view's page, and resolves to its Playwright frame. */
  frame() {
    return findPanelFrame(this.#page);
  }

  /** The label of the bottom panel's tab in front, such as 'Collate', or `undefined` if the panel is closed. */
  async front() {
    const tab = this.#page.locator('.part.panel .composite-bar .action-item.checked').filter({ visible: true });
    return (await tab.locator('.action-label').allTextContents()).at(0);
  }

  expectFront(label) {
    return until(
      async () => `the panel to be ${label ?? 'closed'}, not ${(await this.front()) ?? 'closed'}`,
      async () => (await this.front()) === label,
    );
  }

  /** What the page shows now. `readPage` names the parts. */
  async read() {
    return (await this.frame()).locator('#root > main').evaluate(readPage);
  }

  /** The page as lines: counts, status, notes, problem, and then the header and each row, with commas between cells. */
  async text() {
    const { counts, status, notes, problem, columns, rows, changes } = await this.read();
    const lines = rows.map((row, at) => (changes[at] === 'removed' ? '(removed)' : row));
    return [counts, status, notes, problem, columns, ...lines].map(String).filter(Boolean).join('\n');
  }

  /** Waits until the view is in front, and these parts of what `read` gives are as expected. */
  async expect(parts) {
    await this.expectFront('Collate');
    const expected = { isBusy: false, ...parts };
    let found;
    const matches = async () => {
      const shown = await this.read();
      found = Object.fromEntries(Object.keys(expected).map((name) => [name, shown[name]]));
      return isDeepStrictEqual(found, expected);
    };
    await until('the table', matches).catch(() => {});
    assert.deepEqual(found, expected);
  }

  async header(name) {
    const frame = await this.frame();
    return frame.getByRole('columnheader').filter({ has: frame.locator('.name').getByTitle(name, { exact: true }) });
  }

  async clickHeader(name) {
    await (await this.header(name)).locator('.name .label').click();
  }

  /** Opens a column's menu and chooses an action by its label. */
  async chooseAction(name, action) {
    await (await this.header(name)).click({ button: 'right' });
    await (await this.frame()).getByRole('menuitem', { name: action, exact: true }).click();
  }

  async clickRow(row) {
    await (await this.frame()).locator(`[data-row="${row}"] :is([data-column], .heading-cell)`).first().click();
  }

  async clickButton(name) {
    await (await this.frame()).getByRole('button', { name, exact: true }).click();
  }

  async hasFocus() {
    return (await this.frame()).evaluate(() => globalThis.document.hasFocus());
  }
}
