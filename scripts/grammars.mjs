// Gathers the compiled grammars, which stay files of their own so that each is read only when its language is used.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { limitLoops } from './limit-loops.mjs';
import { root } from './project.mjs';

const RUNTIME = 'web-tree-sitter.wasm';

/** One call of a grammar reads one token. This is 64 rounds for each character of the longest text that is parsed. */
const MAX_LOOP_ROUNDS = 128_000_000;

/** @param {string} names */
const grammars = (names) => names.split(' ').map((name) => `tree-sitter-${name}.wasm`);

/** The files to take, by the package that has them and the folder that they are in. */
const SOURCES = [
  { name: 'web-tree-sitter', files: [RUNTIME] },
  {
    name: '@vscode/tree-sitter-wasm',
    folder: 'wasm',
    files: grammars('bash c-sharp cpp go java javascript php python ruby rust tsx typescript'),
  },
  { name: 'tree-sitter-c', files: grammars('c') },
  { name: 'tree-sitter-html', files: grammars('html') },
  ...['hcl', 'kotlin', 'lua', 'toml'].map((name) => ({
    name: `@tree-sitter-grammars/tree-sitter-${name}`,
    files: grammars(name),
  })),
];

/** The files that ship, by the folder of the package that they come from. */
export const grammarPackages = new Map(SOURCES.map(({ name, files }) => [`node_modules/${name}`, files]));

export function copyGrammars() {
  const target = path.join(root, 'dist', 'grammars');
  mkdirSync(target, { recursive: true });
  for (const source of SOURCES) {
    const from = path.join(root, 'node_modules', source.name, 'folder' in source ? (source.folder ?? '') : '');
    for (const file of source.files) {
      const bytes = readFileSync(path.join(from, file));
      // The runtime's own loops ask a callback whether their time is up.
      writeFileSync(path.join(target, file), file === RUNTIME ? bytes : limitLoops(bytes, MAX_LOOP_ROUNDS));
    }
  }
}

/**
 * The ES module of web-tree-sitter asks for its own address, which a bundle does not have. Its CommonJS build does not.
 * In a browser, the modules of Node that it names are never reached.
 * @type {import('esbuild').Plugin}
 */
export const treeSitterAsCommonJs = {
  name: 'tree-sitter-as-commonjs',
  setup(build) {
    build.onResolve({ filter: /^web-tree-sitter$/ }, () => ({
      path: path.join(root, 'node_modules', 'web-tree-sitter', 'web-tree-sitter.cjs'),
    }));
    build.onResolve({ filter: /^(?:node:)?(?:fs|fs\/promises|path|url|module)$/ }, ({ importer }) =>
      importer.includes('web-tree-sitter') ? { external: true } : undefined,
    );
  },
};
