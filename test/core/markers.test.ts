// Collate's own markers. In the texts, ¶ stands for the keyword, so that this file has no markers itself.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { mayHaveMarkers } from '../../src/mayHaveMarkers';
import { forAll, refuses, takeSelections } from './helpers';
import { core, fixed, prepared } from './markerHelpers';

const withMarkers = (text) => text.replaceAll('¶', 'collate:');

/** `⟨before¦after⟩` marks what changes. */
const sides = (text) => ['$1', '$2'].map((side) => withMarkers(text.replace(/⟨([^¦]*)¦([^⟩]*)⟩/g, side)));

const FIXED = {
  'a YAML sequence below its key': ['a.yaml', '# ¶ sort\nhosts:\n⟨  - b\n  - a¦  - a\n  - b⟩\nb: [2, 1]\na: 1\n'],
  'a YAML sequence that is not indented': ['a.yaml', 'z: 1\n# ¶ sort\nhosts:\n⟨- b\n- a¦- a\n- b⟩\na: 1\n'],
  'a YAML sequence of one item': ['a.yaml', '# ¶ sort\nhosts:\n  - b\na: 1\n'],
  'a flow sequence': ['a.yaml', 'z: 1\n# ¶ unique, sort\nhosts: ⟨[b, a, b]¦[a, b]⟩\n'],
  'from above its first item, with comments': [
    'a.yaml',
    'hosts:\n  # Read by the proxy.\n  # ¶ sort\n⟨  # About b.\n  - b\n  - a¦  - a\n  # About b.\n  - b⟩\n',
  ],
  'from the end of the line that opens it': ['a.yaml', 'x: # ¶ sort\n⟨  b: [2, 1]\n  a: 1¦  a: 1\n  b: [2, 1]⟩\n'],
  'records by a field': [
    'a.yaml',
    '# ¶ unique, sort by=name order=desc\n⟨- name: a\n  t: [2, 1]\n- name: b\n- name: b¦- name: b\n- name: a\n  t: [2, 1]⟩\n',
  ],
  'the root mapping': ['a.yaml', '# ¶ sort\n⟨b: 1\na: 2¦a: 2\nb: 1⟩\n'],
  'the root mapping, from apart': ['a.yaml', '# ¶ sort\n\n⟨b: [2, 1]\na: [4, 3]¦a: [4, 3]\nb: [2, 1]⟩\n'],
  'the one list of a file, from apart': ['a.yaml', '# ¶ sort\n\nhosts: ⟨[2, 1]¦[1, 2]⟩\n'],
  'a mapping below its key': ['a.yaml', '# ¶ sort\nenv:\n⟨  B: 1\n  A: 2¦  A: 2\n  B: 1⟩\napp:\n  b: 1\n  a: 1\n'],
  'one group of a mapping': ['a.yaml', 'z: 1\n\n# ¶ sort\n⟨y: 1\nx: 2¦x: 2\ny: 1⟩\n\nb: 1\na: 1\n'],
  'the items after a fixed one': ['a.yaml', '- z\n# ¶ sort\n⟨- b\n- a¦- a\n- b⟩\n'],
  'two parts of one list': ['a.yaml', '# ¶ sort\n⟨- d\n- c¦- c\n- d⟩\n# ¶ sortDescending\n⟨- a\n- b¦- b\n- a⟩\n'],
  'a list in a marked list': [
    'a.yaml',
    '# ¶ sort by=n\n⟨- n: b\n  # ¶ sort\n  t: [2, 1]\n- n: a¦- n: a\n- n: b\n  # ¶ sort\n  t: [1, 2]⟩\n',
  ],
  'the second YAML document': ['a.yaml', '- b\n- a\n---\n# ¶ sort\n⟨- d\n- c¦- c\n- d⟩\n'],
  'keys at every depth': ['a.yaml', '# ¶ sortKeys\n\n⟨b:\n  d: 1\n  c: 1\na: 1¦a: 1\nb:\n  c: 1\n  d: 1⟩\n'],
  'each group': ['a.yaml', '# ¶ sort eachGroup\nx:\n⟨  - d\n  - c\n\n  - b\n  - a¦  - c\n  - d\n\n  - a\n  - b⟩\n'],
  'a member of JSON': ['a.jsonc', '{\n  // ¶ sort\n  "w": ⟨[1.50, 1e0]¦[1e0, 1.50]⟩,\n  "a": [2, 1]\n}'],
  'an object of JSON': [
    'a.jsonc',
    '{\n  // ¶ sort\n  "d": {\n⟨    "b": 1,\n    "a": 2¦    "a": 2,\n    "b": 1⟩\n  }\n}',
  ],
  'a JSON array from within': ['a.json', '[\n  // ¶ unique\n  "b",\n⟨  "b",\n¦⟩  "a"\n]'],
  'an array in code': ['a.ts', "// ¶ sort\nexport const x: string[] = ⟨['b', 'a']¦['a', 'b']⟩;\nconst y = [2, 1];\n"],
  'an array from within': ['a.ts', "const x = [\n  // ¶ sort\n⟨  'b', // B\n  'a',¦  'a',\n  'b', // B⟩\n];\n"],
  'an array after a block comment': ['a.js', 'f([4, 3], /* ¶ sort */ ⟨[2, 1]¦[1, 2]⟩);\n'],
  'an array in a call': ['a.js', '/** ¶ sort */\nconst x = new Set([\n⟨  2,\n  1,¦  1,\n  2,⟩\n]);\n'],
  'a filter, which is no search of the lines': [
    'a.ts',
    "// ¶ filter pattern='^\\w$'\nconst x = ['a'⟨, 'bb'¦⟩];\nf();\n",
  ],
  'an interface': [
    'a.ts',
    '// ¶ sort\ninterface A {\n⟨  b: 1;\n  a: { d: 1; c: 1 };¦  a: { d: 1; c: 1 };\n  b: 1;⟩\n}\n',
  ],
  'a union on the next lines': ['a.ts', "// ¶ sort\ntype A =\n⟨  | 'b'\n  | 'a'¦  | 'a'\n  | 'b'⟩;\n"],
  'a field of a class': ['a.ts', 'class A {\n  // ¶ sort\n  z = ⟨[2, 1]¦[1, 2]⟩;\n  a = 1;\n}\n'],
  imports: [
    'a.ts',
    "// ¶ sort by=module\n⟨import { d, c } from 'b';\nimport a from 'a';¦import a from 'a';\nimport { d, c } from 'b';⟩\n",
  ],
  'imports of Python': ['a.py', '# ¶ sort\n⟨import sys\nimport os¦import os\nimport sys⟩\n'],
  'imports whose first has several lines': [
    'a.js',
    "// ¶ sort by=module\n⟨import {\n  d,\n  c,\n} from 'b';\nimport a from 'a';¦import a from 'a';\nimport {\n  d,\n  c,\n} from 'b';⟩\n",
  ],
  'the uses of Rust': ['a.rs', '// ¶ sort\n⟨use z::{d, c};\nuse a::b;¦use a::b;\nuse z::{d, c};⟩\n'],
  'gems, of which one with a list comes first': [
    'Gemfile',
    '# ¶ sort\n⟨gem "z"\ngem "a", require: ["d", "c"]¦gem "a", require: ["d", "c"]\ngem "z"⟩\n',
  ],
  'a value, and not its type': ['a.ts', '// ¶ sort\nconst x: { d: 1; c: 1 }[] = ⟨[b, a]¦[a, b]⟩;\n'],
  'a field below attributes of C#': ['a.cs', 'class A {\n  // ¶ sort\n  [Z, Y]\n  int[] x = { ⟨2, 1¦1, 2⟩ };\n}\n'],
  'an enum below an attribute with a comment': [
    'a.rs',
    '// ¶ sort\n#[derive(Eq, Debug)] // x\nenum A { ⟨B, A¦A, B⟩ }\n',
  ],
  'a class with a docstring': [
    'a.py',
    '# ¶ sort\nclass A:\n    """Doc."""\n⟨    b = 1\n    a = 2¦    a = 2\n    b = 1⟩\n',
  ],
  'records of XML': [
    'a.xml',
    '<r>\n<!-- ¶ sort by=id -->\n⟨<d>\n <id>2</id>\n <g/>\n</d>\n<d>\n <id>1</id>¦<d>\n <id>1</id>\n <g/>\n</d>\n<d>\n <id>2</id>⟩\n <g/>\n</d>\n</r>\n',
  ],
  'elements of JSX': [
    'a.jsx',
    'x = (\n  <ul>\n    {/* ¶ sort */}\n⟨    <b />\n    <a />¦    <a />\n    <b />⟩\n  </ul>\n);\n',
  ],
  'keys without values': ['a.yaml', 'volumes:\n  # ¶ sort\n⟨  b:\n  a:¦  a:\n  b:⟩\n'],
  'nothing in an empty array': ['a.js', 'x = [\n  // ¶ sort\n];\ny = [2, 1];\n'],
  'from a doc comment': ['a.js', '/**\n * The sizes.\n * ¶ sort\n */\nx = ⟨[2, 1]¦[1, 2]⟩;\n'],
  'from after a pragma': ['a.py', 'x = [  # noqa: E501  # ¶ sort\n⟨    2,\n    1,¦    1,\n    2,⟩\n]\n'],
  'with a remark after its steps': [
    'a.py',
    '# ¶ filter contains="a # b" -- keeps it short  # noqa\nx = ["a # b"⟨, "a"¦⟩]\n',
  ],
  'the names of one import': ['a.ts', "// ¶ sort\nimport { ⟨d, c¦c, d⟩ } from 'b';\n"],
  'an enum below its attribute': [
    'a.rs',
    '// ¶ sort\n#[derive(Eq, Debug)]\nenum A {\n⟨    B,\n    A,¦    A,\n    B,⟩\n}\n',
  ],
  'a brace on its own line': ['a.cs', '// ¶ sort\nenum E\n{\n⟨    B = 1,\n    A = 2¦    A = 2,\n    B = 1⟩\n}\n'],
  'a list of Python': ['a.py', '# ¶ sort\n__all__ = [\n⟨    "b",\n    "a",¦    "a",\n    "b",⟩\n]\n'],
  'imports of Go': ['a.go', 'package a\n\n// ¶ sort\nimport (\n⟨\t"b"\n\t"a"¦\t"a"\n\t"b"⟩\n)\n'],
  'a rule of CSS': [
    'a.css',
    '/* ¶ sort */\n.b {\n⟨  top: 0;\n  left: 0;¦  left: 0;\n  top: 0;⟩\n}\n.a {\n  top: 0;\n}\n',
  ],
  'a table of TOML': ['a.toml', 'x = 1\n# ¶ sort\n[deps]\n⟨b = 1\na = 2¦a = 2\nb = 1⟩\n\n[a]\nz = 1\ny = 1\n'],
  'an array of TOML': ['a.toml', '[p]\n# ¶ sort\nz = ⟨["b", "a"]¦["a", "b"]⟩\ny = 1\n'],
  'a section of INI': ['a.ini', '; ¶ sort\n[z]\n⟨b=1\na=2¦a=2\nb=1⟩\n\n[a]\nz=1\ny=1\n'],
  'a shell array': ['a.sh', '# ¶ sort\nx=(\n⟨  b\n  a¦  a\n  b⟩\n)\n'],
  'a list of SQL': ['a.sql', 'SELECT 1 FROM t\n-- ¶ sort\nWHERE a IN (⟨2, 1¦1, 2⟩);\n'],
  'packages in a Dockerfile': [
    'Dockerfile',
    'RUN apt-get install -y \\\n  # ¶ sort\n⟨  git \\\n  curl¦  curl \\\n  git⟩\n',
  ],
  'elements of HTML': [
    'a.html',
    '<!-- ¶ sort -->\n<ul class="z y">\n⟨  <li>b</li>\n  <li>a</li>¦  <li>a</li>\n  <li>b</li>⟩\n</ul>\n',
  ],
  'an array in a script': ['a.html', '<p>x</p>\n<script>\n// ¶ sort\nlet x = ⟨[2, 1]¦[1, 2]⟩;\n</script>\n'],
  'one group of settings': ['.env', '# ¶ sort\n⟨B=1\n# About A.\nA=2¦# About A.\nA=2\nB=1⟩\n\nZ=1\nY=1\n'],
  'one group of patterns': ['.gitignore', 'z\ny\n\n# Output\n# ¶ sort\n⟨b\na¦a\nb⟩\n!a1\n\nd\nc\n'],
  'a Markdown list': ['a.md', '- z\n- y\n\n<!-- ¶ sort -->\n⟨1. b\n2. a¦1. a\n2. b⟩\n\nText.\n'],
  'a Markdown table': ['a.md', '<!-- ¶ sort by=n -->\n\n| n |\n|---|\n⟨| 10 |\n| 9 |¦| 9 |\n| 10 |⟩\n'],
  'Markdown sections': ['a.md', '# T\n\n<!-- ¶ sort -->\n\n⟨## b\n\nx\n\n## a\n\ny¦## a\n\ny\n\n## b\n\nx⟩\n'],
  'a list in a fence': ['a.md', '<!-- ¶ sort -->\n```yaml\n⟨- b\n- a¦- a\n- b⟩\n```\n'],
  'front matter': ['a.md', '---\n# ¶ sort\ntags: ⟨[b, a]¦[a, b]⟩\n---\n- b\n- a\n'],
  'lines up to a blank one': ['a.txt', 'z\n# ¶ unique, sort\n⟨b10\nb9\nb9¦b9\nb10⟩\n\nd\nc\n'],
  paragraphs: ['a.txt', '# ¶ sort items=paragraph\n⟨b\n1\n\na\n2¦a\n2\n\nb\n1⟩\n\n# ¶ sort\nx\ny\n'],
  'a table': ['a.csv', '# ¶ sort by=n\nk,n\n⟨a,10\nb,9¦b,9\na,10⟩\n'],
  'plain lines in code': ['a.js', 'if (x) {\n  // ¶ sort format=lines\n⟨  b();\n  a();¦  a();\n  b();⟩\n}\n'],
  'by several keys': [
    'a.json',
    '// ¶ sort by=[a, {field: b, order: desc}]\n[⟨{"a":1,"b":1},{"a":1,"b":2}¦{"a":1,"b":2},{"a":1,"b":1}⟩]',
  ],
};

const NO_MARKERS = {
  'a string': ['a.ts', 'const t = `\n// ¶ sort\n[2, 1]`;\nconst x = [2, 1];'],
  'a docstring': ['a.py', '"""\n# ¶ sort\n"""\nx = [2, 1]\n'],
  'a block of YAML text': ['a.yaml', 'run: |\n  # ¶ sort\nx: [2, 1]\n'],
  'a string of JSON': ['a.json', '["// ¶ sort",\n[2, 1]]'],
  'an example in Markdown': [
    'a.md',
    '```yaml\n# ¶ sort\n- b\n- a\n```\n\n```\n<!-- ¶ sort -->\n```\n\n`<!-- ¶ sort -->`\n- b\n- a\n',
  ],
  'a comment that only speaks of one': ['a.yaml', '# Write "# ¶ sort" here.\n# # ¶ sort\n- b\n- a\n'],
  'a sentence about something else': ['a.py', '# ¶ pad the batch to one length\n# ¶ (B, T) -> (B, D)\nx = [2, 1]\n'],
  'a setting that is commented out': ['a.yaml', "# ¶ utf8mb4_bin\n# ¶ 'C'\n#¶ true\n- b\n- a\n"],
};

/** `«` and `»` mark the place of the error. */
const ERRORS = [
  ['a.yaml', '# ¶ unique, «srot»\n- b\n', /Unknown operation "srot"/],
  ['a.yaml', '# ¶ sort«-keys»\n- b\n', /needs an option/],
  ['a.yaml', '# ¶ sort «bye»=name\n- b\n', /Unknown option "bye"/],
  ['a.yaml', '# ¶ sort order=«down»\n- b\n', /order must be/],
  ['a.yaml', '# ¶ sort by=a «by»=b\n- b\n', /given twice/],
  ['a.yaml', '# ¶ sort by=«"name»\n- b\n', /never closed/],
  ['a.yaml', '# ¶ filter pattern=«"\\d"»\n- b\n', /backslash/],
  ['a.yaml', '# ¶ filter pattern=«[a-z]»+\n- b\n', /put it in quotes/],
  ['a.yaml', '# ¶ filter pattern=«(»\n- b\n', /pattern|expression/],
  ['a.yaml', '# ¶ sort,«»\n- b\n', /needs an operation/],
  ['a.yaml', '# ¶«»\n- b\n', /needs an operation/],
  ['a.yaml', '# ¶ «set» expr=1\n- b\n', /only reorder or drop/],
  ['a.yaml', '# ¶ «shuffle»\n- b\n', /only reorder or drop/],
  ['a.yaml', '# ¶ «difference» with={file: x}\n- b\n', /only reorder or drop/],
  ['a.yaml', '# ¶ first n=3 «pad»=x\n- b\n', /pad would add/],
  ['a.yaml', '# ¶ recipe «"Gone"»\n- b\n', /no recipe called "Gone"/],
  ['a.yaml', '# ¶ recipe «Reads»\n- b\n', /cannot use union/],
  ['a.yaml', '# «¶ reverse»\n- b\n- a\n', /never be in order/],
  ['a.yaml', '# «¶ slice start=1»\n- c\n- b\n- a\n', /never be in order/],
  ['a.txt', '# «¶ filter contains=x»\nb\n\nx\n', /every item/],
  ['a.yaml', '# «¶ sort by=nmae»\n- name: b\n- name: a\n', /nmae/],
  ['a.yaml', '# «¶ sort»\nb: 1\na: [2, 1]\n', /blank line after the marker/],
  ['a.yaml', 'x:\n  # «¶ sort»\n  b:\n    d: 1\n    c: 1\n  a:\n    e: 1\n', /could mean/],
  ['a.yaml', 'z: 1\n# «¶ sort»\ny: 1\nx: 1\n', /No list follows/],
  ['a.yaml', '- b\n- a\n# «¶ sort»\n', /No list follows/],
  ['a.yaml', '# «¶ sort»\n- b\n- [a\n', /^Line \d+, column \d+/],
  ['a.jsonl', '\n# «¶ sort»\n{}\n{"a" 1}\n', /^Line 4, column 6/],
  ['a.ts', 'interface A {\n  /** B. */\n  // «¶ sort»\n  b: 1;\n  a: 1;\n}\n', /parted from its item/],
  ['a.ts', '// «¶ sort»\nb();\nconst x = [2, 1];\n', /No list follows/],
  ['a.ts', '// «¶ sort»\nf(\n  2,\n  1,\n);\n', /No list follows/],
  ['a.ts', 'const x = {\n  a() {\n    // «¶ sort»\n    b();\n    a();\n  },\n};\n', /No list follows/],
  ['a.ts', '// «¶ sort»\nf([2, 1], [4, 3]);\n', /several lists/],
  ['a.ts', '// «¶ sort»\nx = [2, 1].map((n) => ({\n  b: n,\n  a: n,\n}));\n', /several lists/],
  ['a.toml', '[deps]\n# «¶ sort»\nz = { y = 1, x = 1 }\na = 1\n', /could mean/],
  ['a.ts', "interface A {\n  // «¶ sort»\n  b: 'z' | 'y';\n  a: 1;\n}\n", /could mean/],
  ['a.yaml', '# «¶ sort»\nhosts:\nall: 1\n', /could mean/],
  ['a.html', '<!-- «¶ sort» -->\n<ul id="x" class="y">\n</ul>\n', /No list follows/],
  [
    'a.js',
    "// «¶ sort by=module»\nimport b from 'b';\n// ¶ sortDescending\nimport { d, c } from 'a';\n",
    /one of its items/,
  ],
  ['a.py', 'import a\n# «¶ sort»\nimport z\nimport b\n', /blank line above/],
  ['Makefile', 'SRC = \\\n  # «¶ sort format=lines»\n  b.c \\\n  a.c\n', /End them all alike/],
  ['a.swift', 'f(\n  // «¶ sort format=lines»\n  b,\n  a\n)\n', /End them all alike/],
  ['a.yaml', '# ¶ unique «sort»\n- b\n', /need a comma/],
  ['a.yaml', '# ¶ sort «desc»\n- b\n', /order=desc/],
  ['a.yaml', '# ¶ «keep» these hosts in order\n- b\n', /Unknown operation/],
  ['a.md', '<!-- «¶ sort» -->\nText.\n\n- b\n- a\n', /No list follows/],
];

const recipes = [
  { name: 'Tidy hosts', steps: [{ op: 'unique' }, { op: 'sort', order: 'desc' }], output: 'newDocument' },
  { name: 'Reads', steps: [{ op: 'union', with: { clipboard: true } }] },
];

describe('a marker', () => {
  for (const [name, [fileName, marked]] of Object.entries(FIXED)) {
    it(`fixes ${name}`, async () => {
      const [before, after] = sides(marked);
      assert.ok(mayHaveMarkers(before));
      assert.equal(await fixed(fileName, before), after);
      const asOnWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
      assert.equal(await fixed(fileName, asOnWindows(before)), asOnWindows(after));
    });
  }

  for (const [name, [fileName, text]] of Object.entries(NO_MARKERS)) {
    it(`is not seen in ${name}`, async () => assert.equal(await fixed(fileName, withMarkers(text)), withMarkers(text)));
  }

  for (const [fileName, marked, message] of ERRORS) {
    it(`has an error, and changes nothing: ${JSON.stringify(marked)}`, async () => {
      const { text, selections } = takeSelections(withMarkers(marked));
      await prepared({ fileName, text });
      const { edits, findings } = core.fixMarkers({ fileName, text, recipes });
      assert.deepEqual(
        findings.map(({ kind, start, end }) => [kind, start, end]),
        [['error', ...selections[0]]],
      );
      assert.match(findings[0].message, message);
      assert.deepEqual(edits, []);
    });
  }

  it('fixes a block of keep-sorted within a marked list', async () => {
    const [start, end] = ['start', 'end'].map((word) => `    # keep-sorted ${word}\n`);
    const [before, after] = sides(
      `# ¶ sort\nx:\n⟨  b:\n${start}    - d\n    - c\n${end}    - a\n  a: 1\n¦  a: 1\n  b:\n${start}    - c\n    - d\n${end}    - a\n⟩`,
    );
    assert.equal(await fixed('a.yaml', before), after);
  });

  it('changes nothing where markers disagree, and does not tear the block of another', () => {
    const fix = (text) => () => core.fixMarkers({ fileName: 'a.yaml', text: withMarkers(text) });
    refuses(fix('# ¶ sort\nx: # ¶ sortDescending\n  - a\n  - b\n'), /different orders/);
    assert.deepEqual(
      fix('# ¶ sort\nx:\n  - c\n  # keep-sorted start\n  - b\n  # keep-sorted end\n  - a\n')().edits,
      [],
    );
  });

  for (const name of ['hosts.yaml', 'lists.ts', 'names.txt']) {
    it(`of format 1 still means the same in ${name}`, async () => {
      const [before, after] = ['before', 'after'].map((side) =>
        readFileSync(`test/fixtures/markers-1/${name}.${side}`, 'utf8'),
      );
      assert.equal(await fixed(name, before, { recipes }), after);
    });
  }

  it('reads a script without an extension by its first line', async () => {
    const [before, after] = sides('#!/usr/bin/env bash\n# ¶ sort\nx=(⟨b a¦a b⟩)\n');
    assert.equal(await fixed('deploy', before), after);
  });

  it('runs a recipe in place', async () => {
    const [before, after] = sides('# ¶ recipe "Tidy hosts"\nx: ⟨[a, b, a]¦[b, a]⟩\n');
    assert.equal(await fixed('a.yaml', before, { recipes }), after);
  });

  it('says what is wrong with each list, and how to fix that one alone', async () => {
    const text = withMarkers('// ¶ sort\nenum E { B, A }\n// ¶ oops\nlet y = [2, 1];\n// ¶ unique\nlet x = [1, 1];\n');
    await prepared({ fileName: 'a.ts', text });
    const seen = [];
    const findings = core.checkMarkers({ fileName: 'a.ts', text, onMarker: ({ start }) => seen.push(start) });
    assert.deepEqual(
      seen,
      findings.map(({ start }) => text.lastIndexOf('collate:', start)),
    );
    assert.match(findings[0].message, /enum E, 2 members\) is out of order\. The value of "A"/);
    assert.match(findings[2].message, /has 1 item that its marker removes\.$/);
    assert.equal(core.applyEdits(text, findings[2].edits), text.replace('[1, 1]', '[1]'));
  });

  it('changes nothing the second time, keeps its place, and leaves other lists alone', async () => {
    const layouts = [
      ['a.yaml', (m, xs) => `u: [2, 1]\n# ${m}\nx:\n${xs.map((x) => `  - ${x}\n`).join('')}v: [4, 3]\n`],
      ['a.yaml', (m, xs) => `u: [2, 1]\nx:\n  # ${m}\n${xs.map((x) => `  # on ${x}\n  - ${x}\n`).join('')}v: [4, 3]\n`],
      [
        'a.ts',
        (m, xs) => `f([2, 1]);\nconst x = [\n  // ${m}\n${xs.map((x) => `  '${x}'`).join(',\n')}\n];\nf([4, 3]);`,
      ],
      ['a.py', (m, xs) => `f([2, 1])\n# ${m}\nx = [${xs.map((x) => `"${x}"`).join(', ')}]\nf([4, 3])\n`],
      ['a.md', (m, xs) => `[2, 1]\n\n<!-- ${m} -->\n${xs.map((x) => `- ${x}\n`).join('')}\n[4, 3]\n`],
      ['a.txt', (m, xs) => `[2, 1]\n# ${m}\n${xs.join('\n')}\n\n[4, 3]`],
      ['.env', (m, xs) => `Z=[2, 1]\n\n# ${m}\n${xs.map((x) => `${x}=1\n`).join('')}\nA=[4, 3]\n`],
    ];
    for (const [fileName] of layouts) await prepared({ fileName, text: '' });
    const steps = ['sort', 'sortDescending', 'unique', 'unique ignoreCase', 'first n=3', 'last n=2', 'sort as=length'];
    const odd = ['reverse', 'slice step=2', 'filter contains=a', 'occurring min=2', 'move contains=b'];
    let changes = 0;
    forAll(
      fc.constantFrom(...layouts),
      fc.array(
        fc.oneof(
          { weight: 3, arbitrary: fc.constantFrom(...steps) },
          { weight: 1, arbitrary: fc.constantFrom(...odd) },
        ),
        { minLength: 1, maxLength: 3 },
      ),
      fc.array(fc.constantFrom('a', 'A', 'b', 'a10', 'a9', 'cc'), { minLength: 1, maxLength: 7 }),
      ([fileName, layOut], chosen, items) => {
        const marker = `collate: ${chosen.join(', ')}`;
        const text = layOut(marker, items);
        const once = core.applyEdits(text, core.fixMarkers({ fileName, text }).edits);
        assert.deepEqual(core.fixMarkers({ fileName, text: once }).edits, []);
        assert.equal(once.indexOf(marker), text.indexOf(marker));
        assert.match(once, /\[2, 1\][^]*\[4, 3\]/);
        changes += Number(once !== text);
      },
    );
    assert.ok(changes > 20, 'Too few of the lists needed fixing.');
  });
});

describe('writing a marker', () => {
  async function marked(fileName, withCursor, more = {}) {
    const request = { fileName, ...takeSelections(withMarkers(withCursor)), steps: [{ op: 'sort' }], ...more };
    await prepared(request);
    return core.applyEdits(request.text, [core.markList(request).edit]).replaceAll('collate:', '¶');
  }

  /** `⟦…⟧` marks what is added. */
  for (const [fileName, text] of [
    ['a.yaml', 'z: 1\n⟦# ¶ sort\n⟧x:\n  - «»b\n  - a\n'],
    ['a.yaml', '⟦# ¶ sort\n⟧- «»b\n- a\n'],
    ['a.yaml', '⟦# ¶ sort\n\n⟧«»b: [2, 1]\na: 1\n'],
    ['a.yaml', '⟦# ¶ sort\n\n⟧«»b: 1\na: [2, 1]\n'],
    ['a.yaml', '- z\n⟦# ¶ sort\n⟧«- b\n- a\n»'],
    ['a.ts', 'function f() {\n⟦  // ¶ sort\n⟧  return [«»2, 1];\n}\n'],
    ['a.ts', '⟦// ¶ sort\r\n⟧interface A {\r\n  «»b: 1;\r\n  a: 1;\r\n}\r\n'],
    ['a.ts', "import { ⟦/* ¶ sort */ ⟧«»d, c } from 'b';\nimport a from 'a';\n"],
    ['a.ts', 'let x = [\n  9,\n⟦  // ¶ sort\n⟧  /** Two. */\n«  2,\n  1,\n»];\n'],
    ['a.ts', '// ¶ unique\nlet x = [2, 1];\n⟦// ¶ sort\n⟧let y = [«»2, 1];\n'],
    ['a.txt', '# ¶ unique\nb\na\n\n⟦# ¶ sort\n⟧«»b\na\n'],
    ['a.css', '⟦/* ¶ sort */\n⟧a {\n  «»top: 0;\n  left: 0;\n}\n'],
    ['a.toml', '⟦# ¶ sort\n⟧[z]\n«»b = 1\na = 1\n'],
    ['a.md', 'Text.\n\n⟦<!-- ¶ sort -->\n⟧- «»b\n- a\n'],
    ['a.md', '⟦<!-- ¶ sort -->\n⟧| n |\n|---|\n| «»2 |\n| 1 |\n'],
    ['a.html', '<script>\n⟦// ¶ sort\n⟧let x = [«»2, 1];\n</script>\n'],
    ['a.txt', 'z\ny\n\n⟦# ¶ sort\n⟧«»b\na\n'],
    ['.env', '⟦# ¶ sort\n\n⟧«»B=1\nA=1\n\nC=1\n'],
  ]) {
    it(`finds a place in ${JSON.stringify(text)}`, async () =>
      assert.equal(await marked(fileName, text.replace(/⟦[^]*⟧/, '')), text.replace(/[⟦⟧«»]/g, '')));
  }

  it('gives new steps to the marker that a list has', async () => {
    const more = { steps: [{ op: 'unique' }] };
    assert.equal(await marked('a.ts', '// ¶ sort\nlet x = [«»2, 1];', more), '// ¶ unique\nlet x = [2, 1];');
    assert.equal(await marked('a.txt', '# ¶ sort\n«»b\na\n', more), '# ¶ unique\nb\na\n');
  });

  it('names a recipe', async () => {
    const more = { ...recipes[0], recipes, recipe: 'Tidy hosts' };
    assert.equal(await marked('a.py', 'x = [«»2, 1]', more), '# ¶ recipe "Tidy hosts"\nx = [2, 1]');
  });

  it('writes any text so that it reads back the same and stays in its comment', async () => {
    for (const contains of ['a b', 'a,b', '12', 'true', '"\'', '*/', '-->', '\\d\n']) {
      const steps = [{ op: 'filter', contains, invert: true }];
      const text = await marked('a.md', `<!-- x -->\n\n\`\`\`json\n[«»${JSON.stringify(contains)}, "z"]\n\`\`\`\n`, {
        steps,
      });
      assert.match(await fixed('a.md', withMarkers(text)), /\n\["z"\]\n/);
    }
  });

  it('refuses where a marker cannot be, or could not be followed', async () => {
    await prepared({ fileName: 'a.ts', text: '' });
    const mark =
      (fileName, text, op = 'sort') =>
      () =>
        core.markList({ fileName, ...takeSelections(text), steps: [{ op }] });
    refuses(mark('a.json', '[«»2, 1]'), /no comments/);
    refuses(mark('a.csv', 'n\n«»2\n1\n'), /no comments/);
    refuses(mark('a.ts', 'f(«»);'), /No list at the cursor/);
    refuses(mark('a.py', 'f([«»2, 1], [4, 3])'), /No marker can mean/);
    refuses(mark('a.yaml', '- «»b\n- a', 'count'), /only reorder or drop/);
    refuses(mark('a.yaml', '- «»b\n- a', 'reverse'), /never be in order/);
  });
});
