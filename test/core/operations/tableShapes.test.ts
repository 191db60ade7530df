import assert from 'node:assert/strict';
import { apply, jsonList } from '../helpers';

const csv = (...steps) => apply('a.csv', 'k,v\na,1\nb,2\na,3\n', ...steps);
const MARKDOWN = '|k|v|\n|-|-|\n|a|1|\n|b|2|\n|a|3|\n';

describe('Results that are written as rows', () => {
  it('transpose as they would be written', () => {
    assert.equal(csv({ op: 'summarize', by: 'k', field: 'v', stats: 'sum' }, 'transpose'), 'k,a,b\nsum,4,2\n');
    assert.equal(csv({ op: 'count', by: 'k' }, 'transpose'), 'value,a,b\ncount,2,1\n');
    assert.equal(apply('a.txt', 'a\nb\na\n', 'count', 'transpose'), 'a\tb\n2\t1\n');
  });

  it('transpose by name where another table has its columns in another order', () => {
    const union = { op: 'union', with: { text: 'v,k\n9,z\n', fileName: 'b.csv' } };
    assert.equal(csv(union, 'transpose'), 'k,a,b,a,z\nv,1,2,3,9\n');
  });

  it('keep the key of a group beside its value', () => {
    const group = { op: 'group', by: 1, value: 2 };
    assert.equal(csv({ ...group, headings: true }), 'k,v\na,1\na,3\nb,2\n');
    assert.equal(csv({ ...group, value: 'k' }), 'k\na\na\nb\n');
    assert.equal(apply('a.md', MARKDOWN, group), '|k|v|\n|-|-|\n|a|1|\n|a|3|\n|b|2|\n');
    assert.equal(apply('a.txt', 'a x 1\nb y 2\na z 3\n', group), 'a\tx\na\tz\n\nb\ty\n');
  });

  for (const [json, cell] of [
    ['[7,8]', '"[7,8]"'],
    ['{"x":1}', '"{""x"":1}"'],
  ]) {
    it(`keep a plucked ${json} in one cell`, () => {
      const steps = [
        { op: 'join', by: 'k', with: jsonList([{ k: 'b', n: JSON.parse(json) }]) },
        { op: 'pluck', field: 'n' },
      ];
      assert.equal(csv(...steps), `n\n${cell}\n`);
      assert.equal(csv(...steps, 'transpose'), `n,${cell}\n`);
      assert.equal(csv(...steps, 'number'), `index,n\n0,${cell}\n`);
      assert.equal(csv(steps[0], { op: 'group', by: 'k', value: 'n' }), `k,n\nb,${cell}\n`);
      assert.match(csv(...steps, { op: 'convert', to: 'markdown' }), /^\| n \|\n\| --- \|\n\|[^|]+\|\n$/);
      assert.deepEqual(JSON.parse(csv(...steps, { op: 'convert', to: 'json' })), [JSON.parse(json)]);
    });
  }

  it('keep a plucked column under its name', () => {
    const pluck = { op: 'pluck', field: 'v' };
    assert.equal(csv(pluck, 'number'), 'index,v\n0,1\n1,2\n2,3\n');
    assert.equal(csv(pluck, { op: 'join', withBy: 'n', with: jsonList([{ n: 2, q: 'x' }]) }), 'v,n,q\n2,2,x\n');
  });
});
