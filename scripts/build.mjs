// Bundles src/ into dist/.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { isMain, root } from './project.mjs';

export const bundleOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The ESM builds of libraries can be cut down to what is used.
  mainFields: ['module', 'main'],
  sourcemap: true,
  logLevel: 'warning',
};

/** Each bundle may override any of the shared options. */
const bundles = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] },
  { entryPoints: ['src/worker/node.ts'], outfile: 'dist/worker.js' },
  { entryPoints: ['src/core/index.ts'], outfile: 'dist/core.js' },
];

export async function build() {
  await Promise.all(bundles.map((bundle) => esbuild.build({ ...bundleOptions, ...bundle })));
  const { schemas } = requireTypeScript('./generate/schemas.ts', import.meta.url);
  for (const [name, schema] of Object.entries(schemas()))
    writeFileSync(path.join(root, 'dist', name), JSON.stringify(schema));
}

if (isMain(import.meta.url)) await build();
