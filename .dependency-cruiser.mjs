// The directions in which imports may go. `npm run lint` holds them, for imports of types too.

/** The folders that read and write text: the formats, the finders of lists in other files, and the layouts that they share. */
const READERS = ['formats', 'finders', 'layouts'];

/** The core's layers from the bottom up. Each name is a folder or a file of src/core. */
const LAYERS = [
  ['text', 'errors', 'limits', 'algorithms'],
  ['model'],
  ['types'],
  ['syntax'],
  ['languages'],
  ['keys', ...READERS],
  ['operations'],
  ['engine'],
  ['markers'],
];

const inCore = (names) => `^src/core/(${names.join('|')})(/|\\.ts$)`;
const ENTRIES = '^src/core/(index|catalogue)\\.ts$';
const VSCODE = '^vscode$|node_modules/@types/vscode/';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** A layer names what it may import, so that a folder that is missing from the list cannot be imported. */
const layerRules = LAYERS.map((layer, at) =>
  forbid(
    `layer-${layer.join('-')}`,
    'A layer of the core imports only itself and the layers below it. A new folder needs a place in LAYERS.',
    { path: inCore(layer) },
    { path: '^src/core/', pathNot: inCore(LAYERS.slice(0, at + 1).flat()) },
  ),
);

export default {
  forbidden: [
    forbid('no-cycle', 'Move what both files need into a file below them.', {}, { circular: true }),
    forbid(
      'core-entries-only',
      'Code outside the core imports only core/index.ts and core/catalogue.ts.',
      { pathNot: '^src/core/' },
      { path: '^src/core/', pathNot: ENTRIES },
    ),
    forbid(
      'core-stands-alone',
      'The core imports nothing else of the project.',
      { path: '^src/core/' },
      { path: '^(src|scripts|bench|test)/', pathNot: '^src/core/' },
    ),
    forbid(
      'core-without-node',
      'The core runs in a browser too.',
      { path: '^src/core/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'without-vscode',
      'This code must run outside the editor too.',
      { path: '^src/(core|files|worker|panel|cli|host)/' },
      { path: VSCODE },
    ),
    forbid(
      'files-below-hosts',
      'A command line must be able to use the code for files.',
      { path: '^src/files/' },
      { path: '^src/(editor|host|worker)/' },
    ),
    forbid(
      'without-editor',
      'Move what the editor and the command line both need into src/host.',
      { path: '^src/(cli|host|worker)/' },
      { path: '^src/editor/' },
    ),
    forbid(
      'cli-on-top',
      'The extension does not carry the command line.',
      { path: '^src/', pathNot: '^src/cli/' },
      { path: '^src/cli/' },
    ),
    forbid(
      'page-without-logic',
      'The page only draws. It takes nothing from the rest of the project but types.',
      { path: '^src/panel/' },
      { path: '^src/', pathNot: '^src/panel/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'page-behind-messages',
      'The page runs in a webview. Other code knows only its messages.',
      { path: '^src/', pathNot: '^src/panel/' },
      { path: '^src/panel/', pathNot: '^src/panel/messages\\.ts$' },
    ),
    ...layerRules,
    forbid(
      'keys-without-formats',
      'Move what both need into a lower layer.',
      { path: inCore(['keys']) },
      { path: inCore(READERS) },
    ),
    forbid(
      'formats-without-keys',
      'Move what both need into a lower layer.',
      { path: inCore(READERS) },
      { path: inCore(['keys']) },
    ),
    forbid(
      'no-concrete-format',
      'Operations and the engine work on any format. Let the format declare what they need in formats/format.ts.',
      { path: inCore(['operations', 'engine']) },
      { path: inCore(READERS), pathNot: '^src/core/formats/(index|format|detect)\\.ts$' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: ['node_modules', '^test/'] },
  },
};
