import assert from 'node:assert/strict';
import { apply, notesOf, refuses } from '../helpers';

const PYTHON = '[NaN, -Infinity, Infinity]';
const union = (text = PYTHON) => ({ op: 'union', with: { text, fileName: 'b.json' } });
const convert = (to) => ({ op: 'convert', to });

describe('NaN and the infinities', () => {
  it('keep their bytes in JSON and JSON Lines', () => {
    assert.equal(apply('a.json', PYTHON, 'reverse'), '[Infinity, -Infinity, NaN]');
    assert.equal(apply('a.jsonl', '{"v": NaN}\n', { op: 'set', field: 'w', expr: 'v' }), '{"v": NaN, "w": NaN}\n');
    assert.equal(apply('a.json', '[{\n"v": NaN\n}]', convert('jsonl')), '{"v":NaN}');
  });

  it('are read only as Python writes them', () => {
    for (const word of ['nan', '-NaN', '+Infinity', 'Inf', 'NaNs'])
      refuses(() => apply('a.json', `[${word}]`, 'sort'), /column 2: invalid JSON/);
  });

  it('equal themselves, but neither each other nor a string', () => {
    assert.equal(apply('a.json', '[NaN,"NaN",Infinity,-Infinity,NaN]', 'unique'), '[NaN,"NaN",Infinity,-Infinity]');
    assert.equal(apply('a.yaml', '- .NaN\n- +.inf\n', union()), '- .NaN\n- +.inf\n- -.inf\n');
  });

  it('are written as the format that they land in writes them', () => {
    assert.equal(apply('a.json', PYTHON, convert('csv')), 'NaN\n-Infinity\nInfinity');
    assert.equal(apply('a.json', PYTHON, convert('yaml')), '- .nan\n- -.inf\n- .inf');
    assert.equal(apply('a.yaml', '[1, 2]', union()), '[1, 2, .nan, -.inf, .inf]');
    assert.equal(apply('a.js', '[1, 2]', union()), '[1, 2, NaN, -Infinity, Infinity]');
    assert.equal(apply('a.py', '[1, 2]', union()), '[1, 2, float("nan"), float("-inf"), float("inf")]');
  });

  it('become text, with a note, in JSON that had none', () => {
    const nested = union('[{"v": [\n NaN]}]');
    for (const [fileName, text] of [
      ['a.json', '["NaN"]'],
      ['a.jsonc', '[1 /* NaN */]'],
      ['a.jsonl', '1\n'],
    ]) {
      assert.match(apply(fileName, text, nested), /"v": ?\["NaN"\]/);
      assert.match(notesOf(fileName, text, nested).join(), /Wrote NaN as text/);
    }
    assert.deepEqual(JSON.parse(apply('a.yaml', '- .nan\n- -.inf\n', convert('json'))), ['NaN', '-Infinity']);
  });

  it('stay numbers in JSON that has some', () =>
    assert.equal(apply('a.jsonl', 'NaN\n', union()), 'NaN\n-Infinity\nInfinity\n'));
});
