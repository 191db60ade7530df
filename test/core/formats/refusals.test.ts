import assert from 'node:assert/strict';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, notesOf, refuses, requestFor } from '../helpers';

const FUNCTIONS = 'function f() {\n  «»return 1;\n}\nfunction g() {\n  return 1;\n}\n';
const sortAs = (fileName, languageId, text) => run({ ...requestFor(fileName, text, 'sort'), languageId }).text;

describe('a cursor outside a list', () => {
  for (const [fileName, languageId, text = 'b()\n«»a()\n'] of [
    ['a.swift', 'swift'],
    ['a.zig', 'plaintext'],
    ['Makefile', undefined],
    ['CMakeLists.txt', 'plaintext'],
    ['Untitled-1', 'a-language-from-an-extension'],
    ['deploy', 'plaintext', '#!/bin/sh\nb\n«»a\n'],
    ['a.unheard-of', 'plaintext', 'thing {\n  «»b\n}\n'],
    ['a.rst', undefined],
    ['a.md', 'markdown'],
  ]) {
    it(`is refused in ${fileName}`, () => refuses(() => sortAs(fileName, languageId, text), /^No list at the cursor/));
  }

  for (const [fileName, languageId] of [
    ['a.txt', 'plaintext'],
    ['Untitled-1', 'plaintext'],
    ['a.log', 'log'],
    ['AUTHORS', undefined],
    ['a.words', 'plaintext'],
    ['.gitignore', 'ignore'],
  ]) {
    it(`means the lines of ${fileName}`, () => assert.equal(sortAs(fileName, languageId, 'b\n«»a\n'), 'a\nb\n'));
  }

  it('means the lines where that harms nothing', () => {
    const lines = FUNCTIONS.replace('«»', '');
    assert.equal(apply('a.js', lines, 'unique'), 'function f() {\n  return 1;\n}\nfunction g() {\n');
    assert.equal(apply('a.js', FUNCTIONS, 'duplicates'), '  return 1;\n}\n');
    assert.equal(apply('a.js', FUNCTIONS, { op: 'filter', contains: 'fun' }), 'function f() {\nfunction g() {\n');
    assert.match(run({ ...requestFor('a.js', FUNCTIONS, 'sort'), output: 'clipboard' }).description, /6 lines/);
  });

  it('is refused where the lines would be replaced', () => {
    refuses(() => run({ ...requestFor('a.js', FUNCTIONS, 'duplicates'), output: 'replace' }), /^No list/);
    refuses(() => apply('a.js', FUNCTIONS, { op: 'filter', contains: 'n' }, 'sort'), /^No list/);
    refuses(() => apply('a.js', FUNCTIONS, { op: 'filter', where: 'index > 1' }), /^No list/);
  });

  it('is refused among names that take values by their place', () => {
    refuses(() => apply('a.js', 'const [«»b, a] = pair;', 'sort'), /^No list/);
    refuses(() => apply('a.py', 'for («»b, a) in pairs: pass', 'sort'), /^No list/);
    refuses(() => apply('a.java', 'class A { Object m = Map.of(«»"b", 1, "a", 2); }', 'sort'), /^No list/);
  });
});

describe('a list in code', () => {
  for (const [name, fileName, text, expected] of [
    ['is touched from before', 'a.js', 'x = {k: «»[2, 1], a: 0}', 'x = {k: [1, 2], a: 0}'],
    ['is in a YAML pair without braces', 'a.yaml', 'k: [2, allow: [z«», a]]', 'k: [2, allow: [a, z]]'],
    ['is touched in YAML', 'a.yaml', 'k: «»[2, 1]\na: 0', 'k: [1, 2]\na: 0'],
    ['is touched from behind', 'a.json', '{"k": [2, 1]«», "a": 0}', '{"k": [1, 2], "a": 0}'],
    ['that is touched as an item means the list that it is in', 'a.js', 'x = [«»[2, 1], [0]]', 'x = [[0], [2, 1]]'],
    ['is on a selected line', 'a.js', 'x = {\n«  k: [2, 1],»\n  a: 0,\n}', 'x = {\n  k: [1, 2],\n  a: 0,\n}'],
    ['is on a selected line of JSON', 'a.json', '{\n«  "k": [2, 1],\n»  "a": 0\n}', '{\n  "k": [1, 2],\n  "a": 0\n}'],
    ['is in a selected statement', 'a.js', '«x = f([\n  2,\n  1,\n]);\n»', 'x = f([\n  1,\n  2,\n]);\n'],
    ['is selected in markup', 'a.rst', 'x = «[\n  b,\n  a\n]»', 'x = [\n  a,\n  b\n]'],
    ['is selected in Markdown', 'a.md', "x = «[\n  'b',\n  'a'\n]»", "x = [\n  'a',\n  'b'\n]"],
    ['is selected within a string', 'a.js', 'x = "«b, a»";', 'x = "a, b";'],
    ['is selected within a line', 'a.py', 'import «os.path, abc as z»', 'import abc as z, os.path'],
    ['is in a language with no rules of its own', 'a.ex', 'x = [«»:b, # two\n  :a]', 'x = [:a,\n  :b # two\n]'],
    ['is the arguments of a call that makes one', 'a.r', 'x <- c(«»"b", "a")', 'x <- c("a", "b")'],
    [
      'has type arguments',
      'a.rs',
      'struct S { «»z: Vec<(A, B)>, y: M<K, V<W, X>>, a: u8 }',
      'struct S { a: u8, y: M<K, V<W, X>>, z: Vec<(A, B)> }',
    ],
    ['has named items', 'a.py', 'x = [«»Zed(1), Max(k=2), Abe, Max(k=1)]', 'x = [Abe, Max(k=1), Max(k=2), Zed(1)]'],
    ['has a spread', 'a.js', 'x = [«»d, c, ...z, b, a]', 'x = [c, d, ...z, a, b]'],
    [
      'is parameters',
      'a.py',
      'def f(«self, z, y, b=1, a=2, *, d, c, **kw»): pass',
      'def f(self, y, z, a=2, b=1, *, c, d, **kw): pass',
    ],
  ]) {
    it(name, () => assert.equal(apply(fileName, text, 'sort'), expected));
  }

  it('keeps keywords last when reversed, and says so', () => {
    assert.equal(apply('a.py', 'f(«a, b, k=1»)', 'reverse'), 'f(b, a, k=1)');
    assert.match(notesOf('a.py', 'f(«a, b, k=1»)', 'reverse').join(), /Positional arguments stayed/);
  });

  for (const [fileName, text] of [
    ['a.js', '«f(b, a); g()»'],
    ['a.js', '«let b = 1, a = 2»;'],
    ['a.js', '«x = [2, 1].concat([4, 3])»'],
    ['a.swift', '«for b, a in x { f() }»'],
    ['a.hs', 'x = [«»y | y <- b, z <- a]'],
    ['a.groovy', 'f = { «»b, a -> a }'],
  ]) {
    it(`is not made up of ${text}`, () => refuses(() => apply(fileName, text, 'sort'), /^No list/));
  }
});

describe('selected lines of code', () => {
  for (const [name, fileName, text, expected, step = 'sort'] of [
    [
      'are whole blocks',
      'a.swift',
      '«func b() {\n  x()\n}\n\n// First.\n@main\nfunc a() {\n  x()\n}\n»',
      '// First.\n@main\nfunc a() {\n  x()\n}\n\nfunc b() {\n  x()\n}\n',
    ],
    [
      'are blocks that a word ends',
      'a.jl',
      '«function b()\n  1\nend\nfunction a()\n  1\nend»',
      'function a()\n  1\nend\nfunction b()\n  1\nend',
    ],
    [
      'keep their separators in place',
      'a.scss',
      'p {\n«  z: 1; // last\r\n  a: 2\r\n»}',
      'p {\n  a: 2;\r\n  z: 1 // last\r\n}',
    ],
    [
      'keep leading separators in place',
      'a.elm',
      'type T\n    = Z\n«    | B\n    | A»',
      'type T\n    = Z\n    | A\n    | B',
    ],
    ['keep backslashes in place', 'Makefile', 'X = \\\n«  b \\\n  a\n»Y = 1\n', 'X = \\\n  a \\\n  b\nY = 1\n'],
    [
      'leave a loose comment when a duplicate goes',
      'a.swift',
      '«a()\nb()\n\n// Loose.\n\na()\n»z()\n',
      'a()\nb()\n\n// Loose.\nz()\n',
      'unique',
    ],
    ['leave the top of the file', 'a.swift', '// Licence.\n«b()\na()»', '// Licence.\na()\nb()'],
    ['within a comment are lines', 'a.js', '/*\n«b {\na\n»*/', '/*\na\nb {\n*/'],
    ['within a string are lines', 'a.py', 'x = ["""\n«b\na\n»""", 1]', 'x = ["""\na\nb\n""", 1]'],
    ['that are all comments are lines', 'a.py', '«# b\n# a»\nf()', '# a\n# b\nf()'],
    [
      'lose their blank lines',
      'a.js',
      '«f(() => {\n\n  a();\n»});',
      'f(() => {\n  a();\n});',
      { op: 'filter', blank: true, invert: true },
    ],
  ]) {
    it(name, () => assert.equal(apply(fileName, text, step), expected));
  }

  for (const [fileName, text] of [
    ['a.swift', '«b()\nif a {\n»}'],
    ['a.nim', '«b()\nif a:\n»  c()\n'],
    ['a.nim', 'if a:\n«  c()\nb()\n»'],
    ['a.jl', 'if a\n«  c()\nend\nb()»'],
    ['a.svelte', '<ul>\n«<li>b</li>\n<li>a</li>\n</ul>»'],
    ['a.swift', '«b()\n#if DEBUG\na()\n#endif»'],
    ['a.swift', '«b()\n/* a\n»*/'],
    ['a.md', '«b\n\n```\na\n```»'],
  ]) {
    it(`that cut through a block are refused: ${JSON.stringify(text)}`, () =>
      refuses(() => apply(fileName, text, 'sort'), /block|bracket/));
  }
});
