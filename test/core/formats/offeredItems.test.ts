// What happens to a text when the first answer to "What is one item?" is taken.
import assert from 'node:assert/strict';
import { inspect } from '../../../src/core/engine/inspect/inspect';
import { apply, requestFor } from '../helpers';

const choicesFor = (fileName, text) => inspect(requestFor(fileName, text), { takesLists: false }).itemChoices;
const sortAsOffered = (fileName, text) =>
  apply(fileName, text, { op: 'sort', ...choicesFor(fileName, text)[0].reading }).replace(/[«»]/g, '');

describe('a log whose entries start with their level', () => {
  for (const [late, early] of [
    ['ERROR 2024-01-15 10:09:00', 'INFO 2024-01-15 10:02:00'],
    ['[ERROR] 12:00:01', '[ WARN] 9:00:01'],
    ['ERROR [2024-01-16 10:00:00,500]', 'WARN  [2024-01-15 11:00:00,123]'],
    ['ERROR [pool-1] 2024-01-15 10:09:00,001', 'INFO  [main] 2024-01-15 10:02:00,001'],
    ['E, [2024-01-15T10:09:00.123456 #7]', 'I, [2024-01-15T10:02:00.123456 #7]'],
    ['ERRO[2024-01-15T10:09:00Z]', 'INFO[2024-01-15T10:02:00Z]'],
    ['ERROR:app.db:2024-01-15 10:09:00', 'INFO:root:2024-01-15 10:02:00'],
    ['ERROR:11:02:00', 'INFO:10:09:00'],
    ['error: Feb 1 10:09:00', 'warning: Jan 15 10:02:00'],
    ['Error | 15/02/2024 10:09', 'Info | 16/01/2024 10:02'],
  ]) {
    it(`is offered as entries, which sort by their time: ${late}`, () => {
      const entries = [`${late} boom\nCaused by: x\n`, `${early} start\n`];
      assert.equal(sortAsOffered('a.log', entries.join('')), entries.toReversed().join(''));
    });
  }

  it('is offered as entries in the form of glog', () => {
    assert.equal(choicesFor('a.log', 'E0115 10:09:00.1 b\ntrace\nI0115 10:10:00.1 a\n')[0].count, '2 entries');
  });

  it('is not parted at the times within an entry', () => {
    const text = 'INFO 10:00 due:\n11:00 a\n12:00 b\nINFO 10:01 x\nINFO 10:02 y\n';
    assert.equal(choicesFor('a.log', text)[0].count, '3 entries');
  });

  it('asks nothing if each entry is one line, or if other words stand before the times', () => {
    assert.deepEqual(choicesFor('a.log', 'INFO 10:09 b\nWARN 10:02 a\n'), []);
    assert.deepEqual(choicesFor('a.txt', 'Lunch 12:00\nshopping\nDinner 19:00\n'), []);
  });

  it('sorts by its text under a pattern that names no time', () => {
    const text = 'ERROR 10:09 b\nINFO 10:02 a\n';
    assert.equal(apply('a.log', text, { op: 'sort', items: { start: '^[A-Z]+ \\d\\d:' } }), text);
  });
});

describe('selected paragraphs of Markdown', () => {
  for (const [name, text, expected] of [
    ['stay whole', '«b\nz\n\na\ny»\n\nend\n', 'a\ny\n\nb\nz\n\nend\n'],
    ['stay apart if each is one line', '«b\n\na»\n', 'a\n\nb\n'],
    ['are taken whole if selected in part', 'b\n«z\n\na»\ny\n', 'a\ny\n\nb\nz\n'],
    ['leave the headings that touch them', '# Z\n«b\n\na»\n# Y\n', '# Z\na\n\nb\n# Y\n'],
    ['leave a list that touches them', '«b\n\na»\n- x\n- y\n', 'a\n\nb\n- x\n- y\n'],
    ['leave the fence around them', '```\n«b\n\na»\n```\n', '```\na\n\nb\n```\n'],
  ]) {
    it(name, () => {
      assert.equal(sortAsOffered('a.md', text), expected);
      assert.equal(sortAsOffered('a.md', text.replaceAll('\n', '\r\n')), expected.replaceAll('\n', '\r\n'));
    });
  }

  it('ask nothing if there is one, or if they are a list', () => {
    assert.deepEqual(choicesFor('a.md', '«b\na»\n\nc\n'), []);
    assert.deepEqual(choicesFor('a.md', '«- b\n\n- a»\n'), []);
  });
});
