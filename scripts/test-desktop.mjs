// Runs test/editor inside a desktop VS Code, which it downloads. An argument selects tests, as mocha's --grep does.
import { runTests } from '@vscode/test-electron';
import { build } from './build.mjs';
import { createProfile, desktopArguments } from './editor/profile.mjs';
import { prepareSuite } from './editor/suite.mjs';
import { root } from './project.mjs';

await build();
const { runner, env, report } = await prepareSuite(process.argv[2]);
const profile = createProfile();

setInterval(() => report.update(), 200);
await runTests({
  extensionDevelopmentPath: root,
  extensionTestsPath: runner,
  extensionTestsEnv: env,
  launchArgs: [profile.workspace, ...desktopArguments(profile)],
}).catch((error) => console.error(error));
process.exit(report.conclude());
