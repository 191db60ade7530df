import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, notesOf, onJson, onLines, refuses } from '../helpers';

/** Asserts that the lines sort into the given order from its reverse. */
function sortsAs(options, ...ascending) {
  assert.deepEqual(onLines(ascending.toReversed(), { op: 'sort', ...options }), ascending);
}

describe('orders', () => {
  it('natural and alphabetical are those of the collator', () => {
    const word = fc.string({ unit: fc.constantFrom(...'aAbB0129 -_.éÉß~'), minLength: 1 });
    forAll(fc.array(word), fc.boolean(), (words, numeric) => {
      const expected = words.toSorted(new Intl.Collator('en', { numeric }).compare);
      assert.deepEqual(onJson(words, { op: 'sort', as: numeric ? 'natural' : 'alphabetical' }), expected);
    });
  });

  it('codepoint is the order of UTF-8 bytes', () => {
    forAll(
      fc.array(fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }).filter((text) => !/[«»]/.test(text))),
      (words) => {
        const expected = words.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
        assert.deepEqual(onJson(words, { op: 'sort', as: 'codepoint' }), expected);
      },
    );
  });

  it('number is exact at any size', () => {
    forAll(
      fc.array(fc.bigInt({ min: -50n, max: 50n })),
      fc.constantFrom(0n, 10n ** 30n, -(10n ** 400n)),
      (offsets, base) => {
        const numbers = offsets.map((offset) => base + offset);
        assert.deepEqual(onLines(numbers.map(String), 'sort'), numbers.toSorted((a, b) => Number(a - b)).map(String));
      },
    );
  });

  it('number reads human spellings', () => {
    sortsAs(
      {},
      '($1,200.00)',
      '−7',
      '-$4',
      '1e-3',
      '50%',
      '.75',
      '+2',
      '0x10',
      '17 €',
      "1'000",
      '1,234.5',
      '12,34,567',
    );
    sortsAs({}, '-0,5', '9,75', '1.000', '1.200,50', '2 000,1');
  });

  it('number says how it read an ambiguous comma, and can be told', () => {
    assert.match(notesOf('a.json', '["1,234", "5"]', 'sort')[0], /thousands separator.*decimal/);
    assert.deepEqual(onJson(['5', '1,234'], { op: 'sort', decimal: 'comma' }), ['1,234', '5']);
  });

  it('date reads ISO, month names and times', () => {
    sortsAs(
      {},
      'December 1999',
      '10/Oct/2000:13:55:36 -0700',
      '5 Jan 2024 12:30 AM',
      'Fri, 05 Jan 2024 10:00:00 GMT',
      'Jan 5th, 2024 1:00 pm',
      '2024-01-05T13:00:00.000000001Z',
      '2024-01-05 13:00:00.000000002',
      'Sat Jan 6 10:00:00 2024',
      '2024/02/01',
    );
    sortsAs({ locale: 'de' }, '3. März 2024', '1. Mai 2024', '2. Dezember 2024');
    sortsAs({ as: 'date' }, '31-Dec-99', 'March', 'October', '1-Jan-01');
  });

  it("date reads the other forms of ISO 8601, and a zone's name after an offset", () => {
    sortsAs(
      {},
      'Tue, 1 Jul 2003 10:52:37 +0200 (CEST)',
      'Fri Nov 21 2008 09:55:06 GMT-0600 (Central Standard Time)',
      '2024-01-01T10:30+01:00[Europe/Paris]',
      '2024-01-01T10Z',
      '2024-01-01 11:30:00 +0100 CET',
      '20240101T120000Z',
      '2024-01-01 10:00 EST-0500',
      '2024-01-01T16:00Z',
      '2024-03-03',
      '2024-W10-1',
      '2024-03-04T00:01',
    );
    sortsAs({ as: 'date' }, 'Feb-23', '2024-02-28', '2024-060', 'Mar-24', 'Jan-25');
  });

  it('date asks for the order of day and month only where it matters', () => {
    sortsAs({}, '01/02/2023', '01/02/2024');
    sortsAs({}, '02/01/2024', '13/01/2024', '01/02/2024');
    refuses(() => onLines(['01/02/2024', '02/01/2024'], 'sort'), /dateOrder/);
    refuses(() => onLines(['13/01/2024', '01/13/2024'], 'sort'), /day first.*month first.*dateOrder/);
    sortsAs({ dateOrder: 'mdy' }, '01/02/2024', '02/01/2024');
  });

  it('semver and ip read the usual spellings', () => {
    sortsAs({ as: 'semver' }, '1.0.0-alpha', '1.0.0-alpha.2', '1.0.0-alpha.10', 'v1', '^1.2.3', '1.10', 'latest');
    sortsAs(
      { as: 'ip' },
      '9.0.0.1',
      '10.0.0.0/8',
      '10.0.0.0/16',
      '010.000.000.009',
      '10.0.0.10:80',
      '::1',
      'fe80::1%eth0',
      'host',
    );
  });

  it('ip tells ::1.2.3.4 from the mapped address', () => {
    sortsAs({ as: 'ip' }, '::', '::1', '::1.2.3.4', '::102:305', '::ffff:0.0.0.1', '::ffff:1.2.3.4');
  });

  it('length counts code points', () => sortsAs({ as: 'length' }, '😀', 'ab', 'aaa'));

  it('mixed types go booleans, numbers, strings, arrays, objects', () => {
    const ascending = [false, true, 2, 10, '1', 'a', [2], [10], [10, 0], { a: 1 }, null];
    assert.deepEqual(onJson(ascending.toReversed(), 'sort'), ascending);
  });

  it('keys that do not fit go last in both directions, with a note', () => {
    const step = { op: 'sort', as: 'number', order: 'desc' };
    assert.deepEqual(onLines(['', 'n/a', '1', '2'], step), ['2', '1', 'n/a', '']);
    assert.match(notesOf('a.txt', 'n/a\n1', step)[0], /1 key did not fit.*n\/a/);
  });

  it('auto says when one stray key made it compare as text', () => {
    assert.match(notesOf('a.txt', '10.2\n10.13\nsoon\n-1', 'sort')[0], /as text, because "soon" is not a number/);
    assert.deepEqual(notesOf('a.txt', 'a1\nb2\n3', 'sort'), []);
  });

  it('ranks come first, and a whole value wins over a prefix', () => {
    sortsAs({ ranks: ['high', 'low', 'higher'] }, 'high', 'highest', 'low', 'higher', 'a');
  });
});

describe('keys', () => {
  it('prefer a field with the exact name to a path', () => {
    assert.deepEqual(
      onJson(
        [
          { 'a.b': 2, a: { b: 1 } },
          { 'a.b': 1, a: { b: 2 } },
        ],
        { op: 'sort', by: 'a.b' },
      )[0]['a.b'],
      1,
    );
  });

  it('follow indexes and quoted names', () => {
    const items = [{ t: [{ 'x.y': 2 }] }, { t: [{ 'x.y': 1 }] }];
    assert.deepEqual(onJson(items, { op: 'sort', by: 't[0]["x.y"]' }), items.toReversed());
  });

  it('do not find what objects inherit', () => {
    refuses(
      () => onJson([{ a: 1 }], { op: 'sort', by: 'constructor' }),
      /No item has the field "constructor". The fields are: a\./,
    );
  });

  it('narrow a field by a pattern', () => {
    assert.equal(
      apply('a.json', '[{"s":"a9"},{"s":"b1"}]', { op: 'sort', by: { field: 's', pattern: '\\d' } }),
      '[{"s":"b1"},{"s":"a9"}]',
    );
  });

  it('say how many items lack them', () => {
    assert.deepEqual(notesOf('a.json', '[{"price":1},{},{"price":null},{"price":""}]', { op: 'sort', by: 'price' }), [
      '3 items have no price',
    ]);
  });
});
