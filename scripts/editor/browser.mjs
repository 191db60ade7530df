import { chromium } from 'playwright-core';
import { findBrowser } from './find-browser.mjs';

export async function launchBrowser() {
  return chromium.launch({
    ...(await findBrowser()),
    args: [
      '--disable-background-networking',
      '--disable-quic',
      '--disable-gpu',
      '--disable-lcd-text',
      '--no-proxy-server',
      // Covers what routing does not see, such as web sockets and service workers.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
    // cleanup.mjs turns these signals into an exit, at which Playwright ends the browser.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}

/**
 * Opens an address in a page that can reach loopback only. `options` are those of a Playwright context.
 * @param {import('playwright-core').Browser} browser
 * @param {string} address
 * @param {import('playwright-core').BrowserContextOptions} options
 */
export async function openPage(browser, address, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  await context.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  await page.goto(address, { timeout: 120_000 });
  return page;
}
