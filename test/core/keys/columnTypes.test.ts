import assert from 'node:assert/strict';
import { inspect } from '../../../src/core/engine/inspect/inspect';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, jsonList, notesOf, onJson, onLines, refuses, requestFor } from '../helpers';

const table = (cells) => ['k,v', ...cells.map((cell, at) => `r${at},"${cell}"`)].join('\n');
const cellsIn = (text) => [...text.matchAll(/"(.*?)"/g)].map(([, cell]) => cell);
const filter = (where) => ({ op: 'filter', where });
const notesOn = (cells, ...steps) => notesOf('a.csv', table(cells), ...steps).join('\n');

/** The cells that are left, which must be the same for a table and for JSON strings. */
function after(cells, ...steps) {
  const found = cellsIn(apply('a.csv', table(cells), ...steps));
  const records = cells.map((v, at) => ({ k: `r${at}`, v }));
  assert.deepEqual(
    onJson(records, ...steps).map(({ v }) => v),
    found,
  );
  return found;
}

describe('sorting by the type of a column', () => {
  for (const [as, ...ascending] of [
    ['auto', '512', '900K', '1010K', '1.0M', '1.5G'],
    ['auto', '200ms', '45s', '5m', '1h30m', '3d'],
    ['auto', '1.25m', '1.5m'],
    ['auto', '12:15 AM', '9:30 AM', '1:00 PM', '9pm'],
    ['auto', '12/20/23', '1/15/24'],
    ['auto', '31-Dec-99', '15-Mar-24'],
    ['auto', '1.9.12', '1.10.11', '2.1.10'],
    ['auto', 'false', 'TRUE'],
    ['auto', '-inf', '-1e999', '0', '1e999', 'Inf'],
    ['auto', 'DE', 'NA', 'SE'],
    ['size', '2k', '5m', '1g'],
    ['duration', '45', '3:05', '12:30', '1:02:10'],
    ['date', 'Monday', 'Tue 9:00', 'Tue 10:00', 'sunday'],
    ['date', '15/01', '02/02', '01/03'],
    ['date', '15.01.23', '14.01.24'],
  ]) {
    it(`${as}: ${ascending.join(' < ')}`, () => {
      assert.deepEqual(after(ascending.toReversed(), { op: 'sort', by: 'v', as }), ascending);
      assert.deepEqual(after(ascending, { op: 'sort', by: 'v', as, order: 'desc' }), ascending.toReversed());
      assert.deepEqual(onLines(ascending.toReversed(), { op: 'sort', as }), ascending);
    });
  }

  it('reads weekdays in the locale, and a size that starts a line', () => {
    assert.deepEqual(onLines(['vie', 'mar', 'lun'], { op: 'sort', as: 'date', locale: 'es' }), ['lun', 'mar', 'vie']);
    assert.deepEqual(onLines(['2M\t./a', '640K\t./b'], { op: 'sort', as: 'size' }), ['640K\t./b', '2M\t./a']);
  });

  it('puts placeholders with the missing keys, and never picks one as an extreme', () => {
    const cells = ['NA', '0.25', '', '0.5', '-'];
    assert.deepEqual(after(cells, { op: 'sort', by: 'v', order: 'desc' }), ['0.5', '0.25', 'NA', '', '-']);
    assert.deepEqual(after(cells, { op: 'max', by: 'v' }), ['0.5']);
    assert.deepEqual(after(cells, { op: 'first', n: 1, by: 'v' }), ['0.25']);
    assert.match(notesOn(cells, { op: 'sort', by: 'v' }), /2 placeholders as missing, such as "NA"/);
    assert.deepEqual(onJson([10, 'NA', 9], { op: 'sort', order: 'desc' }), [10, 9, 'NA']);
    assert.deepEqual(onJson([true, 'n/a', false], 'max'), [true]);
  });

  it('puts NaN last and the infinities beyond all numbers', () => {
    assert.equal(apply('a.json', '[NaN, 2, Infinity, -Infinity]', 'sort'), '[-Infinity, 2, Infinity, NaN]');
    assert.equal(apply('a.json', '[NaN, "a", Infinity, 2]', 'sort'), '[2, Infinity, "a", NaN]');
    assert.deepEqual(onLines(['NaN', '2', 'Infinity', '-Infinity'], filter('value > 1')), ['2', 'Infinity']);
  });

  it('does not suggest a type for versions or seats', () => {
    assert.deepEqual(notesOf('a.txt', '1.10.12\n1.9.13', 'sort'), []);
    assert.deepEqual(notesOf('a.txt', '1B\n2A\n2B', 'sort'), []);
  });

  it('lets ranks name a placeholder', () => {
    assert.deepEqual(after(['2', 'TBD', '1'], { op: 'sort', by: 'v', ranks: ['TBD'] }), ['TBD', '1', '2']);
  });

  it('learns from the items that an earlier step left out', () => {
    const dates = ['01/25/2024', '03/02/2024', '02/03/2024'];
    const steps = [filter('k != "r0"'), { op: 'set', field: 'n', expr: '1' }];
    for (const before of [steps.slice(0, 1), steps]) {
      assert.deepEqual(after(dates, ...before, { op: 'sort', by: 'v' }), ['02/03/2024', '03/02/2024']);
      assert.deepEqual(after(dates, ...before, filter('v > "2024-03-01"')), ['03/02/2024']);
    }
    assert.deepEqual(after(['2,5', '3', '1,500'], steps[0], { op: 'sort', by: 'v' }), ['1,500', '3']);
    assert.deepEqual(after(['x', '1.5', '1.25'], steps[0], { op: 'sort', by: 'v' }), ['1.25', '1.5']);
    assert.deepEqual(after(['1', 'NA'], steps[0], filter('v > 0')), []);
  });

  it('finds the nearest size, duration, time or date', () => {
    const nearest = (cells, to) => after(cells, { op: 'nearest', by: 'v', to });
    assert.deepEqual(nearest(['900K', '2M', 'NA'], '1m'), ['900K']);
    assert.deepEqual(nearest(['45s', '2h', '10m'], '1h30m'), ['2h']);
    assert.deepEqual(nearest(['9:30 AM', '1:00 PM'], '12:00'), ['1:00 PM']);
    assert.deepEqual(nearest(['1/15/24', 'TBD', '3/2/24'], '2024-03-01'), ['3/2/24']);
    refuses(() => nearest(['9:30'], 'noon'), /to.*a time/);
  });
});

describe('expressions over typed columns', () => {
  for (const [where, cells, expected] of [
    ['date(v) >= "2024-03-01"', ['25/01/2024', '03/04/2024', 'TBD'], ['03/04/2024']],
    ['date(v) + 86400000 > "2024-03-01"', ['2024-02-29', '2024-03-01'], ['2024-03-01']],
    ['date(v) > 86400000', ['1970-01-01', '1970-01-03'], ['1970-01-03']],
    ['date(v) == "2024-03-01"', ['1/3/2024', '13/3/2024'], ['1/3/2024']],
    ['trim(v) >= "2024-03-01"', [' 25/01/2024', ' 03/04/2024'], [' 03/04/2024']],
    ['v >= "01/03/2024"', ['25/01/2024', '03/04/2024'], ['03/04/2024']],
    ['v >= "2024-03-01"', ['25/01/2024', '03/04/2024', 'soon'], ['03/04/2024']],
    ['v >= "2024"', ['2023-12-31', '2024-01-01'], ['2024-01-01']],
    ['date(v) >= "2024"', ['2023-12-31', '2024-01-01'], ['2024-01-01']],
    ['v < "2024-03"', ['2/20/24', '3/2/24'], ['2/20/24']],
    ['v == "2024-03-01"', ['3/1/24', '3/13/24', 'TBD'], ['3/1/24']],
    ['v in ["2024-03-01"]', ['Mar 1, 2024', 'Mar 2, 2024'], ['Mar 1, 2024']],
    ['v == "01/02/2024"', ['01/02/2024', '02/01/2024'], ['01/02/2024']],
    ['"9:00" <= v < "1pm"', ['8:59', '9:30', '13:00'], ['9:30']],
    ['v > "1M"', ['900K', '1.5G', '512', '-'], ['1.5G']],
    ['v > "5m"', ['900K', '6M'], ['6M']],
    ['v > "5m"', ['45s', '1h'], ['1h']],
    ['v > "1g"', ['512m', '2048m'], ['2048m']],
    ['v > 1000', ['900', '2K'], ['2K']],
    ['v > "50k"', ['49000', '51000'], ['51000']],
    ['v > "1G"', ['2G', '3M', 'unknown'], ['2G']],
    ['v > "4m"', ['3:05', '12:30'], ['12:30']],
    ['v == "1h"', ['60m', '5s'], ['60m']],
    ['v / 60 > 1', ['45s', '2m'], ['2m']],
    ['v > "1.9"', ['1.10.2', '1.8.0', '1.10'], ['1.10.2', '1.10']],
    ['v == "01234"', ['01234', '1234'], ['01234']],
    ['v == "1.10"', ['1.1', '1.10'], ['1.10']],
    ['v < "M"', ['1984', 'Alien', 'NA', 'Zelig'], ['1984', 'Alien']],
    ['v > "M"', ['DE', 'NA'], ['NA']],
    ['v > "100"', ['A12', '150', '20'], ['150']],
    ['v == null', ['1', 'NA'], ['NA']],
    ['v == null', ['SE', 'NA'], []],
    ['v == "NA"', ['1', 'NA'], ['NA']],
    ['(v ?? 7) > 5', ['1', 'NA'], ['NA']],
    ['v', ['1', 'NA'], ['1']],
    ['v == true', ['yes', 'no'], ['yes']],
    ['!(v > 5)', ['1', '9', 'NA'], ['1', 'NA']],
    ['!(v > 5)', ['1', '9', 'soon'], ['1']],
    ['!(v > 5 || k == "x")', ['1', '9', 'soon'], ['1']],
    ['!(v > 5 && k == "x")', ['1', 'soon'], ['1', 'soon']],
    ['v > 1e9', ['1', 'inf', '-inf'], ['inf']],
    ['v > 2', ['1,500', '2,5'], ['2,5']],
  ]) {
    it(`${where} of ${cells.join(' | ')}`, () => assert.deepEqual(after(cells, filter(where)), expected));
  }

  for (const [where, cells, message] of [
    ['v >= "2024-02-01"', ['45232', '45366'], /"45232" is not a date/],
    ['date(v) >= "2024-02-01"', ['45232'], /"45232" is not a date/],
    ['v > "2024-02-01"', ['1.10.12'], /not a date/],
    ['v > "12:00"', ['2024-01-01 13:00'], /not a time/],
    ['v > "soon"', ['2024-01-01'], /"soon" is not a date/],
    ['v > 5', ['NA', '-'], /"NA" is not a number/],
    ['v > 60', ['45s', '2h'], /"60" is not a duration/],
    ['v > "2024-03-01"', ['01/02/2024', '02/04/2024'], /day or the month first/],
  ]) {
    it(`refuses ${where} of ${cells.join(' | ')}`, () => {
      for (const step of [
        filter(where),
        { op: 'set', field: 'n', expr: where },
        { op: 'pluck', field: { expr: where } },
      ])
        refuses(() => apply('a.csv', table(cells), step), message);
    });
  }

  it('count the items that cannot be compared, and quote a placeholder', () => {
    const notes = (cells) => notesOn(cells, filter('v > 5'));
    assert.match(notes(['1', 'a', 'b']), /2 items could not be compared: "a" is not a number/);
    assert.match(notes(['1', 'TBD']), /1 placeholder as missing, such as "TBD"/);
  });

  it('keep what cannot be compared when the matches are removed', () => {
    assert.deepEqual(after(['9', 'soon'], { ...filter('v > 5'), invert: true }), ['soon']);
  });

  it('compare two columns, each as its own cells show', () => {
    const text = 'a,b\n01/02/2024,01/15/2024\n13/01/2024,02/01/2024';
    assert.equal(apply('a.csv', text, filter('a > b')), 'a,b\n01/02/2024,01/15/2024');
    assert.equal(apply('a.csv', 'a,b\n1.50,1.5\n007,7', filter('a == b')), 'a,b\n1.50,1.5');
  });

  it('leave placeholders out of sums and extremes, but copy them as they are', () => {
    const set = (expr, text = 'a,b\nNA,5\n7,2') => apply('a.csv', text, { op: 'set', field: 'a', expr });
    assert.equal(set('max(a, b)'), 'a,b\n5,5\n7,2');
    assert.equal(set('sum(value)'), 'a,b\n5,5\n9,2');
    assert.equal(set('a + b'), 'a,b\n,5\n9,2');
    assert.equal(set('a'), 'a,b\nNA,5\n7,2');
    assert.equal(set('max(a, b)', 'a,b\n900K,2M'), 'a,b\n2M,2M');
    assert.deepEqual(onLines(['cpu 9 10'], { op: 'set', expr: 'max(value)' }), ['10']);
  });

  it('point out an aggregate of a single number', () => {
    assert.match(notesOn(['1', '2'], { op: 'set', field: 'n', expr: 'v / sum(v)' }), /sum.*single number.*summarize/);
    assert.deepEqual(notesOf('a.txt', '1\n2 3', { op: 'set', expr: 'sum(value)' }), []);
  });

  it("take a computed key's own dateOrder", () => {
    const by = { expr: 'date(v)', dateOrder: 'mdy' };
    assert.deepEqual(after(['02/01/2024', '01/02/2024'], { op: 'sort', by }), ['01/02/2024', '02/01/2024']);
  });
});

describe('calculating with typed columns', () => {
  const summary = (cells, stats) => apply('a.csv', table(cells), { op: 'summarize', field: 'v', stats });

  it('adds sizes in bytes and durations in seconds', () => {
    assert.equal(summary(['900K', '2M', '512', 'NA'], ['sum', 'max']), 'sum,max\n2900512,2M');
    assert.equal(summary(['200ms', '1h'], ['sum']), 'sum\n3600.2');
    refuses(() => summary(['5m', '10m'], ['sum']), /minutes or millions/);
  });

  it('gives the first and last date, and no sum of them', () => {
    assert.equal(summary(['1/15/24', 'TBD', '12/20/23']), 'count,min,max\n3,12/20/23,1/15/24');
    refuses(() => summary(['3:05'], ['sum']), /times of day.*duration/);
  });

  it('takes limits in the unit of the column', () => {
    assert.deepEqual(onJson(['600M', '300M', '500M'], { op: 'chunk', maxTotal: '1G' }), [['600M', '300M'], ['500M']]);
    assert.deepEqual(onLines(['45m', '1h', '15m'], { op: 'subsetSum', target: '1h45m' }), ['45m', '1h']);
    refuses(() => onLines(['1'], { op: 'chunk', maxTotal: '1G' }), /maxTotal is "1G", but the items are numbers/);
  });

  it('points out a total row, even after a sort, and a single number', () => {
    const step = { op: 'summarize', field: 'v' };
    const notes = (last, ...before) => notesOf('a.csv', `k,v\nx,1\ny,2\n${last}`, ...before, step).join();
    assert.match(notes('Grand Total:,3'), /"Grand Total:"/);
    assert.match(notes('TOTAL,3', { op: 'sort', by: 'k' }), /"TOTAL"/);
    assert.equal(notes('Totally,3'), '');
    assert.match(notesOf('a.txt', '5', 'summarize').join(), /single number/);
  });
});

describe('cells that enter a typed format', () => {
  const text = 'v,zip,note\n9.75,007,1\n12.50,123,x\n,5,';

  it('get the type of their column', () => {
    assert.equal(
      apply('a.csv', text, { op: 'convert', to: 'jsonl' }),
      '{"v":9.75,"zip":"007","note":"1"}\n{"v":12.50,"zip":"123","note":"x"}\n{"v":null,"zip":"5","note":""}',
    );
    assert.match(apply('a.csv', text, { op: 'convert', to: 'yaml' }), /- v: 12.50\n {2}zip: "123"/);
    const markdown = apply('a.csv', text, { op: 'convert', to: 'markdown' });
    assert.match(
      run({ text: markdown, format: 'markdown', steps: [{ op: 'convert', to: 'jsonl' }] }).text,
      /12.50,"zip":"123"/,
    );
  });

  it('get it too where a result has no form but JSON', () => {
    assert.match(apply('a.csv', text, { op: 'keyBy', by: 'zip' }), /"v": 12.50, "zip": "123"/);
  });

  it('stay text beside a placeholder, with a note', () => {
    assert.deepEqual(JSON.parse(apply('a.txt', '1\nNA', { op: 'convert', to: 'json' })), ['1', 'NA']);
    assert.match(notesOf('a.txt', '1\nNA', { op: 'convert', to: 'json' })[0], /as text.*"NA"/);
  });

  it('are typed when another list brings them', () => {
    const other = { fileName: 'b.csv', text: 'id,zip,p\n1,123,2.50\n2,007,1' };
    assert.deepEqual(onJson([{ id: 1 }], { op: 'join', by: 'id', with: other }), [{ id: 1, zip: '123', p: 2.5 }]);
    assert.deepEqual(onJson([{ id: 1 }], { op: 'update', by: 'id', set: { zip: 'zip' }, with: other }), [
      { id: 1, zip: '123' },
    ]);
    assert.deepEqual(onJson([{ id: 2 }], { op: 'union', by: 'id', with: other })[1], { id: 1, zip: '123', p: 2.5 });
  });
});

describe('lists that match on nothing', () => {
  const notes = (own, other, options) =>
    notesOf('a.json', JSON.stringify(own), { op: 'intersect', with: jsonList(other), ...options }).join();

  for (const [own, other, pattern] of [
    ['007', '7', /"007" and "7" have the same value/],
    ['2024-01-15', '1/15/2024', /same value/],
    ['Ann', 'ann', /"Ann" and "ann".*ignoreCase/],
    ['a ', 'a', /option trim/],
    [1, '1', /1 and "1" differ only in type/],
  ]) {
    it(`quote ${own} and ${other}`, () => {
      assert.match(notes([own], [other]), pattern);
      assert.match(notes([{ a: own, b: 'x' }], [{ a: other, b: 'x' }], { by: ['b', 'a'] }), pattern);
    });
  }

  it('get no note if nothing is near, or if something matches', () => {
    assert.equal(notes(['a'], ['b']), '');
    assert.equal(notes(['a', 'B'], ['a', 'b']), '');
  });
});

describe('the types that prompts show', () => {
  it('are those of the columns', () => {
    const text = 'n,d,t,s,age,on,code\nNA,1/15/24,9:30,2M,45s,true,1\n2,TBD,13:00,900K,3d,false,x';
    const { fields } = inspect(requestFor('a.csv', text, { op: 'reverse' }), { takesLists: false });
    assert.deepEqual(
      fields.map(({ type }) => type),
      ['number', 'date', 'time', 'size', 'duration', 'boolean', 'text'],
    );
  });
});
