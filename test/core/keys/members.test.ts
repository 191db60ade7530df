import assert from 'node:assert/strict';
import { findFields } from '../../../src/core/keys/fields';
import { formatPath, namedField } from '../../../src/core/keys/path';
import { fromJson } from '../../../src/core/model/construct';
import { List } from '../../../src/core/model/list';
import { completionsFor } from '../../../src/editor/prompts/completions';
import { apply, jsonList, onJson, refuses } from '../helpers';
import { apply as applyWithGrammars, loadGrammars } from '../withGrammars';

const orders = [
  {
    id: 1,
    items: [
      { sku: 'B', qty: 2, tags: ['x', 'y'] },
      { sku: 'A', qty: 1, tags: ['z'] },
    ],
  },
  { id: 2, items: [{ sku: 'A', qty: 5 }, { qty: 1 }, null] },
  { id: 3, items: [] },
  { id: 4 },
];
const computed = (items, expr) => onJson(items, { op: 'pluck', field: { expr } });
const byValue = { op: 'sort', by: 'value' };

describe('a path through arrays', () => {
  const expected = {
    'items[*].sku': [['B', 'A'], ['A'], [], null],
    'items[*].tags[*]': [['x', 'y', 'z'], [], [], null],
    'items[*].tags[0]': [['x', 'z'], [], [], null],
    'items[*].tags': [[['x', 'y'], ['z']], [], [], null],
  };
  for (const [path, values] of Object.entries(expected)) {
    it(`gives the same for ${path} as a key and in an expression, in JSON and YAML`, () => {
      const yaml = apply('a.json', JSON.stringify(orders), { op: 'convert', to: 'yaml' });
      for (const field of [path, { expr: path }, { expr: `field("${path}")` }]) {
        assert.deepEqual(onJson(orders, { op: 'pluck', field }), values);
        assert.deepEqual(
          JSON.parse(apply('a.yaml', yaml, { op: 'pluck', field }, { op: 'convert', to: 'json' })),
          values,
        );
      }
    });
  }

  it('is an array to functions', () => {
    assert.deepEqual(computed(orders, 'length(items[ * ].qty) * 2'), [4, 4, 0, 0]);
    assert.deepEqual(computed(orders, 'items[*].sku.includes("B")'), [true, false, false, false]);
    assert.deepEqual(computed(orders.slice(0, 2), 'sum(items[*].qty)'), [3, 6]);
    refuses(() => computed(orders, 'lower(items[*].sku)'), /items\[\*\]\.sku is an array/);
    for (const expr of ['items[*].sku == "A"', '2 * items[*].qty'])
      refuses(() => computed(orders, expr), /is an array, so use contains/);
    refuses(() => computed(orders, '[*]'), /goes after an array/);
  });

  it('is an error if no element has it, unless there are no elements', () => {
    for (const path of ['items[*].skuu', 'id[*]', 'items[*].typo[*].a']) {
      for (const by of [path, { expr: path }]) refuses(() => onJson(orders, { op: 'sort', by }), /No item has/);
    }
    for (const field of ['items[*].sku', { expr: 'items[*].sku' }])
      assert.deepEqual(onJson(orders.slice(2), { op: 'pluck', field }), [[], null]);
  });

  it('is shown to those who leave out the wildcard', () => {
    for (const by of ['items.sku', ...['items.sku', 'items.sku ?? 0', 'has("items.sku")'].map((expr) => ({ expr }))])
      refuses(() => onJson(orders, { op: 'sort', by }), /write items\[\*\]\.sku/);
  });

  it('is omitted from every element, and renamed in every one', () => {
    const text = '[{"a": [{"x": 1.0, "y": 2}, {"y": 3}, 4]}, {}]';
    assert.equal(apply('a.json', text, { op: 'omit', fields: 'a[*].y' }), '[{"a": [{"x": 1.0}, {}, 4]}, {}]');
    for (const name of ['z', 'a[*].z'])
      assert.equal(apply('a.json', text, { op: 'rename', names: { 'a[*].y': name } }), text.replaceAll('y', 'z'));
  });

  it('cannot be set', () => {
    const field = 'items[*].sku';
    const set = { op: 'set', field, expr: '1' };
    const update = { op: 'update', by: 'id', with: jsonList([{ id: 1, n: 2 }]), set: { [field]: 'n' } };
    for (const step of [set, update, { op: 'explode', field }, { op: 'fill', fields: field }])
      refuses(() => onJson(orders, step), /stands for many values/);
    refuses(() => apply('a.csv', 'id,n\n1,2\n', set), /stands for many values/);
  });

  it('yields to a field of that very name', () => {
    assert.deepEqual(onJson([{ 'a[*]': 1 }], { op: 'set', field: 'a[*]', expr: 'field("a[*]") + 1' }), [{ 'a[*]': 2 }]);
    for (const name of ['*', '[*]']) assert.deepEqual(namedField(formatPath(['a', name])).path, ['a', name]);
  });

  it('is offered after the plain fields, and completed', () => {
    const keys = findFields(List.of([fromJson({ items: [{ sku: 1 }], id: 1 })])).map(({ key }) => key);
    assert.deepEqual(keys, ['items', 'id', 'items[*].sku']);
    const fields = keys.map((key) => ({ key, type: 'array', sample: '' }));
    for (const typed of ['sum(items[*', 'sum(items[*].sk'])
      assert.equal(completionsFor(typed, fields)[0].text, 'sum(items[*].sku');
  });
});

describe('key, has and type', () => {
  it('give the name of a member or a setting', () => {
    assert.deepEqual(computed({ a: { key: 1, name: 'n' } }, '[key(), key]'), { a: ['a', 1] });
    assert.equal(apply('.env', 'B=1\nA=2\n', { op: 'filter', where: 'key() == "A"' }), 'A=2\n');
    assert.equal(
      apply('a.ts', 'enum T { «»A = 1, B = 2 }', { op: 'filter', where: 'key() == "B"' }),
      'enum T { B = 2 }',
    );
    refuses(() => computed([{ key: 1 }], 'key()'), /not the members of an object/);
  });

  it('tell null from missing', () => {
    assert.deepEqual(computed([{ a: { b: null } }, { a: null }, 1], 'has("a.b")'), [true, false, false]);
    assert.deepEqual(computed(orders, 'has("items[*].tags")'), [true, false, false, false]);
    assert.deepEqual(computed([{ has: 1 }], 'has("other") || has'), [1]);
    refuses(() => computed(orders, 'has(id)'), /in quotes/);
  });

  it('name the types of JSON, and what a cell reads as', () => {
    const items = [null, true, 1, '1', '', [], {}].map((type) => ({ type }));
    assert.equal(computed([...items, {}], 'type(type)').join(), 'null,boolean,number,string,string,array,object,null');
    const strays = { op: 'filter', where: 'type(n) == "string"' };
    assert.equal(apply('a.csv', 'id,n\n1,5\n2,\n3,five\n', strays), 'id,n\n3,five\n');
  });
});

describe('the key value', () => {
  const sorted = {
    'a.json': ['{"a": 3, "b": -1, "c": -2}', '{"c": -2, "b": -1, "a": 3}'],
    'a.yaml': ['a: 3\nb: -1\n', 'b: -1\na: 3\n'],
    '.env': ['A=3\nB=-1\nC=-2\n', 'C=-2\nB=-1\nA=3\n'],
    'a.toml': ['«»a = 1_000\nb = -1 # x\nc = 0x10\n', 'b = -1 # x\nc = 0x10\na = 1_000\n'],
    'b.toml': ['[d]\n«»a = "z=1"\nb = \'y\'\n', '[d]\nb = \'y\'\na = "z=1"\n'],
    'a.ts': ['enum T { «»A = 5, B = -1, C = -5 }', 'enum T { C = -5, B = -1, A = 5 }'],
    'b.ts': ['x = { «»a: 5, b: -1 }', 'x = { b: -1, a: 5 }'],
    'a.c': ['enum t { «»A = 0x10, B = -1, C = 2u };', 'enum t { B = -1, C = 2u, A = 0x10 };'],
    'a.cs': ['enum T { «»A = 5, [X(a = 9)] B = -1 }', 'enum T { [X(a = 9)] B = -1, A = 5 }'],
    'a.rs': ['enum T { «»A = 5, B = -1 }', 'enum T { B = -1, A = 5 }'],
    'a.java': ['enum T { «»A(5), B(-1); }', 'enum T { B(-1), A(5); }'],
    'a.py': ['class T(Enum):\n    «»A = 5\n    B = -1\n', 'class T(Enum):\n    B = -1\n    A = 5\n'],
    'a.go': ['package a\nconst (\n\t«»A T = 5\n\tB T = -1\n)\n', 'package a\nconst (\n\tB T = -1\n\tA T = 5\n)\n'],
  };
  for (const [name, [before, after]] of Object.entries(sorted))
    it(`is the value of a member in ${name}`, async () => {
      await loadGrammars(name);
      assert.equal(applyWithGrammars(name, before, byValue), after);
    });

  it('is the value of a member of an enum without a grammar too', () => {
    assert.equal(apply('a.ts', sorted['a.ts'][0], byValue), sorted['a.ts'][1]);
  });

  it('compares whole values, without their names', () => {
    assert.deepEqual(onJson({ a: { n: 1 }, b: { n: 1 }, c: 2 }, { op: 'unique', by: 'value' }), { a: { n: 1 }, c: 2 });
  });

  it('is a field if any item has one of that name', () => {
    assert.deepEqual(Object.keys(onJson({ a: 0, b: { value: 2 }, c: { value: 1 } }, byValue)), ['c', 'b', 'a']);
  });
});
