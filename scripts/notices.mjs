// The licences of the libraries that the bundles hold.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { grammarPackages } from './grammars.mjs';
import { root } from './project.mjs';

/** This package compiles the grammars of other authors, and states no licence for them but its own. */
const COMPILER_OF_OTHERS = '@vscode/tree-sitter-wasm';

/**
 * Names each compiled file that is taken from a package.
 * @param {string} folder
 * @param {{ name: string, license: string }} manifest
 */
function filesFrom(folder, { name, license }) {
  const files = grammarPackages.get(folder) ?? [];
  if (files.length === 0) return '';
  const credit =
    name === COMPILER_OF_OTHERS
      ? 'Each is compiled from a grammar project of other authors, who hold its copyright.\nThe package states no licence for them but its own, which follows.\n'
      : '';
  return `Compiled files from this package:\n${files.map((file) => `  grammars/${file} (${license})\n`).join('')}${credit}\n`;
}

/** @param {string} folder */
function noticeFor(folder) {
  /** @param {string} name */
  const read = (name) => readFileSync(path.join(root, folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const licence = readdirSync(path.join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${filesFrom(folder, { name, license })}${read(licence).trim()}\n`;
}

/**
 * @param {import('esbuild').Metafile[]} metafiles
 */
export function noticesFor(metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...new Set([...folders, ...grammarPackages.keys()])]
    .sort()
    .map(noticeFor)
    .join(`\n${'-'.repeat(80)}\n\n`);
}
