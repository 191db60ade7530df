// Bundles src/ into dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { copyGrammars, treeSitterAsCommonJs } from './grammars.mjs';
import { noticesFor } from './notices.mjs';
import { isMain, manifest, root } from './project.mjs';
import { storePage } from './store-page.mjs';

/** @type {esbuild.BuildOptions} */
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

/** @type {esbuild.BuildOptions} */
const browser = { platform: 'browser', target: 'es2023', mainFields: ['browser', 'module', 'main'] };

/**
 * The library of legacy encodings gets a bundle of its own, which is loaded only when a file needs it.
 * @type {esbuild.Plugin}
 */
const encodingsApart = {
  name: 'encodings-apart',
  setup: (build) => build.onResolve({ filter: /^iconv-lite$/ }, () => ({ path: './encodings.js', external: true })),
};

const coreEntries = ['core', 'core/index', 'core/catalogue'].map((entry) => path.join(root, 'src', entry));

/**
 * Turns an import of either entry of the core into one of `shared-core.js`, so that Node loads the core only once.
 * @type {esbuild.Plugin}
 */
const coreApart = {
  name: 'core-apart',
  setup: (build) =>
    build.onResolve({ filter: /^\..*\/core(\/|$)/ }, (request) =>
      coreEntries.includes(path.resolve(request.resolveDir, request.path))
        ? { path: './shared-core.js', external: true }
        : undefined,
    ),
};

/**
 * Each bundle may override any of the shared options. These are the ones that ship, and they are minified.
 * @type {esbuild.BuildOptions[]}
 */
const shipped = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'], plugins: [coreApart] },
  { entryPoints: ['src/nodeHost.ts'], outfile: 'dist/editor.js', external: ['vscode'], plugins: [coreApart] },
  { entryPoints: ['src/sharedCore.ts'], outfile: 'dist/shared-core.js' },
  {
    entryPoints: ['src/worker/node.ts'],
    outfile: 'dist/worker.js',
    plugins: [coreApart, encodingsApart],
    supported: { 'dynamic-import': false },
  },
  { entryPoints: ['iconv-lite'], outfile: 'dist/encodings.js', charset: 'utf8' },
  { entryPoints: ['src/browser.ts'], outfile: 'dist/browser.js', external: ['vscode'], ...browser },
  { entryPoints: ['src/worker/web.ts'], outfile: 'dist/web-worker.js', format: 'iife', ...browser },
  { entryPoints: ['src/panel/main.tsx'], outfile: 'dist/panel.js', format: 'iife', ...browser },
  { entryPoints: ['src/panel/styles/index.css'], outfile: 'dist/panel.css', ...browser },
];

/** @type {esbuild.BuildOptions[]} */
const bundles = [
  ...shipped.map((bundle) => ({ ...bundle, minify: true })),
  { entryPoints: ['src/library.ts'], outfile: 'dist/core.js' },
  {
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.js',
    banner: { js: '#!/usr/bin/env node' },
    plugins: [coreApart, encodingsApart],
    supported: { 'dynamic-import': false },
  },
];

export async function build() {
  const results = await Promise.all(
    bundles.map((bundle) =>
      esbuild.build({
        ...bundleOptions,
        ...bundle,
        plugins: [...(bundle.plugins ?? []), treeSitterAsCommonJs],
        metafile: true,
      }),
    ),
  );
  copyGrammars();
  /** @type {(name: string, text: string) => void} */
  const write = (name, text) => writeFileSync(path.join(root, 'dist', name), text);
  write('THIRD-PARTY-NOTICES.txt', noticesFor(results.map(({ metafile }) => metafile)));
  write(
    'README.md',
    storePage(readFileSync(path.join(root, 'README.md'), 'utf8'), { hasRepository: 'repository' in manifest }),
  );
  const { schemas } = requireTypeScript('./generate/schemas.ts', import.meta.url);
  for (const [name, schema] of Object.entries(schemas())) write(name, JSON.stringify(schema));
}

if (isMain(import.meta.url)) await build();
