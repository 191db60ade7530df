// Bundles src/ into dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { noticesFor } from './notices.mjs';
import { isMain, manifest, root } from './project.mjs';
import { storePage } from './store-page.mjs';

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

const browser = { platform: 'browser', target: 'es2023', mainFields: ['browser', 'module', 'main'] };

/** The library of legacy encodings gets a bundle of its own, which is loaded only when a file needs it. */
const encodingsApart = {
  name: 'encodings-apart',
  setup: (build) => build.onResolve({ filter: /^iconv-lite$/ }, () => ({ path: './encodings.js', external: true })),
};

/** Each bundle may override any of the shared options. Those that ship are minified. */
const bundles = [
  ...[
    { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] },
    { entryPoints: ['src/editor/wiring.ts'], outfile: 'dist/editor.js', external: ['vscode'] },
    {
      entryPoints: ['src/worker/node.ts'],
      outfile: 'dist/worker.js',
      plugins: [encodingsApart],
      supported: { 'dynamic-import': false },
    },
    { entryPoints: ['iconv-lite'], outfile: 'dist/encodings.js', charset: 'utf8' },
    { entryPoints: ['src/browser.ts'], outfile: 'dist/browser.js', external: ['vscode'], ...browser },
    { entryPoints: ['src/worker/web.ts'], outfile: 'dist/web-worker.js', format: 'iife', ...browser },
  ].map((bundle) => ({ ...bundle, minify: true })),
  { entryPoints: ['src/library.ts'], outfile: 'dist/core.js' },
];

export async function build() {
  const results = await Promise.all(
    bundles.map((bundle) => esbuild.build({ ...bundleOptions, ...bundle, metafile: true })),
  );
  const write = (name, text) => writeFileSync(path.join(root, 'dist', name), text);
  write('THIRD-PARTY-NOTICES.txt', noticesFor(results.map(({ metafile }) => metafile)));
  write('README.md', storePage(readFileSync(path.join(root, 'README.md'), 'utf8'), 'repository' in manifest));
  const { schemas } = requireTypeScript('./generate/schemas.ts', import.meta.url);
  for (const [name, schema] of Object.entries(schemas())) write(name, JSON.stringify(schema));
}

if (isMain(import.meta.url)) await build();
