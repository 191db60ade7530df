import { until } from './wait.mjs';

/**
 * Waits for the page of the Collate view, and resolves to its frame.
 * @param {import('playwright-core').Page} page
 * @param {number} [timeout]
 */
export function findPanelFrame(page, timeout) {
  const find = async () => {
    for (const frame of page.frames()) {
      // A frame may go while it is asked.
      if (
        await frame
          .locator('#root > main')
          .count()
          .catch(() => 0)
      )
        return frame;
    }
    return undefined;
  };
  return until("the Collate view's page", find, timeout);
}
