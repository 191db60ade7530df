import { existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cache, npm } from '../project.mjs';
import { onExit, remove } from './cleanup.mjs';

/**
 * Installs one npm package in a folder of its own under .cache/, once, and resolves to the package's folder.
 * The work is done aside and renamed into place, so a folder that exists is complete, even if runs overlap or die.
 * @param {string} name
 * @param {string} version
 * @param {(draft: string) => void | Promise<void>} [finish]
 */
export async function cachedPackage(name, version, finish) {
  const folder = path.join(cache, `${name.replace('@', '').replace('/', '-')}-${version}`);
  if (!existsSync(folder)) {
    console.log(`Installing ${name}@${version} into .cache/ (first run only)`);
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(`${folder}.partial-`);
    onExit(() => remove(draft));
    writeFileSync(path.join(draft, 'package.json'), '{ "private": true }\n');
    npm(['install', '--ignore-scripts', `${name}@${version}`], draft);
    await finish?.(path.join(draft, 'node_modules', name));
    try {
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
  }
  return path.join(folder, 'node_modules', name);
}
