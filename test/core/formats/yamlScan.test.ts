import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isCollection, isMap, isPair } from 'yaml';
import { run } from '../../../src/core/engine/tasks/run';
import { BLOCK, decodeNode, FLOW } from '../../../src/core/formats/yaml/decode';
import { headsOf } from '../../../src/core/formats/yaml/nodes';
import { parseInFull, parseYaml, yamlComments } from '../../../src/core/formats/yaml/parse';
import { scanYaml } from '../../../src/core/formats/yaml/scan';
import { childrenOf } from '../../../src/core/model/value';
import { apply, forAll, refuses } from '../helpers';

const split = (text) => text.split('¦');
const SIMPLE = split(
  'a¦b¦b a¦7¦10¦-3¦1.50¦1e3¦+1¦.5¦007¦0x1F¦0o17¦1_0¦12345678901234567890¦.inf¦-.INF¦.nan¦~¦null¦Null¦nULL¦true¦FALSE¦no¦' +
    '2024-01-15¦a#b¦a:b¦http://x/y?z¦-x¦it\'s¦a "b"¦a - b¦é¦\u00a0a\u00a0¦a\u2028b¦😀¦"a"¦""¦"a: #b"¦"\\n\\u00e9\\"\\/"¦' +
    "'a'¦''¦'it''s'¦'\\'¦'7'¦[]¦{}¦[b, a]¦[ 2,1 ]¦[a b, 'c,', [1]]¦{a: 1, b: [x]}¦{ \"a\": {b: 2} }¦a, b¦a]¦",
);
/** `\n` stands for a new line that is indented under the entry. */
const DOUBTFUL = split(
  '|\nx\n  y¦|-\nx\n\n# y¦>\nx\ny\n¦|+\nx\n¦|2\n x¦| # c\nx¦|¦a\nb¦a\n- b¦"a\nb"¦\'a\n\nb\'¦\na¦[a,\nb]¦[a, ]¦[a: 1]¦{a}¦{a:1}¦' +
    '{"a":1}¦!t a¦!!str 1¦!t\na: 1¦"\\x41"¦a\tb¦\ta¦?a¦:a¦a :b¦---¦...¦&x a¦*x¦? a',
);
const KEYS = split('a¦a¦a¦b¦b¦c¦a b¦1¦~¦"a"¦\'b\'¦"\\u0061"¦""¦<<¦-a¦a:b¦a#');
const NOISE = split(
  ' ¦  ¦\n¦\t¦\r¦-¦- ¦:¦: ¦#¦ #¦"¦\'¦[¦]¦{¦}¦,¦|¦>¦&x ¦*x¦!¦? ¦%¦@¦`¦\\¦\n---\n¦\n...\n¦\ufeff¦\x02¦\x85¦a',
);

/** A document in which all choices are made by `pick`, which gives a number below its argument. */
function documentFrom(pick) {
  const one = (choices) => choices[pick(choices.length)];
  const pad = (width) => ' '.repeat(width);
  const remark = () => one(['', '', '', '', '', ' ', ' # r', '  #r: [']);
  const trivia = (column) =>
    pick(5) < 4
      ? ''
      : `${pad(one([column, column, 0, column + 1, column + 4]))}${one(['# c', '#c', ''])}\n${trivia(column)}`;
  const entry = (column, isMember, depth) => {
    const head = isMember ? `${one(KEYS)}:` : '-';
    if (depth === 0 || pick(isMember ? 3 : 2) < (isMember ? 2 : 1)) {
      const value = pick(10) < 9 ? one(SIMPLE) : one(DOUBTFUL).replaceAll('\n', `\n${pad(column + 2)}`);
      return `${head}${value && one([' ', ' ', '  '])}${value}${remark()}\n`;
    }
    const isMapping = pick(4) < 3;
    const inner = column + one(isMember && !isMapping ? [0, 2] : [2, 2, 4]);
    const lines = block(inner, isMapping, depth - 1);
    if (!isMember && pick(4) < 3) return head + lines.slice(column + 1);
    return `${head}${remark()}\n${trivia(inner)}${lines}`;
  };
  const block = (column, isMapping, depth) =>
    Array.from({ length: 1 + pick(4) }, () => pad(column) + entry(column, isMapping, depth) + trivia(column)).join('');
  const column = one([0, 0, 0, 2]);
  const text = trivia(column) + block(column, pick(3) === 2, pick(4));
  const ended = pick(4) < 3 ? text : text.slice(0, -1);
  return pick(4) < 3 ? ended : ended.replaceAll('\n', '\r\n');
}

const documents = fc
  .array(fc.noBias(fc.nat(9999)), { minLength: 400, maxLength: 400 })
  .map((numbers, at = 0) => documentFrom((count) => (numbers[at++] ?? 0) % count));
const mutations = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(2), fc.constantFrom('', ...NOISE)), {
  minLength: 1,
  maxLength: 3,
});
const mutated = fc.tuple(documents, mutations).map(([text, changes]) =>
  changes.reduce((old, [at, cut, added]) => {
    const offset = at % (old.length + 1);
    return old.slice(0, offset) + added + old.slice(offset + cut);
  }, text),
);

function outcomeOf(work) {
  try {
    return work();
  } catch (problem) {
    if (problem.name !== 'CollateError') throw problem;
    return problem.message;
  }
}

/** All that the format reads of a node. */
function factsOf(yaml, node) {
  if (isPair(node)) return { name: node.key?.source, key: factsOf(yaml, node.key), value: factsOf(yaml, node.value) };
  const { kind, text, tag, span } = decodeNode(yaml, node, { isInFlow: false });
  const own = { kind, text, tag, start: span?.start, end: span?.end };
  if (!isCollection(node)) return own;
  const items = node.items.map((item) => factsOf(yaml, item));
  return { ...own, isMap: isMap(node), heads: node.flow ? 'flow' : headsOf(node), items };
}

/** All that operations and writers read of a value. */
function decodedFactsOf(value) {
  const placeOf = (span) => span && [span.start, span.end, [FLOW, BLOCK].indexOf(span.syntax)];
  const { kind, text, name, tag, span, label } = value;
  const children = childrenOf(value).map(decodedFactsOf);
  return { kind, text, name, tag, span: placeOf(span), label: placeOf(label), children };
}

function assertSameReading(text) {
  const [fast, full] = [parseYaml, parseInFull].map((parse) =>
    outcomeOf(() => {
      const yaml = parse(text);
      return yaml.documents.map(({ root }) => ({
        nodes: factsOf(yaml, root),
        values: decodedFactsOf(decodeNode(yaml, root, { isInFlow: false })),
        comments: [0, ...headsOf(root)].map((start, at, starts) =>
          [starts[at + 1], text.length].map((end = text.length) => yamlComments(yaml, { start, end })),
        ),
      }));
    }),
  );
  assert.deepEqual(fast, full);
}

const STEPS = [
  { op: 'sort' },
  { op: 'sort', by: 'a' },
  { op: 'sort', by: 'a.b' },
  { op: 'sort', deep: true },
  { op: 'reverse' },
  { op: 'unique' },
  { op: 'unique', by: 'b' },
  { op: 'filter', pattern: '[1r]' },
  { op: 'count', by: 'a' },
  { op: 'group', by: 'a' },
  { op: 'pluck', fields: ['a'] },
  { op: 'set', field: 'a', expr: 'index' },
  { op: 'rename', names: { a: 'z' } },
  { op: 'omit', fields: ['b'] },
  { op: 'convert', to: 'json' },
  { op: 'convert', to: 'yaml' },
];

/** A directive makes a text go to the full parser, and a comment of the same length does not. */
function assertSameResult(body, step, from, length) {
  const [fast, full] = ['#YAML 1.2\n---\n', '%YAML 1.2\n---\n'].map((opening) => {
    const start = opening.length + (from % (body.length + 1));
    const selections = [[start, Math.min(start + length, opening.length + body.length)]];
    return outcomeOf(() => {
      const { text, notes } = run({ text: opening + body, fileName: 'a.yaml', selections, steps: [step] });
      // A result may leave out the opening comment, and say so.
      return { text: text.replace(/^%YAML/, '#YAML'), notes: notes.filter((note) => !note.startsWith('Comments')) };
    });
  });
  assert.deepEqual(fast, full);
}

describe('the YAML scanner', () => {
  const parsedEntries = (text) => scanYaml(text).parsed?.size;

  it('reads everyday YAML without the library', () => {
    for (const value of SIMPLE) assert.equal(parsedEntries(`- ${value}\n- k: ${value} # c\n`), 0, value);
    assert.equal(parsedEntries('\ufeff# c\r\n---\r\nk:\r\n- a: 1\r\n\r\n  a:\r\n    - - 2\r\nm:'), 0);
  });

  it('hands only the doubtful entry to the library', () => {
    for (const value of ['|\n    x', 'x\n    y', '"x\n    y"', '[x,\n    y]', '!t x', '"\\x41"', 'x\ty'])
      assert.equal(parsedEntries(`- a: 1\n  b: ${value}\n- c\n`), 1, value);
  });

  it('leaves anchors, several documents and errors to the full parser, and says where they are', () => {
    for (const rest of ['- &x b', '- *x', '---\n- b', '- "b', '\t- b', 'b: 1', '- [b'])
      assert.equal(scanYaml(`- a\n${rest}\n`), 4, rest);
  });

  it('reads a scalar of very many words, and a key that is too long, as the full parser does', () => {
    assertSameReading(`- ${'a '.repeat(30_000)}\n- "${'\\n'.repeat(30_000)}"\n- '${"''".repeat(30_000)}'`);
    for (const length of [1000, 1024, 1025]) assertSameReading(`a: 1\n${'k'.repeat(length)}: 2\n`);
  });

  it('refuses a value without a colon, which the library would drop', () => {
    const toJson = (text) => apply('a.yaml', text, { op: 'convert', to: 'json' });
    refuses(() => toJson('- ? "a" b\n'), /^Line 1, column 9: invalid YAML/);
    refuses(() => toJson('? a\n- b\n'), /^Line 2, column 1: invalid YAML/);
    assert.deepEqual(JSON.parse(toJson('- ? a\n  : b\n  ? c\n')), [{ a: 'b', c: null }]);
  });

  it('accepts most of the generated documents, so that the comparisons below test it', () => {
    const accepted = fc.sample(documents, { seed: 1, numRuns: 200 }).filter((text) => parsedEntries(text) >= 0);
    assert.ok(accepted.length > 140, String(accepted.length));
  });

  for (const [name, texts] of Object.entries({ generated: documents, damaged: mutated })) {
    it(`reads or refuses ${name} YAML as the full parser does`, () => {
      forAll(fc.constantFrom('', '', '---\n', '# c\n--- # d\n', '\ufeff'), texts, (opening, text) =>
        assertSameReading(opening + text),
      );
    });

    it(`gives the results of the full parser on ${name} YAML`, () => {
      const places = fc.oneof(fc.constant(0), fc.nat(9999));
      forAll(texts, fc.constantFrom(...STEPS), places, fc.constantFrom(0, 0, 0, 5, 40), assertSameResult);
    });
  }
});
