// What the random pipelines of barrierProperties.test.ts have found.
import assert from 'node:assert/strict';
import { apply, notesOf } from './helpers';

describe('an added item', () => {
  const adding = (op, text, more = {}) => ({ op, with: { text, fileName: 'b.txt' }, ...more });
  const block = (...items) => `# keep-sorted start\n${items.join('\n')}\n# keep-sorted end\n`;

  it('stays below a marker when a sort puts it first there', () => {
    assert.equal(apply('a.txt', `b\n${block('m')}z\n`, adding('union', 'c\n'), 'sort'), `b\n${block('m')}c\nz\n`);
  });

  it('stays between markers when the item before it is dropped', () => {
    const steps = [adding('insert', 'c\n', { at: 2 }), { op: 'filter', contains: 'm', invert: true }];
    assert.equal(apply('a.txt', `b\n${block('m')}z\n`, ...steps), `b\n${block('c')}z\n`);
  });

  it('is sorted in above a Total row', () => {
    const union = { op: 'union', with: { text: 'k,n\na,5\n', fileName: 'b.csv' } };
    assert.equal(apply('a.csv', 'k,n\nb,1\nTotal,1\n', union, 'sort'), 'k,n\na,5\nb,1\nTotal,1\n');
  });
});

describe('a dictionary that starts with a spread, without a grammar', () => {
  it('is no set, so nothing passes the spread', () => {
    for (const [fileName, text] of [
      ['a.py', 'o = {«»**x, "a": 1}'],
      ['a.py', 'o = {«»**x, **y}'],
      ['a.dart', 'o = {«»...x, "a": 1};'],
    ]) {
      assert.equal(apply(fileName, text, 'reverse'), text.replace('«»', ''));
      assert.match(notesOf(fileName, text, 'reverse').join(), /past a spread/);
    }
    assert.equal(apply('a.py', 'o = {«»*x, 1}', 'reverse'), 'o = {1, *x}');
  });
});
