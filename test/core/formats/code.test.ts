import assert from 'node:assert/strict';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, jsonList, refuses, requestFor } from '../helpers';

describe('strings in code', () => {
  for (const [fileName, written, expected] of [
    ['a.py', String.raw`"C:\Temp\Reports \$\d"`, String.raw`C:\Temp\Reports \$\d`],
    ['a.py', String.raw`"\U0001F600\033\x41\a"`, '😀\x1bA\x07'],
    ['a.js', String.raw`'a\/b\B\0\u{10FFFF}' `, 'a/bB\0\u{10FFFF}'],
    ['a.js', "'a\\\nb'", 'ab'],
    ['a.cs', String.raw`"\x0041\e\0"`, 'A\x1b\0'],
    ['a.cs', '"""\n    a\\n\n      b\n    """', 'a\\n\n  b'],
    ['a.java', String.raw`"\101\s\uu0042"`, 'A B'],
    ['a.java', '"""\n    a \n      b\\t\n    """', 'a\n  b\t\n'],
    ['a.go', String.raw`"\x41\101\u00e9"`, 'AAé'],
    ['a.rs', '"a\\\n   b\\u{e9}"', 'abé'],
    // What is not certain stays as it is written.
    ['a.go', String.raw`"\xc3\xa9"`, String.raw`"\xc3\xa9"`],
    ['a.py', String.raw`"\N{DASH}"`, String.raw`"\N{DASH}"`],
  ]) {
    it(`${fileName}: ${JSON.stringify(written)}`, () => {
      const { text } = computeDocument(requestFor(fileName, `[${written}]`, { op: 'convert', to: 'json' }));
      assert.deepEqual(JSON.parse(text), [expected]);
    });
  }

  it("are written with Rust's own escapes", () =>
    assert.equal(
      apply('a.rs', '["a"]', { op: 'union', with: jsonList(['\b\u0001\\b']) }),
      String.raw`["a", "\u{8}\u{0001}\\b"]`,
    ));
});

describe('members in code', () => {
  const setB = { op: 'set', field: 'B', expr: '2' };
  for (const [fileName, text, step, expected] of [
    ['a.py', 'x = [«»dict(a=1), {"a": 1}]', setB, 'x = [dict(a=1, B=2), {"a": 1, "B": 2}]'],
    ['a.py', 'x = [«»P(a=1, b=2)]', { op: 'pluck', fields: ['a'] }, 'x = [{"a": 1}]'],
    ['a.cs', 'var x = new[] {«» new P { A = 1 } };', setB, 'var x = new[] { new P { A = 1, B = 2 } };'],
    ['a.go', 'x := []P{«» {A: 1}}', setB, 'x := []P{ {A: 1, B: 2}}'],
    ['a.rs', 'let x = [«»P { a: 1 }];', setB, 'let x = [P { a: 1, B: 2 }];'],
  ]) {
    it(`are named as their siblings are: ${expected}`, () => assert.equal(apply(fileName, text, step), expected));
  }

  it('are refused where the language has no way to write them', () => {
    refuses(() => apply('a.py', '[P(a=1)]', { ...setB, field: 'b c' }), /does not fit/);
    refuses(() => apply('a.js', '[...b, a]', 'sortIndexed'), /does not fit/);
  });

  it('are never sorted past a spread', () => {
    assert.equal(apply('a.js', 'const {«»b, a, ...r} = x', 'sort'), 'const {a, b, ...r} = x');
    assert.equal(apply('a.rs', 'let x = P {«» b: 1, a: 2, ..d };', 'sort'), 'let x = P { a: 2, b: 1, ..d };');
    assert.equal(
      apply('a.py', '[{"d": 1, "c": 2, **r, "b": 3, "a": 4}]', { op: 'sort', deep: true }),
      '[{"c": 2, "d": 1, **r, "a": 4, "b": 3}]',
    );
  });
});

describe('a Python set', () => {
  it('is no duplicate of a list', () => assert.equal(apply('a.py', '[{1, 2}, [1, 2]]', 'unique'), '[{1, 2}, [1, 2]]'));

  it('is not emptied into a dict', () =>
    refuses(() => apply('a.py', 'x = {«»1, 2}', { op: 'first', n: 0 }), /which is a dict/));
});

describe('a literal', () => {
  it('is not reordered if its items would then be split elsewhere', () =>
    refuses(
      () => apply('a.ts', '[/,]/, d */,// c\n  2 /* d */,* d */,\n]', 'reverse'),
      /would have a different meaning/,
    ));
});
