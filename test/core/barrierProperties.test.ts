// Runs random pipelines on lists with barriers. Every item holds a word of its own, so the places of those words in the text
// show what passed what, and nothing here asks the core where the barriers are.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forAll, requestFor } from './helpers';
import { core } from './markerHelpers';
import { loadGrammars, run } from './withGrammars';

/** Words that end in `x` are barriers. */
const OWN = ['ak', 'ck', 'ek', 'gk', 'ik', 'bx', 'fx'];
const INNER = ['mk', 'ok', 'qk', 'nx'];
/** Each step of a pipeline adds other words, so that no word stands twice. */
const ADDED = ['p', 'q', 'r'].map((step) => ['d', 'h', 'z'].map((letter) => letter + step));
const isBarrier = (word) => word.endsWith('x');

const lines = (items) => items.map((item) => `${item}\n`).join('');
const record = (word) => `{ k: '${word}', n: ${word.charCodeAt(0) % 7} }`;
const object = (items) => `{\n${lines(items.map((item) => `  ${item},`))}}`;
const IN_OBJECT = { alone: object, whole: (items) => `const o = ${object(items)};\n` };
const spread = (word) => `...${word}`;
const block = (mark, item) => (word) =>
  `${mark} keep-sorted start ${word}\n${item(`${word}y`)}\n${mark} keep-sorted end`;
const row = (word) => `${word},${word.charCodeAt(0) % 7}`;

/**
 * `item` and `barrier` write one word, and `whole` the file around them. `hasFields` means records with `k` and `n`.
 * `inner` puts a second list, for deep sorts, into the first item. `last` is a row that only sorts are held to.
 * `alone` writes the file of another list, which has no cursor.
 */
const LISTS = {
  'spreads in an object': { fileName: 'a.js', item: (word) => `${word}: 1`, barrier: spread, ...IN_OBJECT },
  'spreads among records': {
    fileName: 'a.ts',
    item: (word) => `${word}: ${record(word)}`,
    barrier: spread,
    ...IN_OBJECT,
    hasFields: true,
  },
  'spreads in a nested object': {
    fileName: 'a.js',
    item: (word, inner = '1') => `${word}: ${inner}`,
    inner: (words) => `{ ${words.map((word) => (isBarrier(word) ? spread(word) : `${word}: 1`)).join(', ')} }`,
    barrier: spread,
    ...IN_OBJECT,
  },
  'spreads without a grammar': {
    fileName: 'a.dart',
    takesNoOthers: true,
    item: (word) => `"${word}": 1`,
    barrier: spread,
    ...IN_OBJECT,
  },
  '! patterns': {
    fileName: '.gitignore',
    item: (word) => word,
    barrier: (word) => `!${word}`,
    whole: lines,
  },
  'a default case': {
    fileName: 'a.js',
    item: (word) => `case '${word}':\n    return 1;`,
    barrier: (word) => `default:\n    return ${word};`,
    whole: (items) => `function f() {\n switch (v) {\n${lines(items.map((item) => `  ${item}`))} }\n}\n`,
    takesNoOthers: true,
    maxBarriers: 1,
  },
  'imports for their side effects': {
    fileName: 'a.ts',
    item: (word) => `import ${word} from '${word}';`,
    barrier: (word) => `import '${word}';`,
    whole: lines,
  },
  'keep-sorted among lines': {
    fileName: 'a.txt',
    item: (word) => word,
    barrier: block('#', (word) => word),
    whole: lines,
    hasFlatGroups: true,
    isMarked: true,
  },
  'keep-sorted among records': {
    fileName: 'a.yaml',
    item: (word) => `- ${record(word)}`,
    barrier: block('#', (word) => `- ${record(word)}`),
    whole: lines,
    hasFields: true,
    isMarked: true,
  },
  'keep-sorted in an array': {
    fileName: 'a.ts',
    item: (word) => `${record(word)},`,
    barrier: block('//', (word) => `${record(word)},`),
    alone: (items) => `[${items.join(' ')}]`,
    whole: (items) => `const a = [\n${lines(items)}];\n`,
    hasFields: true,
    isMarked: true,
  },
  'a Total row in CSV': {
    fileName: 'a.csv',
    item: row,
    whole: (items) => `k,n\n${lines(items)}`,
    last: 'Total,9',
    maxBarriers: 0,
    hasFlatGroups: true,
    hasFields: true,
  },
  'a Total row in Markdown': {
    fileName: 'a.md',
    item: (word) => `| ${row(word).replace(',', ' | ')} |`,
    whole: (items) => `| k | n |\n| - | - |\n${lines(items)}`,
    last: '| Total | 9 |',
    maxBarriers: 0,
    hasFlatGroups: true,
    hasFields: true,
  },
};

/** The ways to call each operation on a list. An operation that needs fields has none for a list without them. */
function callsFor(list, newWords) {
  const other = (words) => ({
    with: {
      fileName: list.fileName,
      text: (list.alone ?? list.whole)(words.map((word) => list.item(word))),
    },
  });
  const [added, shared] = [other(newWords), other(['ik', 'ck', 'ak'])];
  const ifFields = (...calls) => (list.hasFields ? calls : []);
  return {
    sort: [{}, { order: 'desc' }, { deep: true }, { deep: true, order: 'desc' }, ...ifFields({ by: 'n' })],
    reverse: [{}],
    shuffle: [{ seed: 1 }, { seed: 2 }, { seed: 3, n: 4 }],
    reorder: [{ indexes: [2, 0] }, shared],
    sortByParent: ifFields({ id: 'k', parent: 'n' }),
    move: [
      { where: 'index == 0', to: -1 },
      { where: 'index == 2', to: 0 },
    ],
    insert: [added, { ...added, at: 0 }, { ...added, at: 2 }],
    unique: [{}, ...ifFields({ by: 'n', keep: 'last' })],
    duplicates: ifFields({ by: 'n' }),
    occurring: [{ max: 1 }],
    unify: list.hasFields ? [{ field: 'k' }] : [{}],
    intersect: [shared],
    difference: [shared],
    symmetricDifference: [added],
    union: [added],
    mostOverlap: [shared],
    update: ifFields({ ...shared, by: 'k', set: { m: 'n' } }),
    interleave: [added],
    first: [{ n: 4 }, ...ifFields({ n: 4, by: 'n' })],
    last: [{ n: 4 }, ...ifFields({ n: 4, by: 'n' })],
    slice: [{ start: 1 }, { step: 2 }, { step: -1 }],
    pick: [{ indexes: [2, 1, 0] }, { indexes: [1], invert: true }],
    filter: [{ where: 'index != 1' }, { contains: 'ck', invert: true }],
    min: [{}, ...ifFields({ by: 'n' })],
    max: [{}, ...ifFields({ by: 'n' })],
    nearest: ifFields({ by: 'n', to: 3 }),
    subsetSum: ifFields({ by: 'n', target: 7, tolerance: 3 }),
    // Most other lists nest their groups, which makes new lists.
    group: list.hasFlatGroups ? [{ by: { expr: 'index % 2' } }] : [],
    set: ifFields({ field: 'm', expr: 'index' }, { field: 'n', expr: '5 - index', where: 'index < 2' }),
    rename: ifFields({ names: { n: 'm' } }),
    omit: ifFields({ fields: ['n'] }),
    split: ifFields({ field: 'k', separator: '-', into: ['k', 'rest'] }),
    explode: ifFields({ field: 'k', separator: '-' }),
    fill: ifFields({ fields: ['n'] }),
    // In another format the items no longer mean what they did.
    convert: [],
  };
}

function stepsFor(list, newWords) {
  return Object.entries(callsFor(list, newWords))
    .flatMap(([op, calls]) => calls.map((options) => ({ op, ...options })))
    .filter((step) => !(list.takesNoOthers && step.with));
}

/** The faults lie where one step builds a new list and a later one orders it, so those steps come up more often. */
function anyOf(steps) {
  const among = (...ops) => fc.constantFrom(...steps.filter(({ op }) => ops.includes(op)));
  return fc.oneof(fc.constantFrom(...steps), among('sort', 'reverse'), among('union', 'insert', 'set', 'move'));
}

/** The file, with the cursor at the start of the first item that is no comment. */
function withCursor(list, items) {
  return list.whole(items.with(0, items[0].replace(/^(?:.*keep-sorted.*\n)?/, '$&«»')));
}

function fileOf(list, own, inner) {
  const holder = own.find((word) => !isBarrier(word));
  const write = (word) =>
    isBarrier(word) ? list.barrier(word) : list.item(word, word === holder ? list.inner?.(inner) : undefined);
  return withCursor(list, [...own.map(write), ...(list.last ? [list.last] : [])]);
}

const placeOf = (text, word) => text.search(new RegExp(`\\b${word}\\b`));

/** Whether one word stands before another, or nothing if the text lacks either. */
function isBefore(text, word, other) {
  const [at, otherAt] = [placeOf(text, word), placeOf(text, other)];
  return at < 0 || otherAt < 0 ? undefined : at < otherAt;
}

/** The words that are not on the side of a barrier where they were in the first of the texts that had both. */
function crossingsAmong(texts, words, barriers) {
  return barriers.flatMap((barrier) =>
    words.flatMap((word) => {
      const sides = texts.map((text) => isBefore(text, word, barrier));
      const hasCrossed = sides.at(-1) !== undefined && sides.at(-1) !== sides.find((side) => side !== undefined);
      return hasCrossed ? `${word} passed ${barrier}` : [];
    }),
  );
}

/** `texts` has the input, and then the text after each step. */
function checkResult(list, steps, texts, { text, notes, warnings }) {
  const shown = `\n${JSON.stringify(steps)}\n${texts[0]}\n${text}\n${notes.join('\n')}`;
  const isAsRequested = steps.some(({ op }) => ['move', 'reorder', 'pick', 'group'].includes(op));
  // The user may put a new item anywhere, since it had no place before.
  const outer = crossingsAmong(texts, isAsRequested ? OWN : [...OWN, ...ADDED.flat()], OWN.filter(isBarrier));
  const inner = crossingsAmong(texts, INNER, INNER.filter(isBarrier));
  if (list.isMarked || !warnings.some((warning) => /moved ahead of/.test(warning)))
    assert.deepEqual(outer, [], `A barrier was crossed in silence${shown}`);
  assert.deepEqual(inner, [], `A deep sort crossed a barrier${shown}`);
  if (outer.length > 0 && !list.inner)
    assert.doesNotMatch(notes.join('\n'), /^(?:No \w+|Nothing) .*past|stayed/m, `A note is untrue${shown}`);

  const afterTotal = [...OWN, ...ADDED.flat()].filter((word) => isBefore(text, 'Total', word));
  if (steps.at(-1).op === 'sort' || notes.some((note) => /stayed last/.test(note)))
    assert.deepEqual(afterTotal, [], `The Total row is not last${shown}`);
}

function resultOf(request) {
  try {
    return run(request);
  } catch (problem) {
    if (problem.name !== 'CollateError') throw problem;
    return undefined;
  }
}

describe('barriers, in pipelines of one to three steps', () => {
  before(() => loadGrammars('a.js', 'a.ts'));
  const keepingItems = core.operations.filter(({ reshapes }) => !reshapes).map(({ id }) => id);

  it('are tried with every operation that keeps its items', () => {
    assert.deepEqual(Object.keys(callsFor(LISTS['a Total row in CSV'], ADDED[0])).sort(), keepingItems.toSorted());
  });

  for (const [name, list] of Object.entries(LISTS)) {
    it(`hold for ${name}`, () => {
      const stepsAt = ADDED.map((newWords) => stepsFor(list, newWords));
      const pipelines = fc
        .tuple(fc.integer({ min: 1, max: 3 }), ...stepsAt.map(anyOf))
        .map(([length, ...all]) => all.slice(0, length));
      const shuffled = (words) => fc.shuffledSubarray(words, { minLength: words.length });
      const own = shuffled(OWN.slice(0, 5 + (list.maxBarriers ?? 2)));
      const tally = { tried: 0, ran: 0, held: 0 };
      const check = (words, inner, steps) => {
        const marked = fileOf(list, words, inner);
        const results = steps.map((_, at) => resultOf(requestFor(list.fileName, marked, ...steps.slice(0, at + 1))));
        const result = results.at(-1);
        tally.tried++;
        if (!result) return;
        tally.ran++;
        if (result.notes.some((note) => /past|stayed|starts with !/.test(note))) tally.held++;
        checkResult(list, steps, [marked.replace('«»', ''), ...results.flatMap((one) => one?.text ?? [])], result);
      };
      for (const call of stepsAt[0])
        check(
          OWN.slice(0, 5 + (list.maxBarriers ?? 2))
            .sort()
            .reverse(),
          INNER,
          [call],
        );
      forAll(own, shuffled(INNER), pipelines, check);
      assert.ok(tally.ran > tally.tried * 0.6, `Only ${tally.ran} of ${tally.tried} pipelines ran`);
      assert.ok(tally.held > tally.tried * 0.1, `A barrier held an item back in only ${tally.held} pipelines`);
    });
  }
});
