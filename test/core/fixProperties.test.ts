// A fix loses nothing. The items here are told apart by little else than their indentation, line breaks and spaces.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forAll } from './helpers';
import { core, prepared } from './markerHelpers';

/** No two items of one file mean the same. Each starts with the file's `lead`, and no other line does. */
const FILES = [
  {
    fileName: 'a.yaml',
    around: ['z: [2, 1]\nlist:\n', 'a: 1\n'],
    comment: '  # %',
    lead: '  - ',
    items: ['a:\n      b: 1', 'a:\n    b: 1', '|\n    x\n    y', '|\n    x y', '|\n    x\n      y', 'x', 'X', '"x "'],
  },
  {
    fileName: 'a.py',
    around: ['x = [\n', ']\ny = [2, 1]\n'],
    comment: '  # %',
    lead: '  "',
    items: ['""a\n    b""",', '""a\n      b""",', '""a b""",', '""a\n\n    b""",', 'a  b",', 'A b",', 'ab",'],
  },
  {
    fileName: 'a.ts',
    around: ['const x = [\n', '];\nf([2, 1]);\n'],
    comment: '  // %',
    lead: '  `',
    items: ['a\n    b`,', 'a\n     b`,', 'a b`,', 'a  b`,', 'a.\n    b`,', 'a.b`,', ' a b`,', 'é`,'],
  },
  {
    fileName: 'a.md',
    around: ['# Title\n\n', '\nText.\n'],
    comment: '<!-- % -->',
    lead: '- ',
    items: ['a\n  - b\n  - c', 'a\n  - b\n    - c', 'a- b- c', 'a\n  - b', 'a', 'A', 'b'],
  },
  {
    fileName: 'a.txt',
    around: ['z\n', '\nb\na\n'],
    comment: '# %',
    lead: 'x',
    items: ['', ' a', '  a', '\ta', 'a', 'A', '1', '01', '1.0'],
  },
];

/** What stands above the items, what below, and whether repeats are dropped. */
const MARKERS = [
  ...['sort', 'sortDescending', 'sort as=length', 'sort ignoreCase', 'reverse, sort as=codepoint'].map((steps) => ({
    above: `collate: ${steps}`,
  })),
  ...['unique', 'unique, sort', 'unique keep=last'].map((steps) => ({ above: `collate: ${steps}`, dedupes: true })),
  ...['', 'case=no', 'numeric=yes', 'order=desc', 'by_regex=\\w'].flatMap((options) =>
    ['no', 'yes', 'keep_first_comment', 'merge_comments'].map((rule) => ({
      above: `keep-sorted start remove_duplicates=${rule} ${options}`.trim(),
      below: 'keep-sorted end',
      dedupes: rule !== 'no',
    })),
  ),
];

/** The items after a fix, cut out of the text without any of Collate's readers. All around them must be as it was. */
function itemsAfterFix({ fileName, around, comment, lead }, { above, below }, items, ending) {
  const line = (words) => (words === undefined ? '' : `${comment.replace('%', words)}\n`);
  const [head, tail] = [around[0] + line(above), line(below) + around[1]];
  const text = (head + items.map((item) => `${lead}${item}\n`).join('') + tail).replaceAll('\n', ending);
  const fixed = core.applyEdits(text, core.fixMarkers({ fileName, text }).edits).replaceAll(ending, '\n');
  assert.ok(fixed.startsWith(head) && fixed.endsWith(tail), fixed);
  const [nothing, ...found] = `\n${fixed.slice(head.length, -tail.length - 1)}`.split(`\n${lead}`);
  assert.equal(nothing, '');
  return found;
}

/** `expected` gives the items that must be there after a fix, in any order. */
async function holds(file, markers, expected) {
  await prepared({ fileName: file.fileName, text: '' });
  const lists = fc.array(fc.constantFrom(...file.items), { minLength: 2, maxLength: 8 });
  let changes = 0;
  forAll(fc.constantFrom(...markers), lists, fc.constantFrom('\n', '\r\n'), (marker, items, ending) => {
    const after = itemsAfterFix(file, marker, items, ending);
    assert.deepEqual(after.toSorted(), expected(items).toSorted());
    if (after.join() !== items.join()) changes++;
  });
  assert.ok(changes > 0, 'No fix changed anything.');
}

for (const [kind, isOfKind] of [
  ["Collate's own marker", ({ below }) => below === undefined],
  ['a block of keep-sorted', ({ below }) => below !== undefined],
]) {
  describe(`the fix of ${kind}`, () => {
    const [deduping, reordering] = [true, false].map((wanted) =>
      MARKERS.filter(isOfKind).filter(({ dedupes = false }) => dedupes === wanted),
    );
    for (const file of FILES) {
      it(`keeps every item of ${file.fileName} if it only reorders`, () => holds(file, reordering, (items) => items));

      it(`drops only exact repeats of ${file.fileName} if it dedupes`, () =>
        holds(file, deduping, (items) => [...new Set(items)]));
    }
  });
}
