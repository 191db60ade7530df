// Watches the panel's page from outside the editor, for `editorTable.mjs`.
import { findPanelFrame } from '../scripts/editor/panel-frame.mjs';

const MARK = 'Collate drew ';

/** Runs in the page. For each title, it logs the moment of the frame that first has the table's rows. */
const WATCHER = `{
  const seen = new Set();
  new MutationObserver(() => {
    const title = document.querySelector('main:not(.busy):has(.row.item) h1')?.textContent;
    if (!title || seen.has(title)) return;
    seen.add(title);
    requestAnimationFrame(() => setTimeout(() => console.log('${MARK}' + JSON.stringify([title, Date.now()]))));
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
}`;

/**
 * Waits for the panel's page. The map that it resolves to then gets the moment at which each table is drawn, by title.
 * @param {import('playwright-core').Page} page
 */
export async function watchTables(page) {
  /** @type {Map<string, number>} */
  const drawn = new Map();
  page.on('console', (message) => {
    if (!message.text().startsWith(MARK)) return;
    const [title, moment] = JSON.parse(message.text().slice(MARK.length));
    drawn.set(title, moment);
  });
  await (await findPanelFrame(page, 120_000)).evaluate(WATCHER);
  return drawn;
}
