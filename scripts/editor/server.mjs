// Runs the embedded VS Code on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runProgram } from '../project.mjs';
import { onExit } from './cleanup.mjs';
import { installEditor } from './install.mjs';
import { until } from './wait.mjs';

/**
 * Starts a server on a profile, with a `.vsix` installed if one is given. `env` reaches the extension host.
 * @param {import('./profile.mjs').Profile} profile
 * @param {{ vsix?: string, version?: string, env?: NodeJS.ProcessEnv, checksTrust?: boolean, runsTests?: boolean }} options
 */
export async function startServer(profile, { vsix, version, env, checksTrust, runsTests } = {}) {
  const script = await installEditor(version);
  const common = [script, '--server-data-dir', profile.folder, '--extensions-dir', profile.extensions];
  const options = { env: { ...process.env, ...env, EXTENSIONS_GALLERY: '{}' } };
  if (vsix) runProgram(process.execPath, [...common, '--install-extension', vsix], { ...options, stdio: 'pipe' });

  // In a file, since other users of the machine can read a command line.
  const token = randomUUID();
  const tokenFile = path.join(profile.folder, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });
  const logFile = path.join(profile.folder, 'server.log');
  const log = openSync(logFile, 'w');
  const child = spawn(
    process.execPath,
    [
      ...common,
      ...['--host', '127.0.0.1', '--port', '0', '--connection-token-file', tokenFile],
      ...['--accept-server-license-terms', '--telemetry-level', 'off'],
      // Newer editors load an extension under development only with this.
      ...(runsTests ? ['--enable-smoke-test-driver'] : []),
      ...(checksTrust ? [] : ['--disable-workspace-trust']),
    ],
    { ...options, stdio: ['ignore', log, log], detached: process.platform !== 'win32' },
  );
  const stop = onExit(() => killTree(child.pid));

  const readLog = () => readFileSync(logFile, 'utf8');
  const [, port] = await until(
    () => `the editor to start:\n${readLog()}`,
    () => {
      if (child.exitCode !== null) throw new Error(`The editor stopped:\n${readLog()}`);
      return /listening on (\d+)\s/.exec(readLog());
    },
    120_000,
  );

  /**
   * The workbench's address. `paths` maps payload names, such as `openFile`, to local paths. A `.code-workspace`
   * file is opened in the place of the profile's folder.
   * @param {Record<string, string>} paths
   * @param {string} [workspaceFile]
   */
  function address(paths = {}, workspaceFile) {
    const host = `127.0.0.1:${port}`;
    /** @param {string} file */
    const uriPath = (file) => pathToFileURL(file).pathname;
    const payload = Object.entries(paths).map(([name, file]) => [name, `vscode-remote://${host}${uriPath(file)}`]);
    const opened = workspaceFile ? `workspace=${uriPath(workspaceFile)}` : `folder=${uriPath(profile.workspace)}`;
    const plain = `http://${host}/?tkn=${token}&${opened}`;
    return payload.length > 0 ? `${plain}&payload=${encodeURIComponent(JSON.stringify(payload))}` : plain;
  }

  return { address, readLog, stop };
}

/**
 * The server forks extension hosts and watchers, which must go with it.
 * @param {number | undefined} pid
 */
function killTree(pid) {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ESRCH') throw error;
  }
}
