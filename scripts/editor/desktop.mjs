// Starts a desktop VS Code on the tests. The `runTests` of @vscode/test-electron is not used: on Windows it goes
// through a shell without quoting the arguments, which splits every path that has a space.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { desktopArguments } from './profile.mjs';

/** The oldest that Collate supports. From 1.110 the program on macOS has a name that our downloader does not know. */
export const desktopVersion = '1.100.3';

const quiet = [
  ...['--no-sandbox', '--disable-gpu-sandbox', '--disable-updates'],
  ...['--skip-welcome', '--skip-release-notes', '--disable-workspace-trust'],
];

/**
 * Resolves to the editor's exit code. `env` reaches the extension host.
 * @param {string} program
 * @param {import('./profile.mjs').Profile} profile
 * @param {{ extension: string, runner: string, env: NodeJS.ProcessEnv }} tests
 */
export async function runDesktopTests(program, profile, { extension, runner, env }) {
  const paths = [`--extensionDevelopmentPath=${extension}`, `--extensionTestsPath=${runner}`];
  const child = spawn(program, [profile.workspace, ...desktopArguments(profile), ...quiet, ...paths], {
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  const [code] = await once(child, 'exit');
  return code;
}
