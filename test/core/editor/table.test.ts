import assert from 'node:assert/strict';
import { movedSelection } from '../../../src/editor/movedOffsets';
import { checkPageMessage } from '../../../src/editor/table/pageMessages';
import { stepLabel } from '../../../src/editor/stepLabel';
import { checkStep } from '../../../src/host/steps';

describe("a step's chip", () => {
  for (const [step, label] of [
    [{ op: 'sort' }, 'Sort'],
    [{ op: 'sort', by: 'price' }, 'Sort by price ↑'],
    [{ op: 'sort', order: 'desc', by: 2 }, 'Sort by column 2 ↓'],
    [{ op: 'sort', by: [{ field: 'a', order: 'desc' }] }, 'Sort by a ↓'],
    [{ op: 'filter', where: 'n > 9' }, 'Filter n > 9'],
    [{ op: 'filter', contains: 'x', invert: true }, 'Filter containing "x" (invert)'],
    [{ op: 'rename', names: { a: 'id' } }, 'Rename a → id'],
    [{ op: 'omit', fields: ['a', 'b'] }, 'Remove a, b'],
    [{ op: 'set', field: 'total', expr: 'p * n' }, 'Set total = p * n'],
    [{ op: 'compare', by: 'id', with: { file: 'data/old.csv' } }, 'Compare with old.csv by id'],
    [{ op: 'union', with: [{ clipboard: true }, { text: 'a' }] }, 'Union with the clipboard, a list'],
  ] as const) {
    it(`reads ${label}`, () => assert.equal(stepLabel(checkStep(step)), label));
  }
});

describe('a followed selection', () => {
  for (const [name, selection, [rangeOffset, rangeLength, text], expected] of [
    ['moves with text before it', [4, 8], [0, 1, 'abc'], [6, 10]],
    ['stays before a later edit', [4, 8], [9, 1, ''], [4, 8]],
    ['takes in what is typed at its start', [4, 8], [4, 0, 'ab'], [4, 10]],
    ['takes in what is typed at its end', [4, 8], [8, 0, 'ab'], [4, 10]],
    ['leaves out what replaces the text after it', [4, 8], [8, 2, 'abc'], [4, 8]],
    ['leaves out what replaces the text before it', [4, 8], [2, 2, 'abc'], [5, 9]],
    ['covers its own replacement', [4, 8], [4, 4, 'a'], [4, 5]],
    ['keeps a cursor in replaced text', [5, 5], [0, 10, 'abcdefgh'], [5, 5]],
    ['keeps a cursor within a shorter text', [5, 5], [0, 10, 'ab'], [2, 2]],
    ['leaves a cursor empty when text is typed at it', [5, 5], [5, 0, 'ab'], [5, 5]],
  ] as const) {
    it(name, () => assert.deepEqual(movedSelection(selection, { rangeOffset, rangeLength, text }), expected));
  }
});

describe('a message from the page', () => {
  const gesture = (fields: object) => ({ kind: 'gesture', version: 1, gesture: { column: 0, ...fields } });

  it('keeps only the fields of its kind', () => {
    const wanted = { action: 'filter', choice: { from: '1' } };
    const sent = gesture({ action: 'filter', choice: { from: '1', to: undefined, where: 'x' }, with: { file: 'a' } });
    assert.deepEqual(checkPageMessage({ ...sent, row: 1 }), gesture(wanted));
  });

  for (const [field, message] of [
    ['form', null],
    ['kind', { kind: 'run', version: 1 }],
    ['version', { kind: 'fold', version: '1', row: 0 }],
    ['row', { kind: 'reveal', version: 1, row: 0.5 }],
    ['step', { kind: 'removeStep', version: 1, step: -1 }],
    ['count', { kind: 'rows', version: 1, first: 0, count: 1e6 }],
    ['button', { kind: 'button', version: 1, button: 'constructor' }],
    ['action', gesture({ action: 'set' })],
    ['name', gesture({ action: 'rename' })],
    ['values', gesture({ action: 'filter', choice: { values: [1], keepsMissing: true } })],
  ] as const) {
    it(`is refused if its ${field} is wrong`, () =>
      assert.throws(() => checkPageMessage(message), new RegExp(`whose ${field} is not valid`)));
  }
});
