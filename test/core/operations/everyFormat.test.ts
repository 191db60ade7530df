import assert from 'node:assert/strict';
import { operations } from '../../../src/core/catalogue';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, requestFor } from '../helpers';

const RECORDS = {
  'a.json': '[{"k": "b", "n": 2, "of": 1}, {"k": "a", "n": 1, "of": 9}, {"k": "b", "n": 3, "of": 2}]',
  'a.jsonl': '{"k": "b", "n": 2, "of": 1}\n{"k": "a", "n": 1, "of": 9}\n{"k": "b", "n": 3, "of": 2}\n',
  'a.csv': 'k;n;of\r\nb;2;1\r\na;1;9\r\nb;3;2\r\n',
  'a.md': '| k | n | of |\n|---|---|---|\n| b | 2 | 1 |\n| a | 1 | 9 |\n| b | 3 | 2 |\n',
  'a.yaml': '- k: b\n  n: 2\n  of: 1\n- {k: a, n: 1, of: 9}\n- k: b # c\n  n: 3\n  of: 2\n',
  'a.ts': "[{k: 'b', n: 2, of: 1}, {k: 'a', n: 1, of: 9}, {k: 'b', n: 3, of: 2}]",
};
const OTHER = { text: 'k,m\nb,7\nc,8', fileName: 'b.csv' };
const SAME = { text: 'k,n,of\nc,0,0', fileName: 'b.csv' };
const where = 'n > 1';
const NEAR_SPELLINGS = { op: 'set', field: 'k', expr: 'k == "b" ? "Porto" : "porto"' };
const TWO_PARTS = { op: 'set', field: 'k', expr: 'k == "b" ? "x-y" : "z-w"' };

/** Steps that end in plain records, whose value must not depend on the format. A step without `op` is the operation's own. */
const STEPS = {
  sort: [{ by: 'n' }],
  sortIndexed: [{ by: 'n' }, 'restoreOrder'],
  restoreOrder: ['reverse', 'number', {}],
  number: [{}, { op: 'pluck', fields: ['index'] }],
  reverse: [{}],
  shuffle: [{ seed: 1 }],
  reorder: [{ by: 'k', with: OTHER }],
  sortByParent: [{ id: 'n', parent: 'of' }],
  move: [{ where, to: -1 }],
  insert: [{ by: 'n', with: SAME }],
  unique: [{ by: 'k' }],
  duplicates: [{ by: 'k' }],
  occurring: [{ by: 'k' }],
  count: [{ by: 'k' }],
  mostCommon: [{ by: 'k' }],
  similar: [NEAR_SPELLINGS, { by: 'k' }, { op: 'pluck', fields: ['value', 'count'] }],
  unify: [NEAR_SPELLINGS, { field: 'k' }],
  intersect: [{ by: 'k', with: OTHER }],
  difference: [{ by: 'k', with: OTHER }],
  symmetricDifference: [{ by: 'k', with: SAME }],
  union: [{ with: SAME }],
  commonToMost: [{ by: 'k', with: OTHER }],
  mostOverlap: [{ with: { text: '9' } }],
  compare: [{ by: 'k', with: OTHER }],
  join: [{ by: 'k', with: OTHER }],
  update: [{ by: 'k', set: { n: 'm' }, with: OTHER }],
  interleave: [{ with: SAME }],
  zip: [{ with: SAME }, { op: 'check', where: 'true' }],
  combinations: [{ with: OTHER }, { op: 'check', where: 'true' }],
  first: [{ n: 1, by: 'n' }],
  last: [{ n: 1, per: 'k' }],
  slice: [{ start: 1 }],
  pick: [{ indexes: [2, 0] }],
  filter: [{ where }],
  partition: [{ where }],
  indexesOf: [{ where }, { op: 'summarize' }],
  min: [{ by: 'n' }],
  max: [{ by: 'n' }],
  nearest: [{ by: 'n', to: 9 }],
  check: [{ where }],
  subsetSum: [{ by: 'n', target: 4 }],
  group: [{ by: 'k', value: 'n' }, 'flatten', { op: 'summarize', stats: ['sum', 'min', 'max'] }],
  summarize: [{ by: 'k', field: 'n' }],
  describe: [{}, { op: 'pluck', fields: ['field', 'type', 'missing', 'distinct'] }],
  pivot: [{ by: 'of', across: 'k', field: 'n' }],
  unpivot: [{ keep: 'k' }],
  keyBy: [{ by: 'n' }],
  pluck: [{ fields: ['n', 'k'] }],
  set: [{ field: 'twice', expr: 'n * 2' }],
  rename: [{ names: { n: 'of', of: 'n' } }],
  omit: [{ fields: ['of'] }],
  split: [TWO_PARTS, { field: 'k', separator: '-', into: ['k', 'rest'] }],
  explode: [TWO_PARTS, { field: 'k', separator: '-' }],
  fill: [{ op: 'set', field: 'k', expr: 'null', where: 'n == 1' }, { fields: ['k'] }],
  chunk: [{ size: 2 }],
  neighbours: [{}],
  flatten: [{ depth: 0 }],
  nest: [{}],
  transpose: [{}, { op: 'first', n: 0 }, 'check'],
  ranges: [{ op: 'pluck', field: 'n' }, { action: 'expand' }, 'summarize'],
  convert: [{ to: 'yaml' }],
};

describe('operations on every format', () => {
  const asJson = (fileName, text) =>
    JSON.parse(computeDocument(requestFor(fileName, text, { op: 'convert', to: 'json' })).text);

  it('are all listed here', () => {
    assert.deepEqual(Object.keys(STEPS).sort(), operations.map(({ id }) => id).sort());
  });

  for (const [op, parts] of Object.entries(STEPS)) {
    const steps = parts.map((part) => (typeof part === 'string' ? part : { op, ...part }));
    it(`${op} gives the same records, alone and in place`, () => {
      const expected = JSON.parse(apply('a.json', RECORDS['a.json'], ...steps, { op: 'convert', to: 'json' }));
      for (const [fileName, text] of Object.entries(RECORDS)) {
        const alone = computeDocument(requestFor(fileName, text, ...steps));
        assert.deepEqual(asJson(`result.${alone.extension}`, alone.text), expected, `${fileName} alone`);
        const inPlace = asJson(
          ['a.jsonl', 'a.ts'].includes(fileName) && op !== 'convert' ? fileName : `result.${alone.extension}`,
          apply(fileName, text, ...steps),
        );
        assert.deepEqual(
          fileName === 'a.jsonl' && !Array.isArray(expected) ? inPlace[0] : inPlace,
          expected,
          `${fileName} in place`,
        );
      }
    });
  }
});
