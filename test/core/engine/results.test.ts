import assert from 'node:assert/strict';
import fc from 'fast-check';
import { inspect } from '../../../src/core/engine/inspect/inspect';
import { computeChanges } from '../../../src/core/engine/tasks/changes';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { run } from '../../../src/core/engine/tasks/run';
import { applyEdits, trimEdit } from '../../../src/core/engine/write/edits';
import { forAll, refuses, requestFor } from '../helpers';

describe('changes', () => {
  it('are trimmed to what differs, and say where the result is', () => {
    const { edits, ranges, summary } = computeChanges(requestFor('a.txt', 'top\n«a\nb\nb\nc»\nend', 'unique'));
    assert.deepEqual(edits, [{ start: 8, end: 10, text: '' }]);
    assert.deepEqual(ranges, [{ start: 4, end: 9 }]);
    assert.equal(summary, 'Removed 1 duplicate, 3 left');
  });

  it('never split a CRLF or a surrogate pair', () => {
    const text = fc.array(fc.constantFrom('a', '\r\n', '\n', '😀', '😁', '🈀')).map((parts) => parts.join(''));
    forAll(text, text, (before, after) => {
      const edit = trimEdit(before, { start: 0, end: before.length, text: after });
      assert.equal(applyEdits(before, edit ? [edit] : []), after);
      for (const part of edit ? [before.slice(0, edit.start), before.slice(0, edit.end), edit.text] : []) {
        assert.ok(part.isWellFormed() && !part.endsWith('\r'));
      }
    });
  });
});

describe('a result in a document of its own', () => {
  it('holds only the target, moved to the margin', () => {
    const result = computeDocument(requestFor('a.json', '{\n  "xs": [«»\n    2,\n    1\n  ]\n}', 'sort'));
    assert.deepEqual([result.text, result.languageId], ['[\n  1,\n  2\n]', 'json']);
  });

  it('is one valid array for several JSON selections', () => {
    assert.deepEqual(JSON.parse(computeDocument(requestFor('a.json', '[«[2,1]»,«[4,3]»]', 'sort')).text), [
      [1, 2],
      [3, 4],
    ]);
  });

  it('is lines for selected words', () => {
    assert.equal(computeDocument(requestFor('a.txt', '«b» or «a»', 'sort')).text, 'a\nb');
  });
});

describe('inspection', () => {
  it('finds fields with their types and samples', () => {
    const text = '[{"n":null,"u":{"a.b":"x"}},{"n":1.50,"d":"2024-01-02"}]';
    const { fields, description } = inspect(requestFor('a.json', text), { takesLists: false });
    assert.equal(description, 'JSON array, 2 items');
    assert.deepEqual(fields.map(Object.values), [
      ['n', 'number', '1.50'],
      ['u', 'object', '{"a.b":"x"}'],
      ['u["a.b"]', 'text', 'x'],
      ['d', 'date', '2024-01-02'],
    ]);
  });
});

describe('a bad request', () => {
  for (const [request, message] of [
    [{ steps: [{ op: 'srot' }] }, /Unknown operation "srot".*sort/],
    [{ steps: [{}] }, /Step 1/],
    [{ steps: 'sort' }, /steps must be an array/],
    [{ steps: [{ op: 'sort', order: 'down' }] }, /order must be one of asc, desc, not "down"/],
    [{ steps: [{ op: 'sort', by: { feild: 'a' } }] }, /Unknown option "feild" for a key of by/],
    [{ steps: [{ op: 'sort', by: 0 }] }, /column number from 1/],
    [{ steps: [{ op: 'sort', by: { pattern: '(' } }] }, /not a valid regular expression/],
    [{ steps: [{ op: 'sort', locale: 'xx-nowhere-1' }] }, /locale/],
    [{ steps: [{ op: 'last', n: 1.5 }] }, /n must be a whole number/],
    [{ steps: [], format: 'xml' }, /format must be one of/],
    [{ steps: [], selections: [[0, 9]] }, /selections/],
  ]) {
    it(`is refused: ${JSON.stringify(request)}`, () => refuses(() => run({ text: 'a', ...request }), message));
  }
});
