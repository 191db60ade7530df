// The licences of the libraries that the bundles hold.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { grammarPackages } from './grammars.mjs';
import { root } from './project.mjs';

/** @param {string} folder */
function noticeFor(folder) {
  /** @param {string} name */
  const read = (name) => readFileSync(path.join(root, folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const licence = readdirSync(path.join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${read(licence).trim()}\n`;
}

/**
 * @param {import('esbuild').Metafile[]} metafiles
 */
export function noticesFor(metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...new Set([...folders, ...grammarPackages])]
    .sort()
    .map(noticeFor)
    .join(`\n${'-'.repeat(80)}\n\n`);
}
