// What ordinary commands do to a list that has markers in it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MARKER_STEP_NAMES } from '../../src/core/markers/steps';
import { findMarkerLines } from '../../src/core/text/markerLines';
import { forAll, notesOf, refuses, requestFor } from './helpers';
import { core } from './markerHelpers';
import { apply, checkMarkers, loadGrammars, run } from './withGrammars';

const [START, END] = ['start', 'end'].map((word) => `keep-sorted ${word}`);
const lines = (...all) => `${all.join('\n')}\n`;

/** Each format: how it writes an item and a comment, and what stands around its list. The cursor is on the first item. */
const FORMATS = {
  'a.txt': { item: (word) => word, comment: '# ' },
  '.gitignore': { item: (word) => word, comment: '# ' },
  'a.env': { item: (word) => `${word}=1`, comment: '# ' },
  'a.csv': { before: 'k,n\n', item: (word) => `${word},1`, comment: '# ' },
  'a.yaml': { before: 'list:\n', item: (word) => `  - ${word}`, comment: '  # ', after: 'next: 1\n' },
  'b.yaml': { item: (word) => `${word}: 1`, comment: '# ' },
  'a.jsonc': { before: '[\n', item: (word) => `  "${word}",`, comment: '  // ', after: ']\n' },
  'a.py': { before: 'X = [\n', item: (word) => `    "${word}",`, comment: '    # ', after: ']\n' },
  'a.ts': { before: 'interface P {\n', item: (word) => `  ${word}: 1;`, comment: '  // ', after: '}\n' },
  'a.js': { before: 'x = {\n', item: (word) => `  ${word}: 1,`, comment: '  // ', after: '};\n' },
};

/** `parts` are words, and the two markers. */
function textOf(fileName, parts, cursor = '«»') {
  const { before = '', item, comment, after = '' } = FORMATS[fileName];
  const first = parts.findIndex((part) => !part.includes(' '));
  const written = parts.map((part, at) =>
    part.includes(' ') ? comment + part : item(part).replace(/(?=\w)/, at === first ? cursor : ''),
  );
  return before + lines(...written) + after;
}

describe('markers under ordinary commands', () => {
  before(() => loadGrammars(...Object.keys(FORMATS)));

  for (const fileName of Object.keys(FORMATS)) {
    for (const eol of ['\n', '\r\n']) {
      it(`stay, and no item crosses them, in ${fileName} with ${JSON.stringify(eol)}`, () => {
        const words = fc.uniqueArray(fc.stringMatching(/^w[a-e]{2}$/), { minLength: 4, maxLength: 9 });
        forAll(words, fc.nat(), fc.nat(), fc.constantFrom('sort', 'reverse', 'drop'), fc.nat(), (all, a, b, op, c) => {
          const [from, to] = [a, b].map((cut) => cut % (all.length + 1)).sort((x, y) => x - y);
          const zones = [all.slice(0, from), all.slice(from, to), all.slice(to)];
          const kept = all.filter((_, at) => (c >> at) % 2 === 1 || at === c % all.length);
          const step = op === 'drop' ? { op: 'pick', indexes: kept.map((word) => all.indexOf(word)) } : { op };
          const changed = zones.map((zone) => {
            if (op === 'drop') return zone.filter((word) => kept.includes(word));
            return op === 'sort' ? zone.toSorted() : zone.toReversed();
          });
          const [before, after] = [zones, changed].map(([x, y, z], at) =>
            textOf(fileName, [...x, START, ...y, END, ...z], at === 0 ? '«»' : '').replaceAll('\n', eol),
          );
          assert.equal(apply(fileName, before, step), after);
        });
      });
    }

    it(`stay above the first item in ${fileName}`, () => {
      const marked = (...words) => ['collate: sort', ...words];
      assert.equal(apply(fileName, textOf(fileName, marked('z', 'a')), 'sort'), textOf(fileName, marked('a', 'z'), ''));
      const last = { op: 'last', n: 1 };
      assert.equal(apply(fileName, textOf(fileName, marked('z', 'a')), last), textOf(fileName, marked('a'), ''));
    });

    it(`stay when every item goes in ${fileName}`, () => {
      const text = apply(fileName, textOf(fileName, ['a', START, 'b', END, 'c']), { op: 'first', n: 0 });
      assert.deepEqual(text.match(/keep-sorted \w+|\b[abc]\b/g), [START, END]);
    });

    it(`keep each item on its side when a step adds items in ${fileName}`, () => {
      const other = { fileName, text: textOf(fileName, ['n', 'b'], '') };
      const withOther = fileName === 'a.yaml' ? { text: '- n\n- b\n', fileName } : other;
      if (/\.(?:py|ts|js)$/.test(fileName))
        Object.assign(withOther, { fileName: 'b.json', text: fileName === 'a.py' ? '["n"]' : '{"n": 1}' });
      const steps = [{ op: 'insert', at: 0, with: withOther }];
      const request = requestFor(fileName, textOf(fileName, ['z', START, 'y', END, 'x']), ...steps);
      if (fileName === 'a.ts') return refuses(() => run(request), /./);
      assert.deepEqual(run(request).text.match(/keep-sorted \w+|\b[xyz]\b(?! =)/g), ['z', START, 'y', END, 'x']);
    });
  }

  it('says that items were held back', () => {
    assert.match(notesOf('a.txt', lines('z', `# ${START}`, 'a', `# ${END}`), 'sort').join(), /marks a sorted list/);
    assert.deepEqual(notesOf('a.txt', lines(`# ${START}`, 'z', 'a', `# ${END}`), 'sort'), []);
  });

  it('refuses to move an item across one on request', () => {
    const text = lines('z', `# ${START}`, 'a', `# ${END}`);
    refuses(() => apply('a.txt', text, { op: 'reorder', indexes: [1, 0] }), /"a" on line 3 would pass a comment/);
    refuses(() => apply('a.txt', text, { op: 'move', contains: 'a' }), /would pass a comment/);
  });

  it('stay before the first item of a list on one line', () => {
    assert.equal(apply('a.js', 'x = [/* collate: sort */ «»2, 1];', 'sort'), 'x = [/* collate: sort */ 1, 2];');
  });

  it('do not part an item from a doc comment above them', () => {
    refuses(
      () => apply('a.ts', 'interface A {\n  /** B. */\n  // collate: sort\n  «»b: 1;\n  a: 1;\n}\n', 'sort'),
      /doc/,
    );
  });

  it('give a warning if the item that is now below one changes what it means', () => {
    const warningsOf = (fileName, text) => run(requestFor(fileName, text, 'sort')).warnings.join();
    assert.match(warningsOf('a.yaml', '# collate: sort\n«»z: 1\na: [2, 1]\n'), /line 1 now means the list within/);
    assert.equal(warningsOf('a.yaml', '# collate: sort\n\n«»z: 1\na: [2, 1]\n'), '');
    const imports = "import { z } from «»'z';\n// collate: sort\nimport { b, c } from 'a';\n";
    assert.match(warningsOf('a.ts', imports), /line 2 now means the whole list/);
  });

  it('are no duplicates of each other', () => {
    const text = lines(`# ${START}`, 'a', `# ${END}`, `# ${START}`, 'b', `# ${END}`);
    assert.equal(apply('a.txt', text, 'unique'), text);
  });

  it('can still be searched for', () => {
    const request = requestFor('a.txt', lines('a', `# ${START}`, 'b'), { op: 'filter', contains: 'keep' });
    assert.equal(run({ ...request, output: 'newDocument' }).text, lines(`# ${START}`));
  });

  it('move with a member whose own list they mark', () => {
    for (const [fileName, before, after] of [
      ['a.yaml', '# collate: sort\n«»z:\n  - 1\na: 2\n', 'a: 2\n# collate: sort\nz:\n  - 1\n'],
      [
        'a.jsonc',
        '{\n  // collate: sort\n  «»"z": [1],\n  "a": 2\n}',
        '{\n  "a": 2,\n  // collate: sort\n  "z": [1]\n}',
      ],
      [
        'a.ts',
        'class A {\n  // collate: sort\n  «»z = [1, 2];\n  a = 2;\n}\n',
        'class A {\n  a = 2;\n  // collate: sort\n  z = [1, 2];\n}\n',
      ],
      ['a.yaml', `«»z:\n  # ${START}\n  - 1\n  # ${END}\na: 2\n`, `a: 2\nz:\n  # ${START}\n  - 1\n  # ${END}\n`],
    ])
      assert.equal(apply(fileName, before, 'sort'), after);
  });

  it('go on guarding a list that Sort has put in order', () => {
    for (const [fileName, text] of [
      ['a.ts', 'class A {\n  // collate: sort\n  «»z(a, b) {\n    return [2, 1];\n  }\n  m() {}\n  a() {}\n}\n'],
      ['a.ts', "// collate: sort\nimport { a, b } from «»'z';\nimport m from 'm';\nimport c from 'c';\n"],
      [
        'a.py',
        'class A:\n    # collate: sort\n    «»def z(self):\n        pass\n    def m(self):\n        pass\n    def a(self):\n        pass\n',
      ],
      ['a.yaml', '# collate: sort\n\n«»z:\n  - 1\nm: 1\na: 1\n'],
      ['a.yaml', '# About the hosts.\n# collate: sort by=name\n«»- name: z\n- name: m\n- name: a\n'],
      ['a.md', '<!-- collate: sort -->\n## «»z\n\nx\n\n## m\n\ny\n\n## a\n\nz\n'],
    ]) {
      const by = text.includes('by=') ? 'name' : undefined;
      const head = text.slice(0, text.indexOf('collate:'));
      const [ascending, descending] = ['asc', 'desc'].map((order) => apply(fileName, text, { op: 'sort', by, order }));
      assert.ok(ascending.startsWith(`${head}collate:`), ascending);
      assert.deepEqual(checkMarkers({ fileName, text: ascending }), []);
      assert.equal(checkMarkers({ fileName, text: descending })[0].kind, 'disorder');
    }
  });

  it('stay between Markdown sections, paragraphs and indented items', () => {
    const sections = (a, b) => `<!-- ${START} -->\n## ${a}\n\n## ${b}\n<!-- ${END} -->\n\n## c\n`;
    assert.equal(apply('a.md', sections('«»z', 'y'), 'sort'), sections('y', 'z'));
    const paragraphs = (a, b) => `# ${START}\n${a}\n1\n\n${b}\n1\n# ${END}\n\nc\n`;
    assert.equal(apply('a.txt', paragraphs('z', 'y'), { op: 'sort', items: 'paragraph' }), paragraphs('y', 'z'));
    const outline = (a, b) => `top\n  # ${START}\n  ${a}\n  ${b}\n  # ${END}\n  c\n`;
    assert.equal(apply('a.txt', outline('z', 'y'), { op: 'sort', items: 'indented', deep: true }), outline('y', 'z'));
    const first = { op: 'first', n: 1, items: 'indented' };
    assert.equal(apply('a.txt', '# collate: sort\nb\n  x\na\n', first), '# collate: sort\nb\n  x\n');
  });

  it('hold in a sort at every depth', () => {
    const json = (a, b) =>
      `{\n  "k": {\n    // ${START}\n    "${a}": 1,\n    "${b}": 1,\n    // ${END}\n    "c": 1\n  }\n}`;
    assert.equal(apply('a.jsonc', json('z', 'y'), { op: 'sort', deep: true }), json('y', 'z'));
    const yaml = (a, b) => `k:\n  # ${START}\n  ${a}: 1\n  ${b}: 1\n  # ${END}\n  c: 1\n`;
    assert.equal(apply('a.yaml', yaml('z', 'y'), { op: 'sort', deep: true }), yaml('y', 'z'));
  });

  it('are not lost with a field, or with one half of a block', () => {
    const yaml = `- a: 1\n  # ${START}\n  b: 1\n  c: 1\n  # ${END}\n  d: 1\n`;
    assert.deepEqual(apply('a.yaml', yaml, { op: 'omit', fields: ['b'] }), yaml.replace('  b: 1\n', ''));
    refuses(() => apply('a.txt', lines(`# ${START}`, 'a', `# ${END}`, 'b'), { op: 'convert', to: 'json' }), /Line 3/);
  });

  it('are told from settings by their first step, whichever that is', () => {
    const isMarker = (line) => findMarkerLines(line, { start: 0, end: line.length }).length > 0;
    for (const name of MARKER_STEP_NAMES) assert.ok(isMarker(`# collate: ${name}`), name);
    for (const line of ['# collate: utf8mb4_bin', '- collate: sort', 'collate: sort']) assert.ok(!isMarker(line), line);
  });
});

describe('an answer about marked lines', () => {
  it('holds no marker when it is a file of its own', () => {
    const request = requestFor('a.txt', lines('# collate: sort', 'b', `# ${START}`, 'a', 'b', `# ${END}`), 'count');
    assert.equal(core.computeText(request, 'file').text, 'b\t2\na\t1\n');
  });
});
