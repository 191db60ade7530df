import assert from 'node:assert/strict';
import fc from 'fast-check';
import YAML from 'yaml';
import { apply, forAll, jsonList, notesOf, onJson, refuses } from '../helpers';

const deep = (op, text, fileName = 'b.json', more = {}) => ({ op, deep: true, with: { text, fileName }, ...more });
const deeply = (op, first, second, more = {}) => onJson(first, { op, deep: true, with: jsonList(second), ...more });
const FLATTEN = { op: 'flatten', keys: true };
const OPERATIONS = ['difference', 'intersect', 'union', 'update', 'reorder', 'compare'];

describe('deep, on two trees', () => {
  it('adds members in the layout of the JSON around them', () => {
    const text = '{\r\n\t"a": {\r\n\t\t"x": 1.0 // one\r\n\t},\r\n\t"e": {}\r\n}\r\n';
    assert.equal(
      apply('a.jsonc', text, deep('union', '{"a":{"x":2,"n":{"y":2.50,"l":[1,2]}},"e":{"k":1},"z":{"q":{}}}')),
      '{\r\n\t"a": {\r\n\t\t"x": 1.0, // one\r\n\t\t"n": {\r\n\t\t\t"y": 2.50,\r\n\t\t\t"l": [1, 2]\r\n\t\t}\r\n\t},\r\n' +
        '\t"e": {\r\n\t\t"k": 1\r\n\t},\r\n\t"z": {\r\n\t\t"q": {}\r\n\t}\r\n}\r\n',
    );
    assert.equal(
      apply('a.json', '{"a":{"x":1}}', deep('union', '{\n  "a": {\n    "n": {\n      "y": 2\n    }\n  }\n}')),
      '{"a":{"x":1,"n":{"y":2}}}',
    );
  });

  it('adds members to YAML with their comments, in its indentation', () => {
    const other =
      'db:\n  # Who logs in.\n  user: u # login\n  pool:\n    min: 1 # few\nres:\n  cpu:\n    max: 2\nnew:\n  k: v\n';
    assert.equal(
      apply('a.yaml', 'db:\n    host: a # main\n\nres: {} # none\n', deep('union', other, 'b.yaml')),
      'db:\n    host: a # main\n    # Who logs in.\n    user: u # login\n    pool:\n        min: 1 # few\n\n' +
        'res: # none\n    cpu:\n        max: 2\nnew:\n    k: v\n',
    );
  });

  it('updates values where they stand, from another format', () => {
    assert.equal(
      apply(
        'a.yaml',
        '"n":   &n 1   # c\nm: *n\nd:\n  t: 1.0\n  l: [1] # l\n',
        deep('update', '{"n":2.50,"d":{"t":1,"l":"x","u":1}}'),
      ),
      '"n":   &n 2.50   # c\nm: *n\nd:\n  t: 1.0\n  l: x # l\n',
    );
  });

  it('keeps blank lines with the members that stay', () => {
    assert.equal(
      apply('a.yaml', 'a: 1\n\nb:\n  x: 1\n  y: 2\nc: 3\n', deep('intersect', '{"b":{"x":0},"c":0}')),
      'b:\n  x: 1\nc: 3\n',
    );
  });

  it('crosses no spread and no marker, and drops no spread', () => {
    const code = 'x = {«» b: { d: 1, c: 2, ...r, a: 3 }, ...s, a: 1 };';
    const other = '{"a":0,"b":{"a":0,"c":0,"d":0}}';
    assert.equal(apply('a.js', code, deep('reorder', other)), 'x = { b: { c: 2, d: 1, ...r, a: 3 }, ...s, a: 1 };');
    assert.equal(apply('a.js', code, deep('intersect', '{"b":{"c":0}}')), 'x = { b: { c: 2, ...r }, ...s };');
    assert.match(notesOf('a.js', code, deep('intersect', other)).join(), /\.\.\.s.* brings in/);
    const marked = 'o:\n  z: 1\n  # keep-sorted start\n  b: 1\n  # keep-sorted end\n  a: 1\n';
    assert.equal(apply('a.yaml', marked, deep('reorder', '{"o":{"a":0,"b":0,"z":0}}')), marked);
  });

  it('writes out an alias that must differ, and says where a change reaches one', () => {
    const text = 'a: &b\n  x: 1\nc: *b # copy\n';
    assert.equal(apply('a.yaml', text, deep('update', '{"c":{"x":2}}')), 'a: &b\n  x: 1\nc: # copy\n  x: 2\n');
    assert.match(notesOf('a.yaml', text, deep('update', '{"a":{"x":2}}')).join(), /also reaches .c., through an alias/);
  });

  it('gives a shorthand member its name when it gets a value', () => {
    assert.equal(apply('a.js', 'x = {«» o: { a } };', deep('update', '{"o":{"a":1}}')), 'x = { o: { "a": 1 } };');
  });

  it('leaves a leaf against a branch as it is, and says so', () => {
    const text = '{"n":{"a":1,"b":{"c":1}}}';
    for (const op of OPERATIONS.slice(0, -1)) {
      const step = deep(op, '{"n":{"a":{"c":1},"b":2}}');
      assert.equal(apply('a.json', text, step), text);
      assert.match(notesOf('a.json', text, step).join(), /n\.a.* only one of the lists.* 1 other/);
    }
  });

  it('does not uncover a member that a later one overrides', () => {
    assert.equal(apply('a.json', '{"a":{"x":1},"a":{"y":1}}', deep('difference', '{"a":{"y":1}}')), '{}');
  });

  it('takes several lists, and the options for equal names', () => {
    const step = {
      op: 'union',
      deep: true,
      ignoreCase: true,
      with: [{ A: { y: 1 } }, { a: { Y: 2, z: 3 } }].map(jsonList),
    };
    assert.deepEqual(onJson({ a: { x: 0 } }, step), { a: { x: 0, y: 1, z: 3 } });
  });

  it('compares by dotted path', () => {
    const result = deeply(
      'compare',
      { a: { 'b.c': 1, d: [1], e: { f: 1 } }, g: 1 },
      { a: { 'b.c': 2, d: [1], h: 1 }, g: {} },
    );
    assert.deepEqual([result.onlyFirst, result.onlySecond], [{ 'a.e.f': 1 }, { 'a.h': 1 }]);
    assert.deepEqual(result.changed, [
      { key: 'a["b.c"]', fields: [{ field: 'value', first: 1, second: 2 }] },
      { key: 'g', fields: [{ field: 'value', first: 1, second: {} }] },
    ]);
  });

  it('refuses lists that are not objects, and options that it would ignore', () => {
    for (const op of OPERATIONS) {
      refuses(() => deeply(op, [1], { a: 1 }), /this list is not an object/);
      refuses(() => deeply(op, { a: 1 }, [1]), /other list is not an object/);
      refuses(() => deeply(op, { a: 1 }, { a: 1 }, { by: 'x' }), /cannot be used with by/);
    }
    refuses(() => onJson({ a: 1 }, { op: 'update', with: jsonList({ a: 2 }) }), /set is missing.*deep/);
  });

  it('is named by a note only where nested members differ', () => {
    const notes = (op, other) => notesOf('a.json', '{"n":{"a":1,"b":2}}', { op, with: jsonList(other) }).join();
    for (const op of OPERATIONS.filter((one) => one !== 'update')) {
      assert.match(notes(op, { n: { a: 1 } }), /deep/);
      assert.equal(notes(op, { n: { a: 1, b: 2 } }), '');
    }
    assert.equal(notes('difference', { n: { b: 0, a: 0 } }), '');
    assert.match(notes('reorder', { n: { b: 2, a: 1 } }), /deep/);
  });
});

describe('dotted names', () => {
  it('are made and undone in each record', () => {
    const records = [{ u: { n: 1, t: [null, ''] } }, { u: 2 }, 3];
    assert.deepEqual(onJson(records, FLATTEN), [{ 'u.n': 1, 'u.t[0]': null, 'u.t[1]': '' }, { u: 2 }, 3]);
    assert.deepEqual(onJson(records, FLATTEN, 'nest'), records);
  });

  it('are nested with their comments, in the layout of the text', () => {
    assert.equal(apply('a.yaml', 'a.b: 1.0 # one\nc: 2\n', 'nest'), 'a:\n  b: 1.0 # one\nc: 2\n');
    assert.equal(apply('a.json', '{\n  "a.b": 1.0\n}', 'nest'), '{\n  "a": {\n    "b": 1.0\n  }\n}');
  });

  it('say so where comments are left out', () => {
    assert.match(notesOf('a.yaml', 'a:\n  b: 1 # one\n', FLATTEN).join(), /Left out the comments/);
    assert.match(notesOf('a.jsonc', '[{"a.b": 1 /* one */}]', 'nest').join(), /Left out the comments/);
    assert.deepEqual(notesOf('a.yaml', 'a:\n  b: 1\nc: 2 # two\n', FLATTEN), []);
  });

  it('refuse a collision, a huge index and items without names', () => {
    refuses(() => onJson({ 'a.b.c': 1, 'a.b': 2 }, 'nest'), /a\.b\.c.*a\.b/);
    refuses(() => onJson({ 'a[0]': 1, 'a.b': 2 }, 'nest'), /a\[0\].*a\.b/);
    refuses(() => onJson({ 'a[999999999]': 1 }, 'nest'), /a\[999999999\]/);
    refuses(() => onJson({ 'a[4000000]': 1, 'b[4000000]': 1 }, 'nest'), /limit/);
    refuses(() => onJson([1, [2]], FLATTEN), /object or a list of records/);
    refuses(() => apply('a.js', 'x = {«» a: { f() { b.c } } };', FLATTEN), /no path/);
  });

  it('leave alone a name that is no path', () => {
    const object = { 'a["x\ny"]': 1, 'a[-1]': 2, 'a[*]': 3, 'No. of rooms': 4 };
    assert.deepEqual(onJson(object, 'nest'), object);
  });

  it('take __proto__ as any other name', () => {
    assert.equal(apply('a.json', '{"__proto__.x":1}', 'nest'), '{"__proto__":{"x":1}}');
  });
});

describe('the laws of trees', () => {
  const name = fc.constantFrom(
    'a',
    'b',
    'c',
    'a.b',
    '[0]',
    '',
    ' x',
    'No. 1',
    '0',
    '*',
    '[*]',
    '"',
    'é\n',
    '__proto__',
  );
  const objectOf = (value) => fc.array(fc.tuple(name, value), { maxLength: 4 }).map(Object.fromEntries);
  const { tree } = fc.letrec((tie) => ({
    tree: objectOf(tie('value')),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2.5, null, '', 'x', '[]', 'a: b\n', true),
      tie('tree'),
      tie('tree'),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
  }));
  const written = fc.constantFrom(
    ['a.json', JSON.stringify],
    ['a.json', (value) => JSON.stringify(value, null, 2)],
    ['a.yaml', (value) => YAML.stringify(value)],
    ['a.yaml', (value) => YAML.stringify(value, { indent: 4 })],
  );
  const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
  const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);

  /** The plain meaning of each operation, on decoded values. */
  function expected(op, first, second) {
    const members = Object.entries(first).flatMap(([key, value]) => {
      const other = own(second, key);
      if (other === undefined) return op === 'intersect' ? [] : [[key, value]];
      if (isObject(value) !== isObject(other)) return [[key, value]];
      if (!isObject(value)) return op === 'difference' ? [] : [[key, op === 'update' ? other : value]];
      const inner = expected(op, value, other);
      return op === 'difference' && Object.keys(inner).length === 0 ? [] : [[key, inner]];
    });
    const added = op === 'union' ? Object.entries(second).filter(([key]) => !Object.hasOwn(first, key)) : [];
    return Object.fromEntries([...members, ...added]);
  }

  it('nest undoes flatten', () => {
    forAll(fc.oneof(tree, fc.array(tree)), written, (value, [fileName, write]) => {
      const flat = apply(fileName, write(value), FLATTEN);
      assert.deepEqual(YAML.parse(apply(fileName, flat, 'nest')), value);
    });
  });

  it('each operation gives what it does on decoded values, in any two formats', () => {
    forAll(tree, tree, written, written, (first, second, [fileName, write], [otherName, writeOther]) => {
      for (const op of OPERATIONS.slice(0, -1)) {
        const text = apply(fileName, write(first), deep(op, writeOther(second), otherName));
        assert.deepEqual(YAML.parse(text), expected(op, first, second), `${op}\n${text}`);
      }
    });
  });

  it('a later list or step can change what a union has added', () => {
    forAll(tree, tree, tree, written, written, (first, second, third, [fileName, write], [otherName, writeOther]) => {
      const others = [second, third].map((one) => ({ text: writeOther(one), fileName: otherName }));
      const text = apply(fileName, write(first), { op: 'union', deep: true, with: others }, { op: 'sort', deep: true });
      assert.deepEqual(YAML.parse(text), expected('union', expected('union', first, second), third));
    });
  });

  it("after a union, the other list's difference holds only leaves against branches", () => {
    const isMismatch = (left, whole) =>
      Object.entries(left).every(([key, value]) => {
        const other = own(whole, key);
        if (other === undefined) return false;
        return isObject(value) && isObject(other)
          ? Object.keys(value).length > 0 && isMismatch(value, other)
          : isObject(value) !== isObject(other);
      });
    forAll(tree, tree, (first, second) => {
      const union = deeply('union', first, second);
      assert.ok(isMismatch(deeply('difference', second, union), union));
    });
  });
});
