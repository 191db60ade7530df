import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import YAML from 'yaml';
import { computeDocument } from '../../../src/core';
import { operations } from '../../../src/core/operations';
import { forAll, refuses } from '../helpers';
import { allRows, linesOf, namesOf, open, tableOf } from './shown';

const CSV = 'k,n\nb,2\na,10\nb,3\n';
const actionsOf = (table) => table.overview.columns.map(({ actions }) => actions.join(' '));
const itemsOf = (table) => allRows(table).filter(({ kind, change }) => kind === 'item' && change !== 'removed');
const textsOf = (table) => itemsOf(table).map(({ cells }) => cells.map(({ text }) => text));

describe('a gesture', () => {
  const stepsAfter = (gesture, ...steps) => tableOf('a.csv', CSV, ...steps).stepsAfter(gesture);
  const sort = { column: 1, action: 'sort' };
  const group = { op: 'group', by: 'k' };

  it('adds a sort, and then turns it round with its other options', () => {
    assert.deepEqual(stepsAfter(sort), [{ op: 'sort', by: 'n' }]);
    assert.deepEqual(stepsAfter(sort, { op: 'sort', by: 2, as: 'length' }), [
      { op: 'sort', by: 2, as: 'length', order: 'desc' },
    ]);
    const descending = { op: 'sort', by: [{ field: 'n', order: 'desc' }] };
    assert.deepEqual(linesOf(tableOf('a.csv', CSV, ...stepsAfter(sort, descending))), ['1 b|2', '3 b|3', '2 a|10']);
    const filtered = [
      { op: 'sort', by: 'n' },
      { op: 'filter', where: 'n > 2' },
    ];
    assert.deepEqual(stepsAfter(sort, ...filtered), [...filtered, { op: 'sort', by: 'n', order: 'desc' }]);
  });

  it('goes before the step that made the groups, or takes its place and its way of reading', () => {
    assert.deepEqual(stepsAfter(sort, group), [{ op: 'sort', by: 'n' }, group]);
    assert.deepEqual(stepsAfter(sort, { op: 'sort', by: 'n' }, group), [{ op: 'sort', by: 'n', order: 'desc' }, group]);
    assert.deepEqual(stepsAfter({ column: 1, action: 'count' }, { ...group, header: true }), [
      { op: 'count', by: 'n', header: true },
    ]);
  });

  it('names a repeated column by its number', () => {
    const table = tableOf('a.csv', 'k,k,n\na,b,1\n');
    assert.deepEqual(
      [0, 1].map((column) => table.stepsAfter({ column, action: 'sort' })[0].by),
      [1, 'k_2'],
    );
  });

  it('is not offered where it cannot work, and is then refused', () => {
    assert.deepEqual(actionsOf(tableOf('a.csv', CSV, group)), [
      'sort filter group count unique',
      'sort filter group count unique rename omit',
    ]);
    assert.deepEqual(actionsOf(tableOf('a.csv', '1,2\n3\n')), [
      'sort filter group count unique',
      'sort filter group count unique omit',
    ]);
    assert.deepEqual(actionsOf(tableOf('a.json', '[{"a": [1]}, 2]')), ['sort group count unique rename', '']);
    assert.deepEqual(actionsOf(tableOf('a.json', '[[1, 2]]', { op: 'group', by: 1, value: 2 })), ['']);
    assert.deepEqual(actionsOf(tableOf('a.json', '[«[{"a": 1}, {"a": 2}]», «[{"b": 1}, {"b": 2}]»]')), ['', '']);
    refuses(() => stepsAfter({ column: 0, action: 'omit' }, group), /does not offer "omit"/);
    refuses(() => stepsAfter({ column: 2, action: 'sort' }), /does not offer "sort"/);
    refuses(() => stepsAfter({ column: 0, action: 'rename', name: ' ' }), /must not be blank/);
  });
});

/** Makes every gesture that a table offers, and checks that its steps do to the rows what the user would expect. */
function checkGestures(request, isChosen = () => true) {
  const table = open(request);
  const before = textsOf(table);
  const names = namesOf(table);
  // Windows show an item more than once, so the rows of groups need not be as many as the items.
  const hasGroups = allRows(table).some(({ kind }) => kind === 'heading');
  /** The order of the columns follows that of the items, so rows are compared by name. */
  const bagOf = (one, renamed = (name) => name) =>
    textsOf(one)
      .map((texts) =>
        JSON.stringify(
          texts.flatMap((text, at) => (text === '' ? [] : `${renamed(namesOf(one)[at], at)}=${text}`)).sort(),
        ),
      )
      .sort();
  table.overview.columns.forEach(({ actions }, column) => {
    const after = (action, more) => {
      const steps = table.stepsAfter({ column, action, ...more });
      computeDocument({ ...request, output: 'newDocument', steps });
      return open({ ...request, steps });
    };
    for (const action of isChosen(column, names.length) ? actions : []) {
      if (action === 'filter') {
        const { values, missing } = table.choices(column);
        const choice = { values: values.slice(0, 1).map(({ label }) => label), keepsMissing: values.length === 0 };
        const kept = after(action, { choice });
        if (!hasGroups) assert.equal(itemsOf(kept).length, values[0]?.count ?? missing);
      } else if (action === 'rename') {
        assert.deepEqual(
          bagOf(after(action, { name: 'fresh' })),
          bagOf(table, (name, at) => (at === column ? 'fresh' : name)),
        );
      } else if (action === 'omit') {
        assert.ok(namesOf(after(action)).length < names.length);
      } else if (action === 'count') {
        const counts = textsOf(after(action)).map((texts) => Number(texts.at(-1)));
        if (!hasGroups)
          assert.equal(
            counts.reduce((sum, count) => sum + count, 0),
            before.length,
          );
      } else if (action === 'unique') {
        assert.ok(itemsOf(after(action)).length <= before.length);
      } else {
        const result = after(action);
        assert.deepEqual(bagOf(result), bagOf(table));
        const marked = result.overview.columns.filter((one) => (action === 'sort' ? one.sorted : one.isKey));
        if (action === 'sort' || marked.length > 0)
          assert.deepEqual(
            marked.map(({ name }) => name),
            [names[column]],
          );
      }
    }
  });
}

describe('the table of every operation', () => {
  for (const { id, example } of operations) {
    it(`shows the example of ${id}, and each of its gestures works`, () => {
      const request = { format: example.format, text: example.text, steps: [{ op: id, ...example.options }] };
      const table = open(request);
      const rows = allRows(table);
      assert.ok(rows.length > 0 && rows.length === table.overview.rowCount);
      for (const { cells = namesOf(table) } of rows) assert.equal(cells.length, namesOf(table).length);
      checkGestures(request);
    });
  }
});

describe('the table of any records', () => {
  const NAMES = [
    'k',
    'K',
    'a b',
    'a.b',
    '2',
    'value',
    'count',
    'index',
    'name',
    '"',
    '[0]',
    '__proto__',
    ' x',
    'é`\\',
    'true',
  ];
  const cell = fc.oneof(fc.constantFrom('x', 'y', 'X y', '<b>', 'a"b', 'a,b'), fc.integer({ min: -2, max: 12 }));
  const tables = fc
    .uniqueArray(fc.constantFrom(...NAMES), { minLength: 2, maxLength: 4 })
    .chain((names) =>
      fc.tuple(fc.constant(names), fc.array(fc.tuple(...names.map(() => cell)), { minLength: 1, maxLength: 6 })),
    );
  const objects = (names, rows) => rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
  const csvLine = (cells) => cells.map((text) => `"${String(text).replaceAll('"', '""')}"`).join(',');
  const readCsv = (text) => {
    const [names, ...rows] = parseCsv(text);
    return objects(names, rows);
  };
  const FORMATS = {
    csv: {
      write: (names, rows) => [names, ...rows].map(csvLine).join('\n'),
      read: readCsv,
      reading: { header: true, delimiter: ',' },
    },
    json: { write: (...table) => JSON.stringify(objects(...table)), read: JSON.parse },
    jsonl: {
      write: (...table) =>
        objects(...table)
          .map((one) => JSON.stringify(one))
          .join('\n'),
      read: (text) =>
        text
          .split('\n')
          .filter(Boolean)
          .map((line) => JSON.parse(line)),
    },
    yaml: { write: (...table) => YAML.stringify(objects(...table)), read: (text) => YAML.parse(text) ?? [] },
  };
  const STEPS = [
    () => [],
    (by) => [{ op: 'sort', by, order: 'desc' }],
    (by) => [{ op: 'unique', by }, { op: 'reverse' }],
    () => [{ op: 'last', n: 3 }],
    (by) => [{ op: 'count', by }],
    (field) => [{ op: 'set', field, expr: '7' }],
    (field) => [{ op: 'omit', fields: [field] }],
    (by) => [{ op: 'group', by, shape: 'list' }],
  ];

  for (const [format, { write, read, reading }] of Object.entries(FORMATS)) {
    it(`has the items of the result that is written as ${format}, and each of its gestures works`, () => {
      forAll(tables, fc.constantFrom(...STEPS), fc.nat(11), ([names, rows], stepsFor, chosen) => {
        const request = { format, ...reading, text: write(names, rows), steps: stepsFor(names[0]) };
        const table = open(request);
        const written = read(computeDocument(request).text).flatMap((item) => item.items ?? item);
        assert.deepEqual(
          textsOf(table),
          written.map((item) => namesOf(table).map((name) => String(item[name]))),
        );
        assert.equal(namesOf(table).length, Object.keys(written[0]).length);
        checkGestures(request, (column, count) => column === chosen % count);
      });
    });
  }

  for (const [fileName, text] of Object.entries({
    'repeated.csv': 'k,k,,2,K\nb,1,x,1,u\na,2,y,1,v\na,1\n',
    'headerless.csv': '1,2\n3,4,5\n1,7\n',
    'titled.csv': 'Sales\n\nk;n\nb;2,5\na;10,25\n',
    'table.md': '| k | n |\n|---|---|\n| b | 2 |\n| a | 1 |\n',
    'ragged.json': '[{"a": 1, "": 2}, {"b": {"c": 1}, "a": null}, {}, 3]',
    'arrays.json': '[[2, "b"], [1], [1, "a", true]]',
    'numbers.json': '[3, 1, 3]',
    'members.json': '{"b": 1, "a": 2, "c": 1}',
    'keyed.json': '{"b": {"name": "y", "n": 1}, "a": {"name": "z", "n": 1}}',
    'documents.yaml': 'k: b\nm: 1\n---\nk: a\nm: 1\n',
    'lists.yaml': '- k: b\n- k: a\n---\n- k: d\n- k: c\n',
    'records.py': '[{"k": "b", "n": f(1)}, {"k": "a", "n": 2}]',
  }))
    it(`offers only gestures that work on ${fileName}`, () => {
      const request = { fileName, text, steps: [] };
      assert.notEqual(actionsOf(open(request)).join(''), '');
      checkGestures(request);
    });
});
