// Builds, then writes the .vsix at the root.
import { statSync } from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { isMain, manifest, root } from './project.mjs';

const MAX_BYTES = 5_000_000;

/** Resolves to the path of the .vsix. */
export async function packageExtension(folder = root) {
  const packagePath = path.join(folder, `${manifest.name}-${manifest.version}.vsix`);
  // vsce runs the build itself, and takes its options from package.json.
  await createVSIX({ cwd: root, packagePath });
  if (statSync(packagePath).size >= MAX_BYTES) throw new Error(`The package is larger than ${MAX_BYTES} bytes.`);
  return packagePath;
}

if (isMain(import.meta.url)) await packageExtension();
