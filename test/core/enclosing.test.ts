import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { refuses, takeSelections } from './helpers';

// A grammar stays loaded, so these tests use the bundle and leave the sources to the tests of the lexer.
const { computeRanges, inspect, performTask, prepare, run } = createRequire(__filename)('../../dist/shared-core.js');

const requestOf = (fileName, marked, more = {}) => ({ fileName, ...takeSelections(marked), steps: [], ...more });
const sorted = (fileName, marked, enclosing) =>
  run(requestOf(fileName, marked, { steps: [{ op: 'sort' }], enclosing })).text;

/** The text of each list that a prompt would offer, with the option that picks it. */
function offered(fileName, marked) {
  const request = requestOf(fileName, marked);
  const { enclosingLists } = performTask(() => inspect(request, { takesLists: false }));
  return enclosingLists.map(({ range, enclosing }) => [request.text.slice(range.start, range.end).trim(), enclosing]);
}

describe('the lists around a cursor', () => {
  before(() => prepare(requestOf('a.ts', ''), (name) => readFile(`dist/grammars/${name}`)));

  // The first is read as JSON, the second as YAML, the third with a grammar, and the last by the lexer alone.
  for (const [fileName, lead] of [
    ['a.json', ''],
    ['a.yaml', ''],
    ['a.ts', 'x = '],
    ['a.js', 'x = '],
  ]) {
    describe(`in ${fileName}`, () => {
      const nested = `${lead}[{"n": 2, "m": {"z": «»1, "y": 2}}, {"n": 1}]`;

      it('are offered below a record, the array of records first', () => {
        assert.deepEqual(offered(fileName, nested), [
          ['[{"n": 2, "m": {"z": 1, "y": 2}}, {"n": 1}]', undefined],
          ['{"z": 1, "y": 2}', 1],
          ['{"n": 2, "m": {"z": 1, "y": 2}}', 2],
        ]);
      });

      it('are offered in a tuple, and in an array of one item', () => {
        assert.deepEqual(offered(fileName, `${lead}[[2, «»1], [0, 3]]`), [
          ['[2, 1]', undefined],
          ['[[2, 1], [0, 3]]', 2],
        ]);
        assert.deepEqual(offered(fileName, `${lead}[{"b": «»1, "a": 2}]`), [
          ['[{"b": 1, "a": 2}]', undefined],
          ['{"b": 1, "a": 2}', 1],
        ]);
      });

      it('are not offered in a record, a plain list or a selection', () => {
        for (const marked of [
          '[{"b": «»1, "a": 2}, {"b": 0}]',
          '[2, «»1]',
          '[«»1]',
          '[{"tags": [2, «»1], "a": 2}, {"b": 0}]',
          '{"a": {"z": «»1, "y": 2}, "b": 1}',
          '[[«2, 1»], [0, 3]]',
        ])
          assert.deepEqual(offered(fileName, lead + marked), [], marked);
      });

      it('are counted from the innermost by the option enclosing', () => {
        assert.equal(sorted(fileName, nested, 1), `${lead}[{"n": 2, "m": {"y": 2, "z": 1}}, {"n": 1}]`);
        assert.equal(sorted(fileName, nested, 2), `${lead}[{"m": {"z": 1, "y": 2}, "n": 2}, {"n": 1}]`);
        refuses(
          () => sorted(fileName, nested, 4),
          /Line 1, column \d+: the option enclosing is 4, but .* only 3 lists/,
        );
      });
    });
  }

  it('include the blocks of YAML', () => {
    const marked = '- n: 2\n  env:\n    z: «»1\n    y: 2\n- n: 1\n';
    assert.equal(offered('a.yaml', marked).length, 3);
    assert.equal(sorted('a.yaml', marked, 1), '- n: 2\n  env:\n    y: 2\n    z: 1\n- n: 1\n');
    assert.equal(offered('a.yaml', '- [2, «»1]\n- [0, 3]\n').length, 2);
  });

  it('include the elements of XML', async () => {
    const marked = '<all><one><z/><in><b/>«»<a/></in></one><one><z/><y/></one></all>';
    await prepare(requestOf('a.xml', marked), (name) => readFile(`dist/grammars/${name}`));
    assert.equal(offered('a.xml', marked).length, 3);
    assert.deepEqual(offered('a.xml', '<all><one><z>«»1</z><y/></one><one><z/><y/></one></all>'), []);
    assert.equal(sorted('a.xml', marked, 1), '<all><one><z/><in><a/><b/></in></one><one><z/><y/></one></all>');
  });

  it('are only one in plain lines', () => {
    assert.equal(sorted('a.txt', 'b«»\na\n', 1), 'a\nb\n');
    refuses(() => sorted('a.txt', 'b«»\na\n', 2), /only 1 list\./);
  });

  it('do not matter to a selection, and cannot be counted without a cursor', () => {
    assert.equal(sorted('a.json', '[[«2, 1»], [0]]', 2), '[[1, 2], [0]]');
    refuses(() => run({ text: '[2, 1]', steps: [{ op: 'sort', enclosing: 1 }] }), /there is no cursor/);
    refuses(() => sorted('a.json', '[2, «»1]', 0), /enclosing must be a whole number from 1/);
  });
});

describe('the ranges to highlight', () => {
  const highlighted = (fileName, marked) => {
    const request = requestOf(fileName, marked);
    return computeRanges(request).map(({ start, end }) => request.text.slice(start, end));
  };

  it('are the list at a cursor, or the selected items without those between them', () => {
    assert.deepEqual(highlighted('a.json', '{"a": [2, «»1]}'), ['[2, 1]']);
    assert.deepEqual(highlighted('a.json', '[4, «3, 2», 1]'), ['3, 2']);
    assert.deepEqual(highlighted('a.json', '[«4», 3, «2», 1]'), ['4', '2']);
  });
});
