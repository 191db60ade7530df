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
const BUILT_ITEMS = { limit: 5_000_000, unit: 'items' };
const BUILT_CELLS = { limit: 20_000_000, unit: 'cells' };
const SOURCE = { limit: 500_000_000, unit: 'characters', isRefusedElsewhere: true };

const TO_JSON = { op: 'convert', to: 'json' };
const BY_A = { op: 'sort', by: 'a' };
const WORDS = 'the quick brown fox jumps over the lazy dog';

/** @param {number} count */
const numbers = (count) => Array.from({ length: count }, (_, at) => at);

/**
 * @param {number} count
 * @param {(at: number) => string} line
 */
const lines = (count, line) => Array.from({ length: Math.floor(count) }, (_, at) => `${line(at)}\n`).join('');

/**
 * A case of one step that builds its result.
 * @param {string} name
 * @param {Limit} limit
 * @param {string} fileName
 * @param {(size: number) => [text: string, step: Request['steps'][number]]} make
 * @returns {LimitCase}
 */
function built(name, limit, fileName, make) {
  return {
    ...limit,
    name,
    request(size) {
      const [text, step] = make(size);
      return { text, fileName, steps: [step] };
    },
  };
}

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
  repeated('Items: chunks of one', ITEMS, 'a.json', {
    opening: '[',
    piece: '2,1,',
    units: 2,
    closing: '0]',
    step: { op: 'chunk', size: 1 },
  }),
  repeated('Source: lines', SOURCE, 'a.txt', { piece: `b ${WORDS}\na ${WORDS}\n` }),
  repeated('Source: CSV', SOURCE, 'a.csv', { opening: 'a,b\n', piece: `2,${WORDS}\n1,${WORDS}\n`, step: BY_A }),
  repeated('Source: JSON', SOURCE, 'a.json', {
    opening: '[',
    piece: `{"a":2,"b":"${WORDS}"},{"a":1,"b":"${WORDS}"},`,
    closing: '{"a":0}]',
    step: BY_A,
  }),
  built('Built items: combinations', BUILT_ITEMS, 'a.json', (size) => [
    JSON.stringify([numbers(1000), numbers(Math.floor(size / 1000))]),
    { op: 'combinations' },
  ]),
  built('Built items: join', BUILT_ITEMS, 'a.csv', (size) => [
    `id,a\n${lines(size / 1000, (at) => `1,${at}`)}`,
    { op: 'join', by: 'id', with: { text: `id,b\n${lines(1000, (at) => `1,${at}`)}` } },
  ]),
  built('Built items: ranges', BUILT_ITEMS, 'a.json', (size) => [`["1-${size}"]`, { op: 'ranges', action: 'expand' }]),
  built('Built items: keyBy', BUILT_ITEMS, 'a.json', (size) => [
    JSON.stringify(numbers(size).map((id) => ({ id }))),
    { op: 'keyBy', by: 'id', value: 'id', shape: 'array' },
  ]),
  built('Built items: unpivot', BUILT_ITEMS, 'a.csv', (size) => [
    `id,a\n${lines(size, (at) => `${at},1`)}`,
    { op: 'unpivot', keep: ['id'] },
  ]),
  built('Built items: explode', BUILT_ITEMS, 'a.csv', (size) => [
    `id,tags\n${lines(size / 2, (at) => `${at},a;b`)}`,
    { op: 'explode', field: 'tags', separator: ';' },
  ]),
  built('Built items: pad', BUILT_ITEMS, 'a.json', (size) => ['[1]', { op: 'first', n: size, pad: 0 }]),
  built('Built cells: combinations', BUILT_CELLS, 'a.json', (size) => [
    JSON.stringify([10, 10, 10, 2, Math.floor(size / 10_000)].map(numbers)),
    { op: 'combinations' },
  ]),
  built('Built cells: zip', BUILT_CELLS, 'a.json', (size) => [
    JSON.stringify([numbers(Math.floor(size / 2)), numbers(Math.floor(size / 2))]),
    { op: 'zip' },
  ]),
  built('Built cells: chunk', BUILT_CELLS, 'a.json', (size) => [
    JSON.stringify(numbers(Math.floor(size / 4))),
    { op: 'chunk', size: 4, step: 1 },
  ]),
  built('Built cells: pivot, every cell filled', BUILT_CELLS, 'a.csv', (size) => [
    `k,m,v\n${lines(Math.floor(size / 1000) * 999, (at) => `${Math.floor(at / 999)},${at % 999},1`)}`,
    { op: 'pivot', by: 'k', across: 'm', field: 'v' },
  ]),
  built('Built cells: pivot, one column', BUILT_CELLS, 'a.csv', (size) => [
    `k,m,v\n${lines(size / 2, (at) => `${at},a,1`)}`,
    { op: 'pivot', by: 'k', across: 'm', field: 'v', stat: 'sum' },
  ]),
  built('Built cells: unpivot', BUILT_CELLS, 'a.csv', (size) => [
    `a,b,c,d\n${lines(size / 5, (at) => `${at},1,2,3`)}`,
    { op: 'unpivot', keep: ['a', 'b', 'c'] },
  ]),
  built('Built cells: nested, to columns', BUILT_CELLS, 'a.jsonl', (size) => [
    lines(size / 4, () => '{"a":{"b":1,"c":[2,3,4]}}'),
    { op: 'convert', to: 'csv', nested: true },
  ]),
  built('Built cells: nested, from columns', BUILT_CELLS, 'a.jsonl', (size) => [
    lines(size / 4, () => '{"a.b":1,"a.c":2,"d[0]":3,"d[1]":4}'),
    { op: 'convert', to: 'jsonl', nested: true },
  ]),
  built('Built cells: transpose of JSON', { limit: 3_000_000, unit: 'members' }, 'a.json', (size) => [
    JSON.stringify(numbers(Math.floor(size / 2)).map((id) => ({ id, name: `item ${id}` }))),
    { op: 'transpose' },
  ]),
  built('Built cells: transpose of a table', { limit: 10_000_000, unit: 'cells' }, 'a.csv', (size) => [
    `${numbers(1000).join(',')}\n`.repeat(Math.floor(size / 1000)),
    { op: 'transpose' },
  ]),
];
