// The licences of the libraries that the bundles hold.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { grammarPackages } from './grammars.mjs';
import { root } from './project.mjs';

/** This package compiles the grammars of other authors, and does not name them. */
const COMPILER_OF_OTHERS = '@vscode/tree-sitter-wasm';

/** From the licence in each grammar's own package. All of them are MIT licences. */
const GRAMMAR_COPYRIGHTS = [
  'tree-sitter-bash: Copyright (c) 2017 Max Brunsfeld',
  'tree-sitter-c-sharp: Copyright (c) 2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors.',
  'tree-sitter-cpp: Copyright (c) 2014 Max Brunsfeld',
  'tree-sitter-go: Copyright (c) 2014 Max Brunsfeld',
  'tree-sitter-java: Copyright (c) 2017 Ayman Nadeem',
  'tree-sitter-javascript: Copyright (c) 2014 Max Brunsfeld',
  'tree-sitter-php: Copyright (c) 2017 Josh Vera, GitHub',
  'tree-sitter-php: Copyright (c) 2019 Max Brunsfeld, Amaan Qureshi, Christian Frøystad, Caleb White',
  'tree-sitter-python: Copyright (c) 2016 Max Brunsfeld',
  'tree-sitter-ruby: Copyright (c) 2016 Rob Rix',
  'tree-sitter-rust: Copyright (c) 2017 Maxim Sokolov',
  'tree-sitter-typescript: Copyright (c) 2017 Max Brunsfeld',
];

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
      ? `They are compiled from these grammars, each under the MIT licence whose terms follow:\n  ${GRAMMAR_COPYRIGHTS.join('\n  ')}\n`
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
