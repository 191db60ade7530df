// The cases of limits.mjs. Each packs as many parts into its text as its limit allows.

/** @import { Request } from '../src/library' */

/**
 * @typedef {object} LimitCase
 * @property {string} name
 * @property {number} limit
 * @property {string} unit What the limit counts.
 * @property {(size: number) => Request} request A request of about that many units.
 * @property {boolean} [isRefusedElsewhere] `run()` does not refuse more: the editor does, or another reader takes over.
 */

/** @typedef {Omit<LimitCase, 'name' | 'request'>} Limit */

/**
 * @typedef {object} Text
 * @property {string} piece What is repeated.
 * @property {number} [units] How many units one piece counts as, if not its characters.
 * @property {string} [opening] The cursor is after it.
 * @property {string} [closing]
 * @property {boolean} [isWhole] There is no cursor, so the step works on the whole text.
 * @property {Request['steps'][number]} [step] A sort, if left out.
 */

/**
 * @param {string} name
 * @param {Limit} limit
 * @param {string} fileName
 * @param {Text} text
 * @returns {LimitCase}
 */
function repeated(name, limit, fileName, { piece, units = piece.length, opening = '', closing = '', isWhole, step }) {
  return {
    ...limit,
    name,
    request: (size) => ({
      text: opening + piece.repeat(Math.floor(size / units)) + closing,
      fileName,
      selections: isWhole ? [] : [[opening.length, opening.length]],
      steps: [step ?? { op: 'sort' }],
    }),
  };
}

const PARSED = { limit: 20_000_000, unit: 'characters' };
const YAML_VALUES = { limit: 3_000_000, unit: 'values' };
const YAML_TOKENS = { limit: 3_000_000, unit: 'tokens' };
const MARKDOWN_BLOCKS = { limit: 1_500_000, unit: 'blocks' };
const CODE_TOKENS = { limit: 3_000_000, unit: 'tokens' };
const CODE_TREE = { limit: 2_000_000, unit: 'characters', isRefusedElsewhere: true };
const ITEMS = { limit: 50_000_000, unit: 'items' };
const SOURCE = { limit: 500_000_000, unit: 'characters', isRefusedElsewhere: true };

const TO_JSON = { op: 'convert', to: 'json' };
const BY_A = { op: 'sort', by: 'a' };
const WORDS = 'the quick brown fox jumps over the lazy dog';

/** @param {number} count */
const numbers = (count) => Array.from({ length: count }, (_, at) => at);

/** @type {LimitCase[]} */
export const limitCases = [
  repeated('YAML: records', PARSED, 'a.yaml', { piece: '- a: 2222\n  bb: xxxx\n- a: 1111\n  bb: yyyy\n', step: BY_A }),
  repeated('YAML: small mappings, compared whole', YAML_VALUES, 'a.yaml', { piece: '- {a: 2}\n- {a: 1}\n', units: 4 }),
  repeated('YAML: one value, to JSON', YAML_VALUES, 'a.yaml', {
    opening: 'a:',
    piece: '\n- {a: 1}',
    units: 2,
    isWhole: true,
    step: TO_JSON,
  }),
  repeated('YAML: full parser, brackets', YAML_TOKENS, 'a.yaml', { opening: '&x [', piece: '2,1,', closing: '0]' }),
  repeated('YAML: full parser, nested', YAML_TOKENS, 'a.yaml', { opening: '&x [', piece: '{b},[[a]],', closing: '0]' }),
  repeated('YAML: full parser, documents', YAML_TOKENS, 'a.yaml', { piece: '--- b\n--- a\n', units: 8, isWhole: true }),
  repeated('Markdown: table', PARSED, 'a.md', { opening: 'a|b\n-|-\n', piece: '2\n1\n' }),
  repeated('Markdown: blank lines', PARSED, 'a.md', { opening: '- b\n- a', piece: '\n' }),
  repeated('Markdown: list', MARKDOWN_BLOCKS, 'a.md', { piece: '- *b* words\n- *a* words\n', units: 2 }),
  repeated('Markdown: nested lists', MARKDOWN_BLOCKS, 'a.md', { piece: '- - - b\n- - - a\n', units: 10 }),
  repeated('Markdown: sections', MARKDOWN_BLOCKS, 'a.md', { piece: '# b\n# a\n', units: 2 }),
  repeated('Code: strings', PARSED, 'a.ts', { opening: 'x = [', piece: "'bbbbbbbbbbb','aaaaaaaaaaa',", closing: ']' }),
  repeated('Code: numbers', CODE_TOKENS, 'a.ts', { opening: 'x = [', piece: '2,1,', closing: '0]' }),
  repeated('Code: SQL', CODE_TOKENS, 'a.sql', { opening: 'select 1 where a in (', piece: '2,1,', closing: '0)' }),
  repeated('Code: syntax tree', CODE_TREE, 'a.ts', { opening: 'x = [', piece: '2,1,', closing: '0]' }),
  repeated('Code: settings', { limit: 1_000_000, unit: 'lines' }, '.env', { piece: 'b=2\na=1\n', units: 2 }),
  repeated('Code: Dockerfile', { limit: 2_000_000, unit: 'characters' }, 'Dockerfile', {
    opening: 'RUN apt-get install b',
    piece: ' b a',
  }),
  repeated('Items: lines', ITEMS, 'a.txt', { piece: 'b\na\n', units: 2 }),
  repeated('Items: JSON', ITEMS, 'a.json', { opening: '[', piece: '2,1,', units: 2, closing: '0]' }),
  repeated('Source: lines', SOURCE, 'a.txt', { piece: `b ${WORDS}\na ${WORDS}\n` }),
  repeated('Source: CSV', SOURCE, 'a.csv', { opening: 'a,b\n', piece: `2,${WORDS}\n1,${WORDS}\n`, step: BY_A }),
  repeated('Source: JSON', SOURCE, 'a.json', {
    opening: '[',
    piece: `{"a":2,"b":"${WORDS}"},{"a":1,"b":"${WORDS}"},`,
    closing: '{"a":0}]',
    step: BY_A,
  }),
  {
    name: 'Built: items',
    limit: 5_000_000,
    unit: 'items',
    request: (size) => ({
      text: JSON.stringify([numbers(1000), numbers(Math.floor(size / 1000))]),
      fileName: 'a.json',
      steps: [{ op: 'combinations' }],
    }),
  },
  {
    name: 'Built: members of transpose',
    limit: 3_000_000,
    unit: 'members',
    request: (size) => ({
      text: JSON.stringify(numbers(Math.floor(size / 2)).map((id) => ({ id, name: `item ${id}` }))),
      fileName: 'a.json',
      steps: [{ op: 'transpose' }],
    }),
  },
  {
    name: 'Built: cells of transpose',
    limit: 10_000_000,
    unit: 'cells',
    request: (size) => ({
      text: `${numbers(1000).join(',')}\n`.repeat(Math.floor(size / 1000)),
      fileName: 'a.csv',
      steps: [{ op: 'transpose' }],
    }),
  },
];
