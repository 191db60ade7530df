import assert from 'node:assert/strict';
import fc from 'fast-check';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, forAll, notesOf, onJson, refuses, requestFor } from '../helpers';

const SALES = 'k,m,v,w\na,jan,1,10\na,feb,3,30\nb,jan,4,5\n';
const onCsv = (text, ...steps) => apply('a.csv', text, ...steps);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function assertClose(actual, expected, name) {
  if (typeof expected !== 'number') assert.deepEqual(actual, expected, name);
  else assert.ok(actual !== null && Math.abs(actual - expected) < 1e-9, `${name}: ${actual} is not ${expected}`);
}

/** The statistics in plain floating point, as a textbook gives them. */
function naiveStatistics(cells, percent) {
  const numbers = cells.filter((cell) => cell !== null);
  const sorted = numbers.toSorted((a, b) => a - b);
  const size = numbers.length;
  const mean = size > 0 ? sum(numbers) / size : null;
  const variance = size > 1 ? sum(numbers.map((number) => (number - mean) ** 2)) / (size - 1) : null;
  const percentile = (wanted) => {
    const place = ((size - 1) * wanted) / 100;
    const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return size > 0 ? low + (high - low) * (place % 1) : null;
  };
  const timesOf = (number) => numbers.filter((other) => other === number).length;
  return {
    count: cells.length,
    sum: sum(numbers),
    mean,
    median: percentile(50),
    min: sorted[0] ?? null,
    max: sorted.at(-1) ?? null,
    variance,
    stddev: variance && Math.sqrt(variance),
    distinct: new Set(numbers).size,
    mode: numbers.toSorted((a, b) => timesOf(b) - timesOf(a))[0] ?? null,
    first: numbers[0] ?? null,
    last: numbers.at(-1) ?? null,
    list: numbers,
    [`p${percent}`]: percentile(percent),
  };
}

describe('summarize', () => {
  it('agrees with a naive model, for each field and group', () => {
    const cell = fc.option(fc.integer({ min: -20, max: 20 }).map((quarters) => quarters / 4));
    const rows = fc.array(fc.record({ k: fc.constantFrom('a', 'b', 'c'), v: cell, w: cell }));
    forAll(rows, fc.integer({ min: 0, max: 100 }), (others, percent) => {
      const items = [...others, { k: 'a', v: 1, w: 2 }];
      const stats = Object.keys(naiveStatistics([], percent));
      const results = onJson(items, { op: 'summarize', by: 'k', field: ['v', 'w'], stats });
      assert.deepEqual(
        results.map(({ k }) => k),
        [...new Set(items.map(({ k }) => k))],
      );
      for (const result of results) {
        for (const field of ['v', 'w']) {
          const cells = items.filter(({ k }) => k === result.k).map((item) => item[field]);
          for (const [stat, value] of Object.entries(naiveStatistics(cells, percent)))
            assertClose(result[`${field}_${stat}`], value, stat);
        }
      }
    });
  });

  it('gives each of several fields the usual statistics of its type', () => {
    assert.equal(
      onCsv('d,v\n2024-03-01,1\n2024-01-01,2\n', { op: 'summarize', field: ['d', 'v'] }),
      'd_count,d_min,d_max,v_count,v_sum,v_mean,v_min,v_max\n2,2024-01-01,2024-03-01,2,3,1.5,1,2\n',
    );
  });

  it('summarizes text, in which NA is a word, by the options for equality', () => {
    const step = { op: 'summarize', field: 's', stats: ['distinct', 'mode', 'first', 'last', 'list'] };
    const text = 'i,s\n1,\n2,NA\n3,EU\n4,eu\n5,\n';
    assert.equal(onCsv(text, step), 'distinct,mode,first,last,list\n3,NA,NA,eu,"NA, EU, eu"\n');
    assert.equal(onCsv(text, { ...step, stats: ['distinct', 'mode'], ignoreCase: true }), 'distinct,mode\n2,EU\n');
    assert.equal(onCsv('i,s\n1,NA\n2,1.50\n', step), 'distinct,mode,first,last,list\n1,1.50,1.50,1.50,1.50\n');
  });

  it('interpolates exactly', () => {
    assert.deepEqual(onJson([0.1, 0.2], { op: 'summarize', stats: ['p30', 'p99.9'] }), [
      { p30: 0.13, 'p99.9': 0.1999 },
    ]);
  });

  it('refuses what it cannot give, and names the cause', () => {
    refuses(() => onCsv(SALES, { op: 'summarize', field: 'v', stats: 'p101' }), /p0 to p100/);
    refuses(() => onCsv(SALES, { op: 'summarize', field: ['v', 'm'], stats: 'sum' }), /no numbers to summarize in "m"/);
    refuses(() => onCsv(SALES, { op: 'summarize', field: 'x', stats: 'mode' }), /No item has the field "x"/);
    refuses(
      () => onCsv('v_sum,v,w\n1,2,3\n', { op: 'summarize', by: 'v_sum', field: ['v', 'w'] }),
      /already has a field "v_sum"/,
    );
  });
});

describe('the name of a key', () => {
  const by = { expr: 'upper(k)', name: '__proto__' };

  it('names the field that the key becomes', () => {
    assert.equal(onCsv(SALES, { op: 'summarize', by }), '__proto__,count\nA,2\nB,1\n');
    assert.equal(onCsv(SALES, { op: 'count', by }), '__proto__,count\nA,2\nB,1\n');
    assert.equal(onCsv(SALES, { op: 'pluck', field: by }), '__proto__\nA\nA\nB\n');
    assert.equal(onCsv(SALES, { op: 'pluck', fields: [by, 'v'] }), '__proto__,v\nA,1\nA,3\nB,4\n');
    assert.equal(onCsv(SALES, { op: 'group', by, value: 'v' }), '__proto__,v\nA,1\nA,3\nB,4\n');
    assert.equal(onCsv(SALES, { op: 'pivot', by, across: 'm' }), '__proto__,jan,feb\nA,1,1\nB,1,\n');
    assert.equal(
      onCsv(SALES, { op: 'summarize', field: [{ expr: 'v * w', name: 'x' }, 'v'], stats: 'sum' }),
      'x_sum,v_sum\n120,8\n',
    );
  });

  it('gives each key a field in JSON, and names the parts of arrays', () => {
    const keys = [{ expr: 'n * 2', name: 'twice' }, 'k'];
    const items = [{ k: 'a', n: 1 }];
    assert.deepEqual(onJson(items, { op: 'count', by: keys }), [{ twice: 2, k: 'a', count: 1 }]);
    assert.deepEqual(onJson(items, { op: 'group', by: keys }), [{ twice: 2, k: 'a', items }]);
    assert.deepEqual(onJson([[1, 2]], { op: 'pluck', fields: [{ field: 2, name: 'y' }] }), [{ y: 2 }]);
  });

  it('refuses a name that is taken or blank', () => {
    const named = (name) => ({ field: 'k', name });
    refuses(() => onCsv(SALES, { op: 'count', by: named('count') }), /already has a field "count"/);
    refuses(() => onCsv(SALES, { op: 'summarize', by: named('sum'), field: 'v' }), /already has a field "sum"/);
    refuses(() => onCsv(SALES, { op: 'pluck', fields: [named('v'), 'v'] }), /already has a field "v"/);
    refuses(() => onCsv(SALES, { op: 'group', by: named('v'), value: 'v' }), /already has a field "v"/);
    refuses(() => onCsv(SALES, { op: 'count', by: named(' ') }), /not blank/);
  });
});

describe('describe', () => {
  it('reads each column as its type', () => {
    assert.equal(
      onCsv('n,d,z,b\n9,2024-03-01,2K,yes\nNA,2023-12-31,1M,no\n10,,2K,no\n', 'describe'),
      [
        'field,type,missing,distinct,min,max,mean,top',
        'n,number,1,2,9,10,9.5,9',
        'd,date,1,2,2023-12-31,2024-03-01,,2024-03-01',
        'z,size,0,2,2K,1M,334666.6666666667,2K',
        'b,boolean,0,2,,,,no\n',
      ].join('\n'),
    );
  });

  it('finds a field that only the last of many items has', () => {
    const items = [...Array(5000).fill({ a: 1 }), { constructor: [1] }];
    assert.deepEqual(onJson(items, 'describe', { op: 'pluck', fields: ['field', 'type', 'missing'] }), [
      { field: 'a', type: 'number', missing: 1 },
      { field: 'constructor', type: 'array', missing: 5000 },
    ]);
  });

  it('gives no range for dates that can be read in two ways', () => {
    const text = 'd,n\n01/02/2024,1\n02/01/2024,1\n';
    assert.match(onCsv(text, 'describe'), /^d,date,0,2,,,,/m);
    assert.match(notesOf('a.csv', text, 'describe').join(), /no min or max for "d"/);
    assert.match(onCsv(text, { op: 'describe', dateOrder: 'dmy' }), /^d,date,0,2,02\/01\/2024,01\/02\/2024,/m);
  });

  it('describes just the selected rows, and gives plain text a header', () => {
    const { text } = computeDocument(requestFor('a.csv', 'k,n\na,1\n«b,2\nc,4\n»', 'describe'));
    assert.match(text, /^n,number,0,2,2,4,3,2$/m);
    assert.match(apply('a.txt', '1\n3\n', 'describe'), /^field\ttype\t.*\nvalue\tnumber\t0\t2\t1\t3\t2\t1\n$/);
  });
});

describe('pivot and unpivot', () => {
  const pivot = { op: 'pivot', by: 'k', across: 'm', field: 'v' };
  const unpivot = { op: 'unpivot', keep: 'k', into: ['m', 'v'] };
  const word = fc.constantFrom('a', 'b c', 'x,y', 'q"', '__proto__', 'constructor', 'é', '7', '-1');

  it('unpivot undoes pivot', () => {
    const cells = fc.uniqueArray(fc.record({ k: word, m: word, v: word }), {
      minLength: 1,
      selector: ({ k, m }) => `${k} ${m}`,
    });
    const sorted = (texts) => texts.toSorted();
    forAll(cells, (items) => {
      const back = { ...unpivot, skipEmpty: true };
      const texts = (records) => sorted(records.map(({ k, m, v }) => JSON.stringify([k, m, v])));
      assert.deepEqual(
        texts(JSON.parse(apply('a.json', apply('a.json', JSON.stringify(items), pivot), back))),
        texts(items),
      );
      const csv = apply('a.json', JSON.stringify(items), { op: 'convert', to: 'csv' });
      const table = { header: true, delimiter: ',' };
      const onTable = (text, step) => computeDocument({ ...requestFor('a.csv', text, step), ...table }).text;
      const lines = (text) => sorted(text.trim().split('\n'));
      assert.deepEqual(lines(onTable(onTable(csv, pivot), back)), lines(csv));
    });
  });

  it('pivot undoes unpivot, byte for byte', () => {
    const text = 'k,jan,feb\r\n"a",1.0,\r\nb,"x,y",=A1\r\n';
    assert.equal(onCsv(onCsv(text, unpivot), pivot), text);
  });

  it('pivot agrees with summarize in every cell', () => {
    const rows = fc.array(fc.record({ k: word, m: word, v: fc.integer({ min: -9, max: 9 }) }), { minLength: 1 });
    forAll(rows, fc.constantFrom('count', 'sum', 'mean', 'p75', 'last', 'list'), (items, stat) => {
      const wide = onJson(items, { ...pivot, stat });
      for (const cell of onJson(items, { op: 'summarize', by: ['k', 'm'], field: 'v', stats: stat }))
        assert.deepEqual(wide.find(({ k }) => k === cell.k)[cell.m], cell[stat]);
    });
  });

  it('pivot asks for a statistic where a cell has several values', () => {
    assert.throws(
      () => onCsv('k,m,v\na,x,1\na,x,2\n', pivot),
      ({ message, details }) => /^Line 3.*same cell of the column "x"/.test(message) && details.option === 'stat',
    );
    refuses(() => onCsv(SALES, { op: 'pivot', across: 'm', stat: 'sum' }), /field is missing/);
  });

  it('pivot gives items with no value a column, and plain text a header', () => {
    assert.equal(onCsv('k,m,v\na,,1\na,x,2\n', pivot), 'k,(empty),x\na,1,2\n');
    assert.equal(
      apply('a.txt', 'a jan 1\na feb 2\n', { op: 'pivot', by: 1, across: 2, field: 3 }),
      'column 1\tjan\tfeb\na\t1\t2\n',
    );
  });

  it('pivot does not turn text into a formula', () => {
    assert.equal(onJson([{ k: 1, m: '=A1', v: 2 }], pivot)[0]['=A1'], 2);
    assert.equal(apply('a.json', '[{"k":1,"m":"=A1","v":2}]', pivot, { op: 'convert', to: 'csv' }), "k,'=A1\n1,2");
  });

  it('refuses names that collide', () => {
    refuses(() => onCsv('k,m,v\na,k,1\n', pivot), /Line 2.*"k", which is already a field of by/);
    refuses(() => onCsv('k,m,v\na,,1\na,(empty),1\n', pivot), /"\(empty\)", which a different value/);
    refuses(
      () =>
        onJson(
          [1, '1'].map((m) => ({ k: 1, m, v: 1 })),
          pivot,
        ),
      /"1", which a different value/,
    );
    refuses(() => onJson([{ k: 1, m: [1], v: 1 }], pivot), /cannot name a column/);
    refuses(() => onCsv('name,x\na,1\n', { op: 'unpivot', keep: 'name' }), /already a field "name".*into/);
    refuses(() => onCsv(SALES, { ...unpivot, into: ['x', 'x'] }), /two different names/);
  });

  it('fills and checks the cells after the first million too', () => {
    const columns = Array.from({ length: 1000 }, (_, at) => at);
    const rows = Array.from({ length: 1001 }, (_, row) => columns.map((at) => `r${row},${at},${row + at}\n`).join(''));
    const text = `k,m,v\n${rows.join('')}`;
    const lastRow = onCsv(text, { ...pivot, stat: 'sum' })
      .trimEnd()
      .split('\n')
      .at(-1);
    assert.equal(lastRow, ['r1000', ...columns.map((at) => 1000 + at)].join());
    refuses(() => onCsv(`${text}r1000,999,1\n`, { ...pivot, stat: 'only' }), /same cell of the column "999"/);
  }).timeout(60_000);

  it('refuses a result past the limit before building it', () => {
    const rows = Array.from({ length: 5000 }, (_, at) => `k${at},m${at},1\n`).join('');
    refuses(() => onCsv(`k,m,v\n${rows}`, pivot), /25,005,000 values; the limit is 20,000,000/);
    const keep = Array.from({ length: 100 }, (_, at) => at + 1);
    refuses(
      () => onJson(Array(21).fill(Array(10_100).fill(0)), { op: 'unpivot', keep }),
      /21,420,000 values; the limit/,
    );
  });

  it('unpivot keeps empty fields and the names of members, and says what it leaves out', () => {
    assert.deepEqual(onJson({ a: { x: null }, b: {} }, 'unpivot'), [{ key: 'a', name: 'x', value: null }]);
    assert.deepEqual(notesOf('a.json', '[{"x": 1}, {}]', 'unpivot'), ['Left out 1 item with nothing to unpivot']);
    refuses(() => onCsv('k,n\na,1\n', { op: 'unpivot', keep: ['k', 'n'] }), /Every field is kept/);
    refuses(() => onJson([1], 'unpivot'), /no fields/);
    refuses(() => apply('a.ts', '[{k: 1, ...rest}]', unpivot), /fields from elsewhere/);
  });

  it('refuses to change the columns of just some rows of a table', () => {
    for (const step of [pivot, unpivot])
      refuses(() => onCsv('k,m,v,w\n«a,x,1,1\nb,y,2,2\n»c,z,3,3\n', step), /different columns/);
  });
});

describe('decimal commas', () => {
  const table = 'k;m;v\na;x;1,5\na;y;2,250\nb;y;1,125\n';
  const sumOf = (field) => ({ op: 'summarize', field, stats: 'sum' });

  for (const stat of ['last', 'max'])
    it(`are still decimal in the step after the statistic ${stat}`, () => {
      assert.equal(onCsv(table, { op: 'pivot', by: 'k', across: 'm', field: 'v', stat }, sumOf('y')), 'sum\n3,375\n');
      assert.equal(onCsv(table, { op: 'summarize', by: 'k', field: 'v', stats: stat }, sumOf(stat)), 'sum\n3,375\n');
    });
});

describe('a row of totals', () => {
  const table = 'k,v\na,1\nb,2\nTotal,3\n';
  const notesFor = (step) => notesOf('a.csv', table, step).join();

  it('is pointed out where it changes the answer for other rows', () => {
    assert.match(notesFor({ op: 'set', field: 'share', expr: 'v / total(v)' }), /named "Total"/);
    assert.match(notesFor({ op: 'describe' }), /named "Total"/);
    assert.doesNotMatch(notesFor({ op: 'set', field: 'twice', expr: 'v * 2' }), /named "Total"/);
  });
});

describe('a pipeline of computed fields', () => {
  // If each step read its item twice, the first would be run 2 ** 40 times.
  it('may be long', () => {
    const steps = Array.from({ length: 40 }, () => ({ op: 'set', field: 'v', expr: 'v + 1' }));
    assert.equal(onCsv('k,v\na,0\n', ...steps), 'k,v\na,40\n');
    assert.deepEqual(onJson([{ v: 0 }], ...steps), [{ v: 40 }]);
  });
});
