// What a fix must not destroy or pass over. In the texts, ¶ stands for the keyword, and START and END for keep-sorted's words.
import assert from 'node:assert/strict';
import { mayHaveMarkers } from '../../src/mayHaveMarkers';
import { core, fixed, prepared } from './markerHelpers';

const withMarkers = (text) =>
  text.replaceAll('¶', 'collate:').replace(/\b(?:START|END)\b/g, (word) => `keep-sorted ${word.toLowerCase()}`);
const asOnWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

/** `⟨before¦after⟩` marks what changes. */
const sides = (text) => ['$1', '$2'].map((side) => withMarkers(text.replace(/⟨([^¦]*)¦([^⟩]*)⟩/g, side)));

async function fixing(fileName, text) {
  await prepared({ fileName, text });
  return core.fixMarkers({ fileName, text });
}

async function fixesAs(fileName, marked) {
  const [before, after] = sides(marked);
  assert.equal(await fixed(fileName, before), after);
  assert.equal(await fixed(fileName, asOnWindows(before)), asOnWindows(after));
}

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;

describe('a merge conflict in a file with markers', () => {
  for (const [name, fileName, marked, line] of [
    ['in a marked list', 'a.txt', `# ¶ sort\nb\n${conflict('c', 'd')}a\n`, 3],
    ['in a block', 'a.py', `x = [\n  # START\n  2,\n${conflict('  3,', '  4,')}  1,\n  # END\n]\n`, 4],
    ['away from the list', 'a.ts', `// ¶ sort\nlet x = [2, 1];\n${conflict('f();', 'g();')}`, 3],
    ['that makes a marker look like text', 'a.yaml', `x:\n${conflict('  a: 1', '  a: 2')}  # ¶ sort\n  b: [2, 1]\n`, 2],
    ['with the common ancestor', 'a.txt', `${conflict('c\n||||||| base\nb', 'd')}# ¶ sort\nb\na\n`, 1],
  ]) {
    it(`is reported, and stops every fix: ${name}`, async () => {
      for (const text of [withMarkers(marked), asOnWindows(withMarkers(marked))]) {
        const { edits, findings } = await fixing(fileName, text);
        assert.deepEqual(edits, []);
        assert.deepEqual(
          findings.map(({ kind, start, end, edits: own }) => [kind, text.slice(start, end), own]),
          [['error', '<<<<<<< HEAD', []]],
        );
        assert.match(findings[0].message, new RegExp(`merge conflict starts on line ${line}\\.`));
      }
    });
  }

  it('is not reported where a marker is only shown, and a heading is no conflict', async () => {
    await fixesAs('a.md', `\`\`\`yaml\n# ¶ sort\n${conflict('- b', '- a')}\`\`\`\n`);
    await fixesAs('a.md', 'Title\n=======\n\n<!-- ¶ sort -->\n⟨- b\n- a¦- a\n- b⟩\n');
  });
});

describe('keep-sorted, as its source has it', () => {
  it('takes only the very same lines for duplicates', async () => {
    for (const rule of ['yes', 'keep_first_comment', 'merge_comments']) {
      const block = (lines) => `# START remove_duplicates=${rule}\n${lines}# END\n`;
      await fixesAs('a.yaml', block('- a:\n    b: 1\n- a:\n  b: 1\n⟨- a:\n    b: 1\n¦⟩'));
      await fixesAs('a.yaml', block('- |\n  x\n  y\n- |\n  x y\n'));
    }
  });

  it('ranks only the first group of each pattern by its prefix', async () => {
    await fixesAs('a.txt', '# START by_regex=(\\w)-(\\w) prefix_order=z\n⟨a-z\na-b\nz-c¦z-c\na-b\na-z⟩\n# END\n');
    await fixesAs('a.txt', '# START by_regex=^\\w,\\w$ prefix_order=z\n⟨a-b\na-z¦a-z\na-b⟩\n# END\n');
  });

  it('joins the lines of a group that has several', () =>
    fixesAs('a.txt', '# START by_regex=:(.*)\n⟨1:f(\n  z)\n2:f(a)¦2:f(a)\n1:f(\n  z)⟩\n# END\n'));

  it('passes over remarks with an equals sign, but not over an option in capitals', async () => {
    await fixesAs('a.txt', '# START URL=x see-also=y v2=z numeric=yes\n⟨10\n9¦9\n10⟩\n# END\n');
    const { findings } = await fixing('a.txt', withMarkers('# START Numeric=yes\n9\n10\n# END\n'));
    assert.match(findings[0].message, /no option "Numeric"/);
  });
});

describe('the warnings of a fix', () => {
  const ENUM = /^The value of "A" comes from its place/;
  for (const [name, fileName, marked, warning] of [
    ['an enum below a marker', 'a.ts', '// ¶ sort\nenum E {\n  B,\n  A,\n}\n', ENUM],
    ['an enum in a block', 'a.ts', 'enum E {\n  // START\n  B,\n  // About A.\n  A\n  // END\n}\n', ENUM],
    ['some members of an enum', 'a.c', 'enum e {\n  Z,\n  // START\n  B,\n  A,\n  // END\n  N,\n};\n', ENUM],
    ['an enum as plain lines', 'a.ts', 'enum E {\n  // ¶ sort format=lines\n  B,\n  A,\n}\n', ENUM],
    ['an enum in a script', 'a.vue', '<script lang="ts">\nenum E {\n// START\nB,\nA,\n// END\n}\n</script>\n', ENUM],
    ['rules of which the last wins', 'CODEOWNERS', '# START\n/b/ @x\n* @y\n# END\n', /last matching rule wins/],
    ['members around a spread', 'a.js', 'x = {\n// START\nb: 1,\n...y,\n// END\n};\n', /moved ahead of/],
    ['a pattern that undoes another', '.gitignore', '# START\n*.log\n!a.log\n# END\n', /moved ahead of/],
    ['members on one side of a spread', 'a.js', 'x = {\n...y,\n// START\nb: 1,\na: 1,\n// END\n};\n'],
    ['an enum with values', 'a.ts', 'enum E {\n  // START\n  B = 1,\n  A = 2,\n  // END\n}\n'],
    ['a list within a member', 'a.java', 'enum E {\n  B(\n    // START\n    2,\n    1\n    // END\n  ),\n  A(1)\n}\n'],
    ['a text that cannot be parsed', 'a.ts', 'enum E {{ ) \n  // START\n  B,\n  A,\n  // END\n'],
  ]) {
    it(`are ${warning ? 'given' : 'none'} for ${name}`, async () => {
      for (const text of [withMarkers(marked), asOnWindows(withMarkers(marked))]) {
        const { edits, findings } = await fixing(fileName, text);
        assert.equal(edits.length, 1);
        const [{ warnings, message }] = findings;
        assert.equal(warnings.length, warning ? 1 : 0);
        if (!warning) continue;
        assert.match(warnings[0], warning);
        assert.ok(message.endsWith(` ${warnings[0]}.`));
      }
    });
  }
});

describe('a misspelled marker', () => {
  for (const comment of [
    'Collate: sort',
    'COLLATE: SORT',
    'Collate: Sort by=name',
    'colate: sort',
    'collte: unique, sort',
    'colalte: sort bye=x',
    'collate : sort',
    'collate sort',
    'Collate: recipe "Tidy hosts"',
    'keep-sorted: start',
    'keep-sorted:start numeric=yes',
    'keep_sorted start',
    'Keep sorted start',
    'keep-sorted  end',
    'keep-sorted begin',
  ]) {
    it(`is an error: ${comment}`, async () => {
      for (const [fileName, text] of [
        ['a.yaml', `# ${comment}\n- b\n- a\n`],
        ['a.ts', `let x = [ /* ${comment} */\n  2,\n  1,\n];\n`],
        ['a.md', `<!-- ${comment} -->\n- b\n- a\n`],
      ]) {
        assert.ok(mayHaveMarkers(text));
        const { edits, findings } = await fixing(fileName, text);
        assert.deepEqual(edits, []);
        assert.deepEqual(
          findings.map(({ kind, start, end }) => [kind, text.slice(start, end)]),
          [['error', comment]],
        );
        assert.match(findings[0].message, /Write "(?:collate:|keep-sorted (?:start|end))" for/);
      }
    });
  }

  it('does not let two blocks become one', async () => {
    const text = withMarkers('# START\nb\n# keep-sorted: end\nrun()\n# keep-sorted: start\na\n# END\n');
    assert.deepEqual((await fixing('a.py', text)).edits, []);
  });

  for (const [fileName, text] of [
    ['a.sql', 'SELECT a -- COLLATE: NOCASE\nFROM t ORDER BY (a) COLLATE sort_key; -- COLLATE "C"\n'],
    ['a.py', '# Collate: sort the pages by number\n# Collate first\n# Collate: pad\n# collate sorted batches\n'],
    ['a.py', '"""\n# Collate: sort\n# keep-sorted: start\n"""\nf(a, Collate: sort)\n'],
    [
      'a.js',
      '// Keep sorted: start with the smallest\n// keep-sorted\n// We keep sorted start\nf({ colate: sort });\n',
    ],
    ['a.md', '# Collate: sort\n\n**Collate: Sort**\n\n```py\n# keep-sorted: start\n```\n'],
  ])
    it(`is not seen in ${JSON.stringify(text)}`, async () => assert.equal(await fixed(fileName, text), text));
});

describe('a marker after a list on one line', () => {
  for (const [fileName, marked] of [
    ['a.yaml', 'k: ⟨[b, a]¦[a, b]⟩ # ¶ sort\nj: [d, c]\n'],
    ['a.yaml', 'k: ⟨[b, a, b]¦[a, b]⟩ # ¶ unique, sort'],
    ['a.yaml', 'z:\n  k: ⟨{b: 1, a: 2}¦{a: 2, b: 1}⟩ # ¶ sort\ny:\n  - d\n  - c\n'],
    ['a.yaml', '- ⟨[b, a]¦[a, b]⟩ # ¶ sort\n- [a]\n'],
    ['a.yaml', '- k: ⟨[b, a]¦[a, b]⟩ # ¶ sort\n'],
    ['a.yaml', 'k: [[b, a]] # ¶ sort\nj: [] # ¶ sort\n'],
    ['a.yaml', '# ¶ sort\n\n⟨z: [2, 1] # ¶ sort\nb: 1\na: 1¦a: 1\nb: 1\nz: [1, 2] # ¶ sort⟩\n'],
    ['a.py', 'x = ⟨[2, 1]¦[1, 2]⟩  # noqa  # ¶ sort\nimport b\nimport a\n'],
    ['a.py', 'from m import ⟨b, a¦a, b⟩  # ¶ sort\nimport a\n'],
    ['a.py', 'class C(B, A):  # ¶ sort\n⟨    b = 1\n    a = 2¦    a = 2\n    b = 1⟩\n'],
    ['a.ts', 'const x: { b: 1; a: 1 }[] = ⟨[z, y]¦[y, z]⟩; // ¶ sort\n'],
    ['a.ts', 'f([2, 1], [ // ¶ sort\n⟨4,\n3¦3,\n4⟩\n]);\n'],
    ['a.html', '<ul>⟨<li>b</li><li>a</li>¦<li>a</li><li>b</li>⟩</ul> <!-- ¶ sort -->\n<p>x</p>\n'],
    ['a.toml', '[p]\nz = ⟨["b", "a"]¦["a", "b"]⟩ # ¶ sort\ny = 1\n'],
    ['a.jsonc', '{\n  "z": ⟨[2, 1]¦[1, 2]⟩, // ¶ sort\n  "a": [2, 1]\n}\n'],
    ['a.md', '---\ntags: ⟨[b, a]¦[a, b]⟩ # ¶ sort\n---\n- b\n- a\n'],
  ])
    it(`means that list: ${JSON.stringify(marked)}`, () => fixesAs(fileName, marked));

  for (const [fileName, marked, message] of [
    ['a.ts', 'f([2, 1], [4, 3]); // ¶ sort\n', /several lists/],
    ['a.yaml', 'b: 1 # ¶ sort\na: [2, 1]\n', /No list/],
    ['a.yaml', '- b # ¶ sort', /No list/],
    ['a.yaml', 'k: [b, a] # ¶ reverse\n', /never be in order/],
  ]) {
    it(`is an error: ${JSON.stringify(marked)}`, async () => {
      const { edits, findings } = await fixing(fileName, withMarkers(marked));
      assert.deepEqual(edits, []);
      assert.match(findings[0].message, message);
    });
  }
});
