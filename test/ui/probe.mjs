// The driver's end of the line to probe-extension.mjs.
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as esbuild from 'esbuild';
import { bundleOptions } from '../../scripts/build.mjs';
import { until } from '../../scripts/editor/wait.mjs';

const manifest = {
  name: 'probe',
  publisher: 'test',
  version: '1.0.0',
  engines: { vscode: '^1.100.0' },
  main: 'probe.js',
  capabilities: { untrustedWorkspaces: { supported: true } },
  activationEvents: ['onStartupFinished'],
};

/** Puts the probe in a new profile. Each window that opens on it then makes one connection. */
export async function installProbe(profile) {
  const folder = path.join(profile.extensions, 'test.probe-1.0.0');
  const outfile = path.join(folder, manifest.main);
  await esbuild.build({
    ...bundleOptions,
    entryPoints: ['test/ui/probe-extension.mjs'],
    external: ['vscode'],
    outfile,
  });
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));

  const address = path.join(process.platform === 'win32' ? '\\\\?\\pipe' : '', profile.folder, 'probe');
  const sockets = [];
  const server = createServer((socket) => sockets.push(socket)).listen(address);
  return {
    env: { COLLATE_PROBE: address },
    accept: async () => callerOn(await until('the extension host to start', () => sockets.shift(), 120_000)),
    close: () => server.close(),
  };
}

/** Returns `call(method, ...args)`, which resolves to what the probe's method returned. */
function callerOn(socket) {
  const pending = new Map();
  let nextId = 0;
  const fail = () => pending.forEach((settle) => settle({ error: 'The extension host has gone.' }));
  socket.on('close', fail);
  createInterface(socket)
    .on('error', fail)
    .on('line', (line) => {
      const reply = JSON.parse(line);
      pending.get(reply.id)(reply);
    });
  return async (method, ...args) => {
    if (socket.destroyed) throw new Error('The extension host has gone.');
    const id = nextId++;
    socket.write(`${JSON.stringify({ id, method, args })}\n`);
    const { value, error } = await new Promise((resolve) => pending.set(id, resolve));
    pending.delete(id);
    if (error !== undefined) throw new Error(error);
    return value;
  };
}
