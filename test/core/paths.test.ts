// The options `path` and `extract`, and the lists that fields imply without them.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { JSONPathEnvironment } from 'json-p3';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { parse as parseYaml, parseDocument, stringify } from 'yaml';
import { computeChanges } from '../../src/core/engine/tasks/changes';
import { computeDocument } from '../../src/core/engine/tasks/newDocument';
import { run } from '../../src/core/engine/tasks/run';
import { formatJsonPath } from '../../src/core/keys/jsonPath';
import { forAll, refuses } from './helpers';
import { fixed } from './markerHelpers';
import { loadGrammars, run as runWithGrammars } from './withGrammars';

const SORT = { op: 'sort' };
const at = (fileName, text, path, steps, more = {}) =>
  (fileName?.endsWith('.toml') ? runWithGrammars : run)({ fileName, text, path, steps: [steps].flat(), ...more });
const json = (text, path, steps, more?) => at('a.json', text, path, steps, more);
const ORDERS = '{"orders":[{"items":[{"sku":"B","qty":2},{"sku":"A","qty":1}]},{"items":[{"note":1}]},{"items":[]}]}';

describe('path', () => {
  it('works on each list alone, though some lack the field or are empty', () => {
    const sorted = json(ORDERS, 'orders[*].items', { op: 'sort', by: 'sku' });
    assert.equal(sorted.text, ORDERS.replace(/(\{"sku":"B".*?\}),(\{.*?\})/, '$2,$1'));
    assert.equal(sorted.summary, 'Sorted 3 items, in 3 lists');
    assert.equal(
      json(ORDERS, 'orders[*].items', { op: 'filter', where: 'qty > 1' }).text,
      '{"orders":[{"items":[{"sku":"B","qty":2}]},{"items":[]},{"items":[]}]}',
    );
    refuses(() => json(ORDERS, 'orders[*].items', { op: 'sort', by: 'skew' }), /"skew".*sku, qty, note/);
  });

  it('passes over the lists that a step can do nothing with', () => {
    assert.equal(json('[[1,2],[]]', '*', { op: 'pick', indexes: [1] }).text, '[[2],[]]');
    assert.equal(
      json('[[{"t":[1,2]}],[{"z":1}]]', '*', { op: 'explode', field: 't' }).text,
      '[[{"t":1},{"t":2}],[{"z":1}]]',
    );
    refuses(() => json('[[{"t":1}],[{"z":1}]]', '*', { op: 'explode', field: 't' }), /No item has an array/);
  });

  it('gives an outer list the results of the inner ones', () => {
    const result = json('{"k":[{"k":[2,1]},{"k":[1,2]}]}', '$..k', [SORT, { op: 'unique' }]);
    assert.equal(result.text, '{"k":[{"k":[1,2]}]}');
    assert.match(result.summary, /Removed 1 duplicate.*in 3 lists/);
  });

  it('takes the lists as one for an answer, and leads each item back to its source', () => {
    const text = '{"a":[3,1],"b":[2]}';
    assert.deepEqual(JSON.parse(json(text, '*', SORT, { extract: true }).text), [1, 2, 3]);
    const { trace } = computeDocument({ fileName: 'a.json', text, path: '*', steps: [SORT] }, { isForDisplay: true });
    assert.deepEqual(
      Array.from(trace.originStarts, (start) => text[start]),
      ['1', '2', '3'],
    );
    refuses(() => json('{"a":[1],"b":{"c":1}}', '*', { op: 'count' }), /both arrays and objects/);
    refuses(() => computeChanges({ text, path: 'a', extract: true, steps: [SORT] }), /extract/);
  });

  it('names the column of a bad path, and the lists if it selects none', () => {
    refuses(() => json(ORDERS, 'orders[?@.x=1]', SORT), /column 12/);
    refuses(() => json(ORDERS, '$.orders[?@.x=1]', SORT), /column 14/);
    refuses(() => json(ORDERS, 'orders.', SORT), /column 8: expected a name/);
    refuses(() => json(ORDERS, 'items', SORT), /The lists are: orders, orders\[\*\]\.items/);
    refuses(() => at('a.csv', 'a,b\n1,2\n', 'a', SORT), /works in JSON.*read as CSV/);
  });

  it('takes __proto__ as a name, and the last of a repeated one', () => {
    const text = '[{"__proto__":{"x":1},"t":[2,1]},{"t":[4,3]}]';
    assert.equal(json(text, '[?@.__proto__.x == 1].t', SORT).text, text.replace('2,1', '1,2'));
    refuses(() => json(text, '[?@.constructor].t', SORT), /selects no/);
    assert.equal(json('{"a":[2,1],"a":[4,3]}', 'a', SORT).text, '{"a":[2,1],"a":[3,4]}');
  });

  it('finishes with a pattern that would backtrack without end', () => {
    const text = `[{"n":"${'a'.repeat(200)}!","t":[2,1]},{"n":"aa","t":[4,3]}]`;
    assert.equal(json(text, '[?match(@.n, "(a+)+")].t', SORT).text, text.replace('4,3', '3,4'));
    assert.equal(json(text, '[?search(@.n, "a.$") && search(@.n, "!")].t', SORT).text, text.replace('2,1', '1,2'));
  });

  it('keeps each line of JSON Lines one line', () => {
    const other = { text: '[\n  {\n    "a": 1 // c\n  }\n]', fileName: 'b.jsonc' };
    const { text } = at('a.jsonl', '{"t":[]}\n{"t":[0]}\n', 't', { op: 'union', with: other });
    assert.deepEqual(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
      [{ t: [{ a: 1 }] }, { t: [0, { a: 1 }] }],
    );
  });

  it('reads through aliases, but changes a list only at its anchor', () => {
    const text = 'base: &b\n  ports: &p\n  - 2\n  - 1\nweb:\n  <<: *b\ndb:\n  ports: *p\n';
    for (const path of ['web.ports', 'db.ports']) {
      refuses(() => at('a.yaml', text, path, SORT), /alias from line 3/);
      assert.equal(at('a.yaml', text, path, SORT, { extract: true }).text, '- 1\n- 2\n');
    }
    assert.equal(at('a.yaml', text, "['db','web','base'].ports", SORT).text, text.replace('2\n  - 1', '1\n  - 2'));
  });

  it('works in a marker, for lists on both sides of it', async () => {
    const marker = `# ${'collate'}: unique path="*.ports"\n`;
    assert.equal(
      await fixed('a.yaml', `a:\n  ports: [1, 1]\n${marker}b:\n  ports: [2, 2]\n`),
      `a:\n  ports: [1]\n${marker}b:\n  ports: [2]\n`,
    );
  });

  describe('in TOML', () => {
    before(() => loadGrammars('a.toml'));
    const bins = ['[[bin]]\nname = "z"\nf = [2, 1]\n[bin.sub]\nq = 0x10\n', '[[bin]]\nname = "a"\nf = [4, 3]\n'];
    const text = `[p]\ne = []\nd.b = 1\nd.a = { x = [6, 5] }\n\n${bins.join('\n')}`;
    const toml = (path, steps) => at('a.toml', text, path, steps).text;

    it('follows headers, dotted keys and inline tables', () => {
      assert.equal(toml('p.d.a.x', SORT), text.replace('6, 5', '5, 6'));
      assert.equal(toml('bin[?@.sub.q == 16].f', SORT), text.replace('2, 1', '1, 2'));
      assert.equal(toml('p.d', SORT), text.replace(/(d\.b.*)\n(.*)/, '$2\n$1'));
      assert.equal(
        toml('bin', { op: 'sort', by: 'name' }),
        text.replace(bins.join('\n'), bins.toReversed().join('\n')),
      );
      assert.equal(toml('p.e', { op: 'union', with: { text: '[7]' } }), text.replace('[]', '[7]'));
    });

    it('gives tables as data to an answer', () => {
      assert.deepEqual(JSON.parse(toml('bin', { op: 'convert', to: 'json' })), [
        { name: 'z', f: [2, 1], sub: { q: 16 } },
        { name: 'a', f: [4, 3] },
      ]);
    });

    it('refuses what is no run of text, and new members among dotted keys', () => {
      refuses(() => toml('bin[0]', SORT), /bin\[0\] is not written as one run/);
      refuses(() => toml('p.d', { op: 'union', with: { text: '{"c": 1}' } }), /dotted names/);
    });
  });
});

describe('fields without a path', () => {
  it('mean the one nested list that has them', () => {
    const result = json('{"meta":{},"data":{"rows":[{"n":1}]}}', undefined, { op: 'set', field: 'm', expr: 'n + 1' });
    assert.equal(result.text, '{"meta":{},"data":{"rows":[{"n":1,"m":2}]}}');
    assert.match(result.notes[0], /data\.rows/);
    refuses(() => json(ORDERS.replace('note', 'sku'), undefined, { op: 'sort', by: 'sku' }), /orders\[\*\]\.items/);
  });

  it('take an object as one record, wherever the cursor is in it', () => {
    const text = 'image:\n  tag: a # pinned\nlimits:\n  web:\n    cpu: 1\n';
    const step = { op: 'set', field: 'image.tag', expr: '"b"' };
    for (const selections of [[], ...[0, 10, text.indexOf('web') + 1].map((offset) => [[offset, offset]])])
      assert.equal(at('a.yaml', text, undefined, step, { selections }).text, text.replace('a #', 'b #'));
    const raise = { op: 'set', field: 'n', expr: 'n + 1' };
    assert.equal(
      at('a.yaml', '# top\n"n":   1   # one\nm: 1\n', undefined, raise).text,
      '# top\n"n":   2   # one\nm: 1\n',
    );
    const changed = (...steps) => json('{"a": {"b": 1, "c": 2}, "d": 3}', undefined, steps).text;
    assert.equal(
      changed({ op: 'omit', fields: ['a.b'] }, { op: 'rename', names: { 'a.c': 'e' } }),
      '{"a": {"e": 2}, "d": 3}',
    );
    assert.equal(changed({ op: 'set', field: 'f', expr: 'd * 2' }), '{"a": {"b": 1, "c": 2}, "d": 3, "f": 6}');
    assert.deepEqual(JSON.parse(changed({ op: 'pluck', field: 'a.c' })), [2]);
  });

  it('take all the objects of a path as records', () => {
    assert.equal(json('[{"a":1,"b":2},{"b":3}]', '[*]', { op: 'omit', fields: ['a'] }).text, '[{"b":2},{"b":3}]');
  });

  it('are refused where a new field could be meant for the object or for its members', () => {
    const text = '{"image":{"tag":1},"sidecar":{"image":{"tag":1}}}';
    refuses(() => json(text, undefined, { op: 'set', field: 'image.tag', expr: '2' }), /Set path/);
    assert.equal(json(text, 'image', { op: 'set', field: 'tag', expr: '2' }).text, text.replace('1', '2'));
  });
});

describe('path, beside json-p3 on decoded values', () => {
  const name = fc.constantFrom('a', 'b', 'c', "it's", 'x.y');
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom('p', 'q', null)),
      tie('container'),
      tie('container'),
    ),
    container: fc.oneof(
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  const selector = fc.oneof(
    name.map((one) => JSON.stringify(one)),
    fc.constantFrom(
      '*',
      '*',
      '*',
      '0',
      '-1',
      '1:',
      '::-1',
      ':2',
      '?@.a',
      '?@[0] > 0',
      '?length(@) > 1',
      '?@.b == $.b',
      '?match(@.a, "p|r")',
    ),
  );
  const segment = fc
    .tuple(fc.constantFrom('', '', '..'), fc.array(selector, { minLength: 1, maxLength: 2 }))
    .map(([dots, selectors]) => `${dots}[${selectors.join()}]`);
  const path = fc.array(segment, { maxLength: 2 }).map((segments) => `$${segments.join('')}`);
  const reference = new JSONPathEnvironment();

  function selected(value, query) {
    const nodes = reference.query(query, value).nodes.filter((node) => typeof node.value === 'object' && node.value);
    return [...new Map(nodes.map((node) => [JSON.stringify(node.location), node])).values()];
  }

  function reversedAt(value, places, location = []) {
    if (typeof value !== 'object' || !value) return value;
    const isArray = Array.isArray(value);
    const entries = Object.entries(value).map(([key, child]) => [
      key,
      reversedAt(child, places, [...location, isArray ? Number(key) : key]),
    ]);
    if (places.has(JSON.stringify(location))) entries.reverse();
    return isArray ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  }

  const jsonRange = (text, location) => {
    const { offset, length } = findNodeAtLocation(parseTree(text), location);
    return [offset, offset + length];
  };
  const yamlRange = (text, location) => {
    const [start, end] = parseDocument(text).getIn(location, true).range;
    return [start, text.slice(0, end).trimEnd().length];
  };
  const WRITINGS = [
    ['compact JSON', 'a.json', (value) => JSON.stringify(value), JSON.parse, jsonRange],
    ['indented JSON', 'a.json', (value) => `${JSON.stringify(value, null, 2)}\n`, JSON.parse, jsonRange],
    ['block YAML', 'a.yaml', (value) => `# top\n\n${stringify(value)}`, parseYaml, yamlRange],
    ['flow YAML', 'a.yaml', (value) => stringify(value, { collectionStyle: 'flow' }), parseYaml, yamlRange],
  ];

  for (const [title, fileName, write, read, rangeOf] of WRITINGS) {
    it(`changes the same lists, and no byte outside them, in ${title}`, () => {
      let changedCount = 0;
      forAll(container, path, (value, query) => {
        const text = write(value);
        const nodes = selected(value, query);
        if (nodes.length === 0) return refuses(() => at(fileName, text, query, { op: 'reverse' }), /selects no/);
        const result = at(fileName, text, query, { op: 'reverse' }).text;
        const places = new Set(nodes.map(({ location }) => JSON.stringify(location)));
        assert.equal(JSON.stringify(read(result)), JSON.stringify(reversedAt(value, places)));
        const outermost = nodes.filter(({ location }) =>
          location.every((_, end) => !places.has(JSON.stringify(location.slice(0, end)))),
        );
        const outside = (whole) =>
          outermost
            .map(({ location }) => rangeOf(whole, location))
            .sort(([a], [b]) => b - a)
            .reduce((rest, [start, end]) => `${rest.slice(0, start)}…${rest.slice(end)}`, whole);
        assert.equal(outside(result), outside(text));
        if (result !== text) changedCount++;
      });
      assert.ok(changedCount > 20, `Only ${changedCount} texts changed`);
    });

    it(`extracts the same items in the same order, in ${title}`, () =>
      forAll(container, path, (value, query) => {
        const lists = selected(value, query).map((node) => node.value);
        if (lists.length === 0 || !lists.every(Array.isArray)) return;
        assert.deepEqual(
          read(at(fileName, write(value), query, [], { extract: true }).text),
          structuredClone(lists.flat()),
        );
      }));
  }

  it('reads the paths that messages give', () =>
    forAll(fc.array(fc.string({ unit: fc.constantFrom(...'a1 \'"\\.\n$é') }), { maxLength: 3 }), (names) => {
      const wrapped = (list) => JSON.stringify(names.reduceRight((inner, one) => ({ [one]: inner }), list));
      assert.equal(json(wrapped([2, 1]), formatJsonPath(names), SORT).text, wrapped([1, 2]));
    }));
});
