// Steps that were made for one list do not change another.
import assert from 'node:assert/strict';
import { refuses, takeSelections } from './helpers';
import { core, prepared } from './markerHelpers';

const WRAPPED = '{"meta": {"a": 1, "b": 2}, "data": [{"k": 2}, {"k": 1}]}';
const FIRST = [{ op: 'first', n: 1 }];
const run = (more) => core.run({ text: WRAPPED, fileName: 'a.json', steps: FIRST, ...more }).text;

describe('the option objectMembers', () => {
  it('refuses the members of any object if it is false', () => {
    refuses(() => run({ objectMembers: false }), /such as data/);
    refuses(() => run({ objectMembers: false, selections: [[12, 12]] }), /not for the members/);
    refuses(() => run({ objectMembers: false, text: '{"meta": 1, "data": []}' }), /not for the members/);
    assert.equal(run({ objectMembers: false, selections: [[36, 36]] }), WRAPPED.replace(', {"k": 1}', ''));
  });

  it('is needed before replayed steps delete a list that an object wraps', () => {
    const meta = '{"meta": {"a": 1, "b": 2}}';
    refuses(() => run({ isReplayed: true }), /would delete all of data/);
    assert.equal(run({ isReplayed: true, objectMembers: true }), meta);
    assert.equal(run({}), meta);
    assert.equal(run({ isReplayed: true, steps: [{ op: 'last', n: 1 }] }), '{"data": [{"k": 2}, {"k": 1}]}');
    assert.match(run({ isReplayed: true, steps: [{ op: 'sort' }] }), /^\{"data".*"meta"/);
  });

  for (const recipe of [
    { name: 'Top', steps: FIRST, objectMembers: false },
    { name: 'Top', steps: [{ ...FIRST[0], objectMembers: false }] },
  ]) {
    it(`holds in a marker that names ${JSON.stringify(recipe)}`, () => {
      const marker = ['# collate', 'recipe Top\n'].join(': ');
      const kinds = (text) =>
        core.checkMarkers({ text, fileName: 'a.yaml', recipes: [recipe] }).map(({ kind }) => kind);
      assert.deepEqual(kinds(`${marker}\nmeta: 1\ndata:\n  - k: 2\n  - k: 1\n`), ['error']);
      assert.deepEqual(kinds(`meta: 1\n${marker}data:\n  - k: 2\n  - k: 1\n`), ['disorder']);
    });
  }
});

describe('whether an earlier run was on the list to mark', () => {
  /** `⟦…⟧` is where the earlier run's items are. */
  for (const [expected, fileName, marked, reading] of [
    [true, 'a.py', 'x = ⟦[2, «»1]⟧\ny = [2, 1]\n'],
    [false, 'a.py', 'x = ⟦[2, 1]⟧\ny = [2, «»1]\n'],
    [false, 'a.py', 'x = ⟦[[2, «»1], [4, 3]]⟧\n'],
    [true, 'a.py', 'x = ⟦[[2, «»1], [4, 3]]⟧\n', { enclosing: 2 }],
    [false, 'a.py', '⟦import os\n\nx = [2, «»1]⟧\n', { items: 'paragraph' }],
    [false, 'a.py', '⟦import os\n«»\nx = [2, 1]⟧\n', { items: 'paragraph' }],
    [true, 'a.txt', '⟦a\n«»a\n\nb\nb⟧\n', { items: 'paragraph' }],
    [true, 'a.txt', '⟦a\n«»b⟧\n'],
    [false, 'a.txt', '⟦a\n«»b\n\nc\nd⟧\n'],
    [true, 'a.yaml', 'x:\n  ⟦- a\n  - «»b⟧\ny: 1\n'],
    [false, 'a.yaml', '- a\n⟦- «»b\n- c⟧\n'],
    [true, 'a.ts', 'enum Size ⟦{\n  «»M,\n  S,\n}⟧\n'],
  ]) {
    it(`is ${expected} in ${JSON.stringify(marked)} with ${JSON.stringify(reading)}`, async () => {
      const request = { fileName, ...takeSelections(marked.replace(/[⟦⟧]/g, '')), ...reading, steps: [] };
      const earlier = takeSelections(marked.replace('«»', '').replace('⟦', '«').replace('⟧', '»'));
      await prepared(request);
      assert.equal(core.isSameList({ ...request, earlierSelections: earlier.selections }), expected);
    });
  }
});
