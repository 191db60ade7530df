import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forAll } from './helpers';
import { block, blockLines, check, fixOnce } from './keepSortedHelpers';

const SORTING = [
  'case=no',
  'numeric=yes',
  'order=desc',
  'prefix_order=b,,a',
  'by_regex=(\\d+)',
  'block=yes',
  'newline_separated=yes',
  'newline_separated=2',
  'remove_duplicates=no',
  'remove_duplicates=keep_first_comment',
  'remove_duplicates=merge_comments',
];
const GROUPING = [
  'group=no',
  'sticky_comments=no',
  'sticky_prefixes=B',
  'group_start_regex=^a',
  'group_end_regex=;$',
  'group_prefixes=and',
  'skip_lines=1',
  'skip_lines=-1',
];
const ANY_LINES = [
  'a',
  'b',
  'B',
  'a,',
  'b,',
  'b;',
  '  a',
  '  z',
  '',
  ' ',
  '# x',
  '  # y',
  '{',
  '}',
  '"',
  'and',
  'a, # x',
];

const optionsFrom = (options) => fc.shuffledSubarray(options, { maxLength: 3 }).map((chosen) => chosen.join(' '));
const indented = (lines) => lines.map((line) => line && `  ${line}`);

/** The lines of a block whose items start in one column, as in a real file. An item may hold a block of its own. */
function tidyBlock(depth) {
  const details = [fc.constant([]), fc.constant(['x']), fc.constant(['(', '', ')'])];
  const item = fc
    .tuple(
      fc.subarray(['# one', '# two']),
      fc.constantFrom('a', 'A', 'b', 'a2', 'a02', 'a10', 'é', '😀'),
      fc.oneof(...details, ...(depth > 0 ? [tidyBlock(depth - 1)] : [])),
      fc.subarray(['']),
    )
    .map(([comments, name, detail, blanks]) => [...comments, name, ...indented(detail), ...blanks]);
  return fc
    .tuple(optionsFrom(SORTING), fc.array(item, { maxLength: 5 }))
    .map(([options, items]) => blockLines(options, items.flat()));
}

const anyOptions = optionsFrom([...SORTING, ...GROUPING]);
const anyLines = fc.array(fc.constantFrom(...ANY_LINES), { maxLength: 10 });

/** The lines with text, in a fixed order, and without the commas and spaces that may move. */
function contentOf(text) {
  const lines = text.split('\n').map((line) => line.replace(/[,\s]/g, ''));
  return lines.filter((line) => line !== '').sort();
}

describe('keep-sorted: properties', () => {
  it('leaves nothing to fix in tidy blocks, nested or not', () => {
    forAll(tidyBlock(2), fc.constantFrom('\n', '\r\n'), (lines, ending) => {
      assert.deepEqual(check(fixOnce(lines.join(ending))), []);
    });
  });

  it('comes to rest on any lines', () => {
    forAll(anyOptions, anyLines, (options, lines) => {
      let text = block(options, lines);
      for (let round = 0; round < lines.length; round++) text = fixOnce(text);
      assert.equal(fixOnce(text), text);
    });
  });

  it('keeps every line with remove_duplicates=no', () => {
    forAll(anyOptions, anyLines, (options, lines) => {
      const text = block(`${options} remove_duplicates=no`, lines);
      assert.deepEqual(contentOf(fixOnce(text)), contentOf(text));
    });
  });

  it('keeps a copy of every line when it removes duplicates', () => {
    forAll(anyOptions, anyLines, (options, lines) => {
      const text = block(`${options} remove_duplicates=yes`, lines);
      assert.deepEqual(new Set(contentOf(fixOnce(text))), new Set(contentOf(text)));
    });
  });

  it('orders plain lines as their UTF-8 bytes are ordered', () => {
    const word = fc.string({
      unit: fc.constantFrom('a', 'Z', '\0', 'é', '\ud7ff', '\ue000', '\uffff', '😀'),
      minLength: 1,
    });
    forAll(fc.array(word), (words) => {
      const expected = [...new Set(words)].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      assert.equal(fixOnce(block('', words)), block('', expected));
    });
  });
});
