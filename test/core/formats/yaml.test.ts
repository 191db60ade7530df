import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'yaml';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, forAll, refuses, requestFor } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const ENTRIES = [
  '- a',
  '- "b # c" # after',
  '# above\n- 1.0',
  '- k: v\n  n: [1, 2]\n  # deeper',
  '- |\n  text\n  # not a comment\n\n  more',
  '- >-\n  folded\n  text',
  '- - x\n  - y',
  '-\n  k: v',
  '- {a: 1,\n   b: 2}',
  '- plain\n  wrapped',
  '- ~',
  '-',
  '- !!str 5',
  '- k:\n  - z',
];

describe('YAML', () => {
  it('block sequences parse to exactly the chosen entries after any permutation or subset', () => {
    const style = fc.record({
      indent: fc.constantFrom('', '  '),
      eol: fc.constantFrom('\n', '\r\n'),
      gap: fc.constantFrom('\n', '\n\n'),
    });
    forAll(
      withPositions(fc.array(fc.constantFrom(...ENTRIES), { minLength: 1, maxLength: 5 })),
      style,
      ([entries, positions], { indent, eol, gap }) => {
        const marked =
          `top: 1\nxs:\n«${entries.join(gap).replace(/^(?=.)/gm, indent)}»\n# about end\nend: 2\n`.replaceAll(
            '\n',
            eol,
          );
        const text = marked.replace(/[«»]/g, '');
        const cursor = marked.replace('»', '').replace('«', '«»');
        assert.equal(rearrange('a.yaml', cursor, [...entries.keys()]), text);
        const written = rearrange('a.yaml', cursor, positions);
        assert.deepEqual(parse(written), { top: 1, xs: positions.map((at) => parse(text).xs[at]), end: 2 });
        assert.ok(written.endsWith(`# about end${eol}end: 2${eol}`));
      },
    );
  });

  it('flow sequences parse to exactly the chosen entries after any permutation or subset', () => {
    const entry = fc.constantFrom('a', '"b, c"', "'d]'", '[1, 2]', '{k: v}', 'k: v', '!!str 5', 'e#f');
    forAll(
      withPositions(fc.array(entry, { maxLength: 5 })),
      fc.constantFrom(', ', ', # c\n  ', ' ,\n  '),
      ([entries, positions], separator) => {
        const marked = `xs: [«»${entries.join(separator)}] # end\n`;
        assert.equal(rearrange('a.yaml', marked, [...entries.keys()]), marked.replace('«»', ''));
        assert.deepEqual(
          parse(rearrange('a.yaml', marked, positions)).xs,
          positions.map((at) => parse(`[${entries[at]}]`)[0]),
        );
      },
    );
  });

  it('builds records that parse to the same values as from JSON', () => {
    forAll(fc.array(fc.constantFrom(...ENTRIES), { minLength: 1, maxLength: 4 }), (entries) => {
      const text = `${entries.join('\n')}\n`;
      const pairs = parse(apply('a.yaml', text, 'sortIndexed'));
      assert.deepEqual(
        pairs.toSorted((a, b) => a.index - b.index).map(({ value }) => value),
        parse(text),
      );
    });
  });

  it('reads past a byte-order mark', () =>
    assert.equal(apply('a.yaml', '\ufeff- k: b\n  n: 1\n- k: a', 'sort'), '\ufeff- k: a\n- k: b\n  n: 1'));

  it('sorts a nested sequence that starts on the line of a dash', () => {
    assert.equal(apply('a.yaml', '- - «»b\n  # about a\n  - a\n- c', 'sort'), '- # about a\n  - a\n  - b\n- c');
  });

  it('sorts the members of a mapping, at every depth on request', () => {
    const text = 'b:\n- z: 1 # one\n  y: {q: 1, p: 2}\n# about a\na: 1.0\n';
    assert.equal(apply('a.yaml', text, 'sort'), '# about a\na: 1.0\nb:\n- z: 1 # one\n  y: {q: 1, p: 2}\n');
    assert.equal(
      apply('a.yaml', text, { op: 'sort', deep: true }),
      '# about a\na: 1.0\nb:\n- y: {p: 2, q: 1}\n  z: 1 # one\n',
    );
  });

  it('groups in place, and indents a mapping that takes the place of a sequence', () => {
    assert.equal(
      apply('a.yaml', 'xs:\n- «»k: no # c\n- k: no\n', { op: 'group', by: 'k' }),
      'xs:\n  "no":\n    - k: no # c\n    - k: no\n',
    );
  });

  it('refuses to put an alias before its anchor, or to drop the anchor', () => {
    refuses(
      () => apply('a.yaml', '- &x {n: 2}\n- {n: 1, of: *x}', { op: 'sort', by: 'n' }),
      /alias \*x comes before its anchor/,
    );
    refuses(() => apply('a.yaml', 'xs:\n  - «»a\n  - &x b\nlater: *x', { op: 'first', n: 1 }), /alias \*x/);
    refuses(() => apply('a.yaml', 'xs:\n  - «»&x b\n  - &x a\nlater: *x', 'sort'), /another anchor/);
  });

  it('reads through aliases and merges, and expands them in a new document', () => {
    const text = 'base: &b {n: 2}\nxs:\n  - «»<<: *b\n  - n: 1\n';
    assert.equal(apply('a.yaml', text, { op: 'sort', by: 'n' }), 'base: &b {n: 2}\nxs:\n  - n: 1\n  - <<: *b\n');
    assert.deepEqual(parse(computeDocument(requestFor('a.yaml', text, { op: 'sort', by: 'n' })).text), [
      { n: 1 },
      { n: 2 },
    ]);
  });

  it('refuses to change a value by moving the blank lines that it keeps', () => {
    refuses(() => apply('a.yaml', '- |+\n  b\n\n- a\n', 'sort'), /Line 1.*blank lines/);
  });

  it('names the place of a fault, and the limit on aliases', () => {
    refuses(() => apply('a.yaml', '- a\n- [b\n- c', 'sort'), /Line 3.*invalid YAML/);
    const levels = Array.from({ length: 12 }, (_, at) => `- &a${at + 1} [${`*a${at}, `.repeat(9)}]`);
    refuses(() => apply('a.yaml', ['- &a0 x', ...levels].join('\n'), 'unique'), /limit of 5,000,000/);
  });

  for (const [what, text, step, expected] of [
    ['blank lines', '- a: 1\n\n  # c\n  b: 2\n\n  c: 3\n', { field: 'a' }, '- a: 9\n\n  # c\n  b: 2\n\n  c: 3\n'],
    ['the blank lines of a text', '- k: |+\n    b\n\n  a: 1\n', { field: 'a' }, '- k: |+\n    b\n\n  a: 9\n'],
    ['the comment on an empty value', '- a: # fill in\n  b: 2\n', { field: 'a' }, '- a: 9 # fill in\n  b: 2\n'],
    ['the comment on a tagged value', '- a: !Ref x # c\n', { field: 'a' }, '- a: 9 # c\n'],
    [
      'a merge',
      '- &d {a: 1}\n- b: 2\n  <<: *d\n  c: 3\n',
      { field: 'c', where: 'b' },
      '- &d {a: 1}\n- b: 2\n  <<: *d\n  c: 9\n',
    ],
  ]) {
    it(`keeps ${what} when a field is set`, () =>
      assert.equal(apply('a.yaml', text, { op: 'set', expr: '9', ...step }), expected));
  }

  it('sorts members at depth between the blank lines, unless that would change a text', () => {
    const deep = { op: 'sort', deep: true };
    assert.equal(apply('a.yaml', 'z:\n  k: 1\n\n  j: 2\n', deep), 'z:\n  j: 2\n\n  k: 1\n');
    refuses(() => apply('a.yaml', 'z:\n  k: |+\n    b\n\n  j: 1\n', deep), /would gain or lose blank lines/);
  });

  it('gives what a merge brings in, and not the merge itself', () => {
    const text = '- &d {a: .12345678901234567890123}\n- <<: *d\n  b: 2\n- "<<": 1\n';
    assert.equal(
      apply('a.yaml', text, { op: 'convert', to: 'jsonl' }),
      '{"a":0.12345678901234567890123}\n{"b":2,"a":0.12345678901234567890123}\n{"<<":1}\n',
    );
  });

  it('takes a no-break space for content', () =>
    assert.equal(apply('a.yaml', '[b, a\u00a0]\n', 'sort'), '[a\u00a0, b]\n'));

  it('quotes and escapes what a reader of YAML 1.1 would refuse', () => {
    const text = JSON.stringify(['a\tb', '=', 'a\u0085\u007f\u2028']);
    assert.equal(apply('a.json', text, { op: 'convert', to: 'yaml' }), '- "a\\tb"\n- "="\n- "a\\u0085\\u007f\\u2028"');
  });

  it("leaves out the type's name of a container from code", () =>
    assert.equal(apply('a.py', '[(1, 2), P(a=1)]', { op: 'convert', to: 'yaml' }), '- - 1\n  - 2\n- a: 1'));
});
