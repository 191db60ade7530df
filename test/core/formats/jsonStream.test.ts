import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, refuses } from '../helpers';

const pretty = (...values) => values.map((value) => `${JSON.stringify(value, null, 2)}\n`).join('');
const byK = { op: 'sort', by: 'k' };

describe('several JSON values one after another', () => {
  for (const name of ['a.json', 'a.out', undefined]) {
    it(`are a list in ${name ?? 'a pipe'}`, () => {
      assert.equal(apply(name, pretty({ k: 2 }, { k: 1 }), byK), pretty({ k: 1 }, { k: 2 }));
      assert.equal(apply(name, pretty({}, { k: 1 }), byK), pretty({ k: 1 }, {}));
      assert.equal(apply(name, pretty(null, { k: 1 }), byK), pretty({ k: 1 }, null));
      assert.equal(apply(name, '{"k":3}{"k":2} {"k":1}', byK), '{"k":1}{"k":2} {"k":3}');
      assert.equal(apply(name, '[1,9]\n[2,3]\n', { op: 'sort', by: 2 }), '[2,3]\n[1,9]\n');
    });
  }

  it('are a list in a .txt once a key names a field', () => {
    assert.equal(apply('a.txt', pretty({ k: 2 }, { k: 1 }), byK), pretty({ k: 1 }, { k: 2 }));
  });

  it('may all be plain values in a .json file', () => {
    assert.equal(apply('a.json', '"b"\r\n\r\n10\r\n9', 'sort'), '9\r\n\r\n10\r\n"b"');
  });

  it('keep their layout when they change', () => {
    const set = { op: 'set', field: 'n', expr: 'k * 2' };
    assert.equal(apply('a.json', pretty({ k: 2 }, { k: 1 }), set), pretty({ k: 2, n: 4 }, { k: 1, n: 2 }));
    const union = { op: 'union', with: { text: pretty([{ k: 3 }]), fileName: 'b.json' } };
    assert.equal(apply('a.json', pretty({ k: 2 }, { k: 1 }), union), pretty({ k: 2 }, { k: 1 }, { k: 3 }));
  });

  it('give plain values a line each', () => {
    assert.equal(apply('a.json', '{"k":1}{"k":2}\n', { op: 'pluck', field: 'k' }), '1\n2\n');
  });

  it('become one array when converted', () => {
    assert.deepEqual(JSON.parse(apply('a.json', pretty({ k: 2 }, [1]), { op: 'convert', to: 'json' })), [
      { k: 2 },
      [1],
    ]);
  });

  it('are like an array to a cursor and a selection', () => {
    assert.equal(apply('a.json', '{"t":[2,1]}\n{"t":[«»4,3]}', 'sort'), '{"t":[2,1]}\n{"t":[3,4]}');
    assert.equal(apply('a.json', '{«»"k":2}\n{"k":1}', byK), '{"k":1}\n{"k":2}');
    assert.equal(apply('a.json', '{"k":3}\n«{"k":2}\n{"k":1}»', byK), '{"k":3}\n{"k":1}\n{"k":2}');
    assert.equal(apply('a.json', '{"k":3}\n«{"b":2,"a":1}»', 'sort'), '{"k":3}\n{"a":1,"b":2}');
  });

  it('are not what broken JSON is taken for', () => {
    for (const text of [
      '{"a":1}}',
      '{"a":1},\n{"a":2}',
      '{"a":1}\n"b": 2}',
      '[1]\n[2',
      '1 2',
      '{}\n{} // c',
      '{}\n// c\n{}',
      '{}\nx',
    ])
      refuses(() => apply('a.json', text, 'sort'), /invalid JSON/);
    refuses(() => apply(undefined, `${pretty({ k: 2 })}{\n  "k":`, 'sort'), /invalid JSON/);
  });

  it('move whole, whatever they hold', () => {
    forAll(fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 2 }), (values) => {
      assert.equal(apply('a.json', pretty(...values), 'reverse'), pretty(...values.toReversed()));
    });
  });
});
