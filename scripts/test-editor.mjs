// Runs test/editor inside the embedded VS Code. An argument selects tests, as mocha's --grep does.
import { build } from './build.mjs';
import { launchBrowser, openPage } from './editor/browser.mjs';
import { createProfile } from './editor/profile.mjs';
import { startServer } from './editor/server.mjs';
import { prepareSuite } from './editor/suite.mjs';
import { until } from './editor/wait.mjs';
import { root } from './project.mjs';

await build();
const { runner, env, report } = await prepareSuite(process.argv[2]);
const server = await startServer(createProfile(), { env, runsTests: true });
const browser = await launchBrowser();
await openPage(browser, server.address({ extensionDevelopmentPath: root, extensionTestsPath: runner }));

try {
  while (!report.finished) await until('the next result', () => report.update(), 180_000);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}. The editor's log:\n${server.readLog()}`);
}
await browser.close();
process.exit(report.conclude());
