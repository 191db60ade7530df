// Runs test/editor inside a desktop VS Code, which it downloads. An argument selects tests, as mocha's --grep does.
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { build } from './build.mjs';
import { desktopVersion, runDesktopTests } from './editor/desktop.mjs';
import { createProfile } from './editor/profile.mjs';
import { prepareSuite } from './editor/suite.mjs';
import { root } from './project.mjs';

await build();
const { runner, env, report } = await prepareSuite(process.argv[2]);
const program = await downloadAndUnzipVSCode(desktopVersion);

setInterval(() => report.update(), 200);
const code = await runDesktopTests(program, createProfile(), { extension: root, runner, env });
if (code !== 0) console.error(`The editor ended with code ${code}.`);
process.exit(report.conclude());
