// The code-server package holds a real VS Code, so the editor comes from npm like everything else.
import path from 'node:path';
import { npm } from '../project.mjs';
import { cachedPackage } from './cache.mjs';

/** Holds VS Code 1.100, the oldest that Collate supports. */
const oldestVersion = '4.100.3';

/** Resolves to the script that starts the editor's server. */
export async function installEditor(version = process.env.COLLATE_EDITOR_VERSION || oldestVersion) {
  const folder = await cachedPackage('code-server', version, (draft) => {
    // The install scripts only build native modules, and the editor runs without them.
    for (const part of ['lib/vscode', 'lib/vscode/extensions']) {
      npm(['install', '--ignore-scripts', '--omit=dev'], path.join(draft, part));
    }
  });
  return path.join(folder, 'lib', 'vscode', 'out', 'server-main.js');
}
