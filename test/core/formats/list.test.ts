import assert from 'node:assert/strict';
import fc from 'fast-check';
import ts from 'typescript';
import { apply, forAll, refuses } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const TYPESCRIPT = [
  "'a, ]'",
  '"b\\", "',
  '`x, ${[1, 2].join(`, ]`)} }`',
  '/[/,\\]]+,/g',
  'a / b',
  'i++ / 2',
  'f<A, B>(1, 2)',
  'new Map<string, [A, B]>()',
  'x as Pair<A, B>',
  '(p, q) => p < q',
  '{ n: 1, m: [2, 3] }',
  '...rest',
  'c ? /,/ : 1',
  'function () { return /]/; }',
  'a < b',
  'c > d',
  '<A, B>(x: A) => x',
];

function elementsOf(text) {
  const file = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true);
  assert.deepEqual(file.parseDiagnostics, []);
  return file.statements[1].declarationList.declarations[0].initializer.elements.map((element) => element.getText());
}

/** Asserts that the literal has exactly these items, by turning them around. */
function splits(fileName, before, items, after) {
  const positions = [...items.keys()].reverse();
  assert.equal(
    rearrange(fileName, `${before}«»${items.join(', ')}${after}`, positions),
    `${before}${items.toReversed().join(', ')}${after}`,
  );
}

describe('literals in code', () => {
  it('parse with TypeScript to exactly the chosen items after any permutation or subset', () => {
    const separator = fc.constantFrom(', ', ", // it's ]\n  ", ' /* , */ ,\n');
    forAll(
      withPositions(fc.array(fc.constantFrom(...TYPESCRIPT), { maxLength: 5 })),
      separator,
      ([items, positions], between) => {
        const marked = `const r = /['"[]/;\nconst xs = [«»${items.join(between)}];\n`;
        const text = marked.replace('«»', '');
        assert.deepEqual(elementsOf(text), items);
        assert.equal(rearrange('a.ts', marked, [...items.keys()]), text);
        assert.deepEqual(
          elementsOf(rearrange('a.ts', marked, positions)),
          positions.map((at) => items[at]),
        );
      },
    );
  });

  it('split Python', () => {
    splits(
      'a.py',
      "# it's\nx = [",
      ['"""a,\n"b" ]"""', 'r"\\", "', 'f"{d["k"]:,} {{,"', 'lambda a, b: a', '(1, 2)', '7 // 2'],
      ']',
    );
  });

  it('split C#', () => {
    splits(
      'a.cs',
      'var x = new List<object> { ',
      ['@"a\\"", }"', '$"{f(1, "}")}, "', '""" ", """', "','", 'new Dictionary<int, string>()'],
      ' };',
    );
  });

  it('split Java', () => {
    splits(
      'A.java',
      'class A { void f() { var x = List.of(',
      ['"""\n", )"""', "'\\''", 'Map.<A, B>of()', 'new HashMap<>()'],
      '); } }',
    );
  });

  it('split Go', () => splits('a.go', 'func f() {\n\tx := []any{', ['`a, \\`', "'}'", 'Pair[A, B]{1, 2}'], '}\n}'));

  it('split Rust', () => {
    splits(
      'a.rs',
      "fn f<'a>(s: &'a str) { let x = vec![",
      ['r#"a", ]"#', "','", '|a, b| a | b', 'Map::<A, B>::new()', 'a < b', 'c > d'],
      ']; }',
    );
  });

  it('give fields to by', () => {
    assert.equal(apply('a.py', "x = [«»{'n': 10}, dict(n=9)]", { op: 'sort', by: 'n' }), "x = [dict(n=9), {'n': 10}]");
    assert.equal(apply('a.go', 'x := []P{«»{N: 10}, {N: 9}}', { op: 'sort', by: 'N' }), 'x := []P{{N: 9}, {N: 10}}');
    assert.equal(
      apply('a.cs', 'P[] x = {«»new P { N = 1_0 }, new P { N = 0x9 }};', { op: 'sort', by: 'N' }),
      'P[] x = {new P { N = 0x9 }, new P { N = 1_0 }};',
    );
  });

  it('sort the members of an object or an import', () => {
    assert.equal(
      apply('a.js', "const o = {«»b: {z: 1, 'y': 2}, a};", { op: 'sort', deep: true }),
      "const o = {a, b: {'y': 2, z: 1}};",
    );
    assert.equal(apply('a.ts', "import { «»b, a as c } from 'm';", 'sort'), "import { a as c, b } from 'm';");
  });

  it('tell a name from a string, and one type from another', () => {
    assert.equal(apply('a.js', `x = [«»a, 'a', "a", 1, '1', a]`, 'unique'), "x = [a, 'a', 1, '1']");
    assert.equal(
      apply('a.rs', 'let x = [«»A { n: 1 }, B { n: 1 }, A { n: 1 }];', 'unique'),
      'let x = [A { n: 1 }, B { n: 1 }];',
    );
  });

  it('keep a tuple a tuple, and Go valid', () => {
    assert.equal(apply('a.py', 'x = («»1, 1)', 'unique'), 'x = (1,)');
    assert.equal(apply('a.go', 'x := []int{«»2, // two\n\t1}', 'sort'), 'x := []int{1,\n\t2, // two\n}');
  });

  it('are not looked for in indexes, calls or function bodies', () => {
    assert.equal(apply('a.js', 'x = [g(«»z, y[0]), a]', 'sort'), 'x = [a, g(z, y[0])]');
    assert.equal(apply('a.js', 'g(«z, y»)', 'sort'), 'g(y, z)');
    assert.equal(apply('a.js', 'x = [() => {\n«b();\na();»\n}]', 'sort'), 'x = [() => {\na();\nb();\n}]');
  });

  for (const [fileName, text, reason] of [
    ['a.ts', 'x = [«»a<b, c>d]', /may compare or start type arguments/],
    ['a.jsx', 'x = [«»<p>b, a</p>]', /JSX/],
    ['a.jsx', "x = [«»{a: <p>it's</p>}, {b: <p>it's</p>}]", /apostrophe/],
    ['a.js', 'x = [«»1, , 2]', /no item before this comma/],
    ['a.js', "x = [«»1, 'a]", /never closed/],
    ['a.py', 'x = [«»a for a, b in c]', /comprehension/],
    ['a.cs', 'int[] x = {«»1,\n#if A\n2,\n#endif\n};', /preprocessor/],
  ]) {
    it(`refuse ${JSON.stringify(text)}`, () => refuses(() => apply(fileName, text, 'sort'), reason));
  }
});

describe('inline lists', () => {
  it('hold exactly the chosen items after any permutation or subset', () => {
    const items = fc.array(fc.constantFrom('a', "it's", '"b, c"', 'f(1, 2)', 'New York'), {
      minLength: 2,
      maxLength: 6,
    });
    forAll(withPositions(items), fc.constantFrom(', ', ';', ' | ', '\t'), ([all, positions], separator) => {
      const marked = `see «${all.join(separator)}».`;
      assert.equal(rearrange('a.txt', marked, positions), `see ${positions.map((at) => all[at]).join(separator)}.`);
    });
  });

  for (const [fileName, text, expected] of [
    ['a.txt', 'n: «10 9 8»', 'n: 8 9 10'],
    ['a.txt', 'say «b a»', 'say b a'],
    ['a.txt', '«2,5; 1,5;»', '1,5; 2,5;'],
    ['a.txt', "x «['b', 'a']»", "x ['a', 'b']"],
    ['a.json', '{"tags": "«b,a»"}', '{"tags": "a,b"}'],
    ['a.md', '- fruit: «pear, fig»\n- a', '- fruit: fig, pear\n- a'],
    ['a.csv', 'k,v\n«b,a»\n', 'k,v\nb,a\n'],
  ]) {
    it(`sort ${JSON.stringify(text)}`, () => assert.equal(apply(fileName, text, 'sort'), expected));
  }

  it('are the whole text when the format says so', () =>
    assert.equal(apply('a.txt', 'b a\n', { op: 'sort', format: 'list' }), 'a b\n'));
});
