// Starts the embedded VS Code with the packaged extension installed, and hands out a driver for it.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchBrowser, openPage } from '../../scripts/editor/browser.mjs';
import { createProfile } from '../../scripts/editor/profile.mjs';
import { startServer } from '../../scripts/editor/server.mjs';
import { packageExtension } from '../../scripts/package.mjs';
import { Driver } from './driver.mjs';
import { installProbe } from './probe.mjs';

export { until } from '../../scripts/editor/wait.mjs';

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

/** Installs an extension that is nothing but this part of a manifest. */
function installManifest(profile, manifest) {
  const folder = path.join(profile.extensions, `${manifest.publisher}.${manifest.name}-1.0.0`);
  mkdirSync(folder);
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ version: '1.0.0', engines: { vscode: '^1.100.0' }, ...manifest }),
  );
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

  async function openWindow(options, stop) {
    const page = await openPage(browser, server.address(), options);
    const call = await probe.accept();
    await page.locator('.statusbar-item').first().waitFor();
    return new Driver({ page, call, profile, openWindow, stop: stop ?? (() => page.context().close()) });
  }

  return openWindow(pageOptions, async () => {
    await browser.close();
    server.stop();
    probe.close();
  });
}

/** Launches the editor that all test files share. */
export async function startWorkbench(options) {
  return (workbench = await launchWorkbench(options));
}
