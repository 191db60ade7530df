// Starts the embedded VS Code with the packaged extension installed, and hands out a driver for it.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchBrowser, openPage } from '../../scripts/editor/browser.mjs';
import { createProfile } from '../../scripts/editor/profile.mjs';
import { startServer } from '../../scripts/editor/server.mjs';
import { until } from '../../scripts/editor/wait.mjs';
import { packageExtension } from '../../scripts/package.mjs';
import { Driver } from './driver.mjs';
import { installProbe } from './probe.mjs';

export { until };

const testSettings = {
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'editor.hover.enabled': false,
  'files.restoreUndoStack': false,
  'workbench.reduceMotion': 'on',
  'workbench.editor.languageDetection': false,
  'workbench.commandPalette.history': 0,
  'workbench.commandPalette.experimental.enableNaturalLanguageSearch': false,
};

/** The driver that all test files share. It is set before the first hook runs, but not yet while files load. */
export let workbench;

/** The drivers of all open windows, the oldest first. A test works in the newest. */
export const openWindows = new Set();

/** Installs an extension that is nothing but this part of a manifest. */
function installManifest(profile, manifest) {
  const folder = path.join(profile.extensions, `${manifest.publisher}.${manifest.name}-1.0.0`);
  mkdirSync(folder);
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ version: '1.0.0', engines: { vscode: '^1.100.0' }, ...manifest }),
  );
}

/** Whether the editor has its own copy of a workspace file's text. */
function hasCached(profile, workspaceFile) {
  const cache = path.join(profile.user, 'caches', 'CachedConfigurations', 'workspaces');
  const copy = JSON.stringify(readFileSync(workspaceFile, 'utf8'));
  const copies = existsSync(cache) ? readdirSync(cache).map((id) => path.join(cache, id, 'workspace.json')) : [];
  return copies.some((file) => existsSync(file) && readFileSync(file, 'utf8').includes(copy));
}

/** `settings` are user settings and `extensions` manifests; other options, such as `viewport`, are those of a Playwright context. */
export async function launchWorkbench({ settings, extensions = [], ...pageOptions } = {}) {
  const profile = createProfile({ settings: { ...testSettings, ...settings } });
  for (const manifest of extensions) installManifest(profile, manifest);
  const probe = await installProbe(profile);
  const server = await startServer(profile, {
    vsix: await packageExtension(profile.folder),
    env: probe.env,
    checksTrust: settings?.['security.workspace.trust.enabled'],
  });
  const browser = await launchBrowser();

  // A window never goes to another address, because its driver would lose the line to the extension host.
  async function connect({ workspaceFile, openFile, ...options }, stop) {
    const page = await openPage(browser, server.address(openFile && { openFile }, workspaceFile), options);
    const call = await probe.accept();
    await page.locator('.statusbar-item').first().waitFor();
    const driver = new Driver({ page, call, profile, openWindow, stop: stop ?? (() => page.context().close()) });
    openWindows.add(driver);
    page.on('close', () => openWindows.delete(driver));
    return driver;
  }

  // VS Code reads a remote workspace file and its cached copy at once. If both arrive together it keeps the folders of
  // the copy, and with no copy it has no folders for good. So a first window is opened only to make that copy.
  async function openWindow(options = {}) {
    if (options.workspaceFile) {
      const first = await connect(options);
      await until('the editor to cache the workspace file', () => hasCached(profile, options.workspaceFile));
      await first.stop();
    }
    return connect(options);
  }

  return connect(pageOptions, async () => {
    await browser.close();
    server.stop();
    probe.close();
  });
}

/** Launches the editor that all test files share. */
export async function startWorkbench(options) {
  return (workbench = await launchWorkbench(options));
}
