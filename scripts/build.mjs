// Bundles src/ into dist/.
import * as esbuild from 'esbuild';
import { isMain, root } from './project.mjs';

export const bundleOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The UMD build of jsonc-parser hides its imports from a bundler; the ESM build does not.
  mainFields: ['module', 'main'],
  sourcemap: true,
  logLevel: 'warning',
};

/** Each bundle may override any of the shared options. */
const bundles = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] },
  { entryPoints: ['src/core/index.ts'], outfile: 'dist/core.js' },
];

export async function build() {
  await Promise.all(bundles.map((bundle) => esbuild.build({ ...bundleOptions, ...bundle })));
}

// esbuild has already printed the errors.
if (isMain(import.meta.url)) await build().catch(() => process.exit(1));
