import assert from 'node:assert/strict';
import { applyEdits, fixMarkers } from '../../../src/core';
import { apply } from '../helpers';

describe('a text whose name says nothing', () => {
  const CUT_SHORT = '[\n  2,\n  1,\n';

  it('is refused if it is JSON that was cut short', () => {
    for (const marked of [CUT_SHORT, `«»${CUT_SHORT}`]) assert.throws(() => apply('a.out', marked, 'sort'), /Line \d/);
  });

  it('can still have the lines of broken JSON selected or searched', () => {
    assert.equal(apply('a.out', '[\n«  2,\n  1,\n»', 'sort'), '[\n  1,\n  2,\n');
    assert.equal(apply('a.out', CUT_SHORT, { op: 'filter', contains: '1' }), '  1,\n');
  });

  it('is one record if it is one object on one line, unless a cursor is in a list within it', () => {
    assert.equal(apply('a.out', '{"b":1,"a":2}\n', 'reverse'), '{"b":1,"a":2}\n');
    assert.equal(apply('a.out', '«»{"b":1,"a":2}\n', { op: 'pluck', field: 'a' }), '2\n');
    assert.equal(apply('a.out', '{"b":[«»1,2]}\n', 'reverse'), '{"b":[2,1]}\n');
  });

  it('has the lines below a marker sorted as text, even if they are JSON', () => {
    const { edits } = fixMarkers({ text: '# collate: sort\n{"a":1}\n{"a": 2}\n{\n', fileName: 'a.out' });
    assert.equal(
      applyEdits('# collate: sort\n{"a":1}\n{"a": 2}\n{\n', edits),
      apply('a.txt', '# collate: sort\n{"a":1}\n{"a": 2}\n{\n', 'sort'),
    );
  });
});
