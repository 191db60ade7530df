import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, refuses } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

describe('JSON Lines', () => {
  it('parse to exactly the chosen values after any permutation or subset', () => {
    forAll(
      withPositions(fc.array(fc.json({ maxDepth: 2 }))),
      fc.constantFrom('\n', '\r\n', '\n\n'),
      ([values, positions], eol) => {
        const text = values.map((value) => value + eol).join('');
        assert.equal(rearrange('a.jsonl', text, [...values.keys()]), text);
        const lines = rearrange('a.jsonl', text, positions)
          .split(/[\r\n]+/)
          .filter(Boolean);
        assert.deepEqual(
          lines.map((line) => JSON.parse(line)),
          positions.map((at) => JSON.parse(values[at])),
        );
      },
    );
  });

  it('do not let a value run on into the next line', () => {
    refuses(() => apply('a.jsonl', '1\n{"a":\n2}', 'sort'), /Line 2, column 6: .*the line ends/);
    refuses(() => apply('a.jsonl', '1 2', 'sort'), /Line 1.*end of the line/);
  });

  it('write records one to a line', () => {
    assert.equal(apply('a.jsonl', '2.0\n1\n', 'sortIndexed'), '{"index": 1, "value": 1}\n{"index": 0, "value": 2.0}\n');
    assert.equal(apply('a.json', '[{\n  "a": 1.0\n}]', { op: 'convert', to: 'jsonl' }), '{"a":1.0}');
  });

  it('are found in plain text once a key names a field', () => {
    assert.equal(apply('a.log', '{"n": 10}\n{"n": 9}', { op: 'sort', by: 'n' }), '{"n": 9}\n{"n": 10}');
  });

  it('get no trailing commas from JSON that has them', () =>
    assert.equal(apply('a.json', '[{"a":1,},[2,],",]"]', { op: 'convert', to: 'jsonl' }), '{"a":1}\n[2]\n",]"'));
});
