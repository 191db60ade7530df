import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, forAll, refuses } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

function parseLeniently(text) {
  const errors = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  return errors.length === 0 ? { value } : undefined;
}

const space = fc.constantFrom('', ' ', '\n', '\n\n  ', '\r\n\t');
const trivia = fc.array(fc.oneof(space, fc.constantFrom('/* a, ] */', '// b, "\n', '/* c\n d */')), { maxLength: 3 });
const element = fc.record({ before: trivia, value: fc.json({ maxDepth: 2 }), after: trivia });

function arrayText(elements, closing) {
  const inside = elements.map(({ before, value, after }) => before.join('') + value + after.join('')).join(',');
  return `[${inside}${elements.length > 0 ? closing : ''}]`;
}

describe('JSON', () => {
  it('parses to exactly the chosen items after any permutation or subset, whatever the comments', () => {
    const closing = fc.constantFrom('', ',', ', // e\n', ',\n// f\n');
    forAll(withPositions(fc.array(element, { maxLength: 6 })), closing, ([elements, positions], end) => {
      const text = arrayText(elements, end);
      assert.equal(rearrange('a.jsonc', text, [...elements.keys()]), text);
      const { value } = parseLeniently(text);
      const written = rearrange('a.jsonc', text, positions);
      assert.deepEqual(parseLeniently(written), { value: positions.map((at) => value[at]) });
      const comments = (one) => one.match(/\/\* a|\/\/ b|\/\* c|\/\/ e|\/\/ f/g)?.sort();
      if (positions.length === elements.length) assert.deepEqual(comments(written), comments(text));
    });
  });

  it('accepts exactly what jsonc-parser accepts', () => {
    const token = fc.constantFrom(
      ...'[]{},: \n',
      '"a"',
      '"\\u00e"',
      '"\\n"',
      '1',
      '-',
      '01',
      '1.',
      '1e5',
      'null',
      'nul',
      '//',
      '/**/',
    );
    forAll(fc.array(token, { maxLength: 8 }), (tokens) => {
      const text = `[${tokens.join('')}]`;
      if (parseLeniently(text)) assert.equal(run({ text, format: 'json', steps: [] }).text, text);
      else refuses(() => run({ text, format: 'json', steps: [] }), /^Line \d+, column \d+: invalid JSON/);
    });
  });

  for (const [text, message] of [
    ['[1 2]', /Line 1, column 4: .*expected "," or "\]" but found "2"/],
    ['[\r\n"a]', /Line 2, column 1: .*string is never closed/],
    ["{'a': 1}", /name in double quotes/],
    ['[1,\u00a02]', /U\+00A0/],
    ['[1] 2', /column 5: .*end of the text/],
    ['{},\n{}', /column 3: .*end of the text/],
    ['[1, /* x', /comment is never closed/],
    ['', /text ends/],
    ['42', /single value/],
  ]) {
    it(`names the fault in ${JSON.stringify(text)}`, () => refuses(() => apply('a.json', text, 'sort'), message));
  }

  it('moves items of any depth, and names the limit where it must compare them', () => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000);
    assert.equal(apply('a.json', `[${deep}, 1]`, { op: 'last', n: 1 }), '[1]');
    refuses(() => apply('a.json', `[${deep}, 1]`, 'unique'), /limit of 500 levels/);
  });

  it('drops a comment with its item, and keeps those that belong to none', () => {
    const text = '[ // head\n  1, // one\n  // again\n  1, // dup\n  2\n  // tail\n]';
    assert.equal(apply('a.jsonc', text, 'unique'), '[ // head\n  1, // one\n  2\n  // tail\n]');
    assert.equal(apply('a.jsonc', text, { op: 'first', n: 0 }), '[ // head\n  // tail\n]');
  });

  it('never lets a line comment swallow the bracket', () => {
    assert.equal(apply('a.jsonc', '[2, // two\n 1]', 'sort'), '[1,\n 2 // two\n]');
  });

  it('keeps the lines of a wrapped array when items go', () => {
    assert.equal(apply('a.json', '[1, 2, 1,\n 3, 4]', 'unique'), '[1, 2,\n 3, 4]');
  });

  it('writes new records in the indentation and line endings of the document', () => {
    const text = '{\r\n\t"xs": [«»\r\n\t\t{\r\n\t\t\t"k": 1.0\r\n\t\t}\r\n\t]\r\n}';
    assert.equal(
      apply('a.json', text, { op: 'group', by: 'k' }),
      '{\r\n\t"xs": {\r\n\t\t"1.0": [\r\n\t\t\t{\r\n\t\t\t\t"k": 1.0\r\n\t\t\t}\r\n\t\t]\r\n\t}\r\n}',
    );
    assert.equal(apply('a.json', '[2,1]', 'sortIndexed'), '[{"index":1,"value":1},{"index":0,"value":2}]');
  });

  it('takes comments along into groups', () => {
    assert.equal(
      apply('a.jsonc', '[\n  // first\n  "a",\n  "a" // second\n]', 'group'),
      '{\n  "a": [\n    // first\n    "a",\n    "a" // second\n  ]\n}',
    );
  });

  it('takes comments and trailing commas from another list only where they are allowed', () => {
    const union = { op: 'union', with: { text: '[{"u": "//x", /* c */ "n": 1.0,}, 2 /* d */]', fileName: 'b.jsonc' } };
    assert.equal(apply('a.json', '[0, 1]', union), '[0, 1, {"u": "//x", "n": 1.0}, 2]');
    assert.equal(apply('a.jsonc', '[0, 1]', union), '[0, 1, {"u": "//x", /* c */ "n": 1.0,}, 2]');
  });
});
