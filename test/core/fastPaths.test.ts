// Each fast path beside the plain path that it stands in for.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { numberEqualSpans } from '../../src/core/algorithms/hash';
import { sequence } from '../../src/core/algorithms/indexes';
import { computeDocument } from '../../src/core/engine/tasks/newDocument';
import { openDocument } from '../../src/core/formats/detect';
import { keyOf } from '../../src/core/keys/extract';
import { QUICK_FROM } from '../../src/core/keys/keyRanking';
import { orderFor } from '../../src/core/keys/orders';
import { HAN_FROM } from '../../src/core/keys/orders/collator';
import { weightWriter } from '../../src/core/keys/orders/weightKeys';
import { UNKNOWN, weightsFor } from '../../src/core/keys/orders/weights';
import { namedField } from '../../src/core/keys/path';
import { columnOf, textAt } from '../../src/core/model/column';
import { textValue } from '../../src/core/model/construct';
import { apply, forAll, onJson, requestFor } from './helpers';

const textColumn = (texts) => columnOf(texts.length, (at) => textValue(texts[at]));

/** Sorts the positions in the order given, once by the order's fast path and once by `compare`. */
function assertSameSort(texts, options, compare, positions = [...texts.keys()]) {
  const input = {
    column: textColumn(texts),
    positions: sequence(texts.length),
    options,
    isGuess: false,
    assumedDateOrder: 'dmy',
    note() {},
  };
  for (const direction of [1, -1]) {
    const expected = positions.toSorted((a, b) => direction * compare(texts[a], texts[b]));
    const sorted = orderFor(input).sort(Uint32Array.from(positions), direction < 0);
    const fault = expected.findIndex((position, at) => sorted[at] !== position);
    assert.equal(
      fault,
      -1,
      `${JSON.stringify(texts[sorted[fault]])} stands where ${JSON.stringify(texts[expected[fault]])} should`,
    );
  }
}

const weighed = [...weightsFor('en', { hasHan: false }).table.entries()].flatMap(([code, weights]) =>
  weights === UNKNOWN ? [] : [String.fromCharCode(code)],
);
const known = weighed.filter((character) => character < '\u1100');
const kana = weighed.filter((character) => /[\u3000-\u30ff\uff00-\uffff]/.test(character));
const syllables = weighed.filter((character) => /[가-힣]/.test(character));
const han = Array.from({ length: 0x9fff - 0x4e00 + 1 }, (_, at) => String.fromCharCode(0x4e00 + at));
const MARKS = [...'ーｰゝゞヽヾ々\u3099\u309aﾞﾟ゛'];
const JAPANESE = [...MARKS, ...'あアァｱかがカｶきっんンヴうゟヿ〆〇１1a亜仝日'];
const KOREAN = [...'가각갂개나힣ㄱㅏ\u1100\u1161\u11a8\u11c2伽刻一鿿あωa1 '];
const TRICKY = [
  ...'aAbB0019 _-.,\tßæéeEЙиlL·',
  '\u0301',
  '\u0306',
  '\u0000',
  '\u00a0',
  '\u200b',
  '٣',
  '中',
  '😀',
  '\ud83d',
  '～',
  '9'.repeat(199),
];

/**
 * Replaces what makes ICU contradict itself, since no order is right then. In Japanese and Korean it has
 * 1a < 10 < 1２ < 1a, and in Japanese such circles among texts that start with a combining voicing mark.
 */
function orderable(text, locale) {
  if (!/^(?:ja|ko|zh)/.test(locale)) return text;
  const withAsciiDigits = text.replace(/[٣１]/g, '3');
  return locale.startsWith('ja') ? withAsciiDigits.replace(/^[\u3099\u309a]/, 'ﾞ') : withAsciiDigits;
}

function shuffledTexts(unit) {
  const text = (maxLength) => fc.array(unit, { maxLength }).map((units) => units.join(''));
  return fc
    .tuple(text(6), fc.array(text(5), { minLength: 1, maxLength: 120, size: 'max' }))
    .map(([prefix, rests]) => rests.map((rest) => prefix + rest))
    .chain((texts) =>
      fc.tuple(fc.constant(texts), fc.shuffledSubarray([...texts.keys()], { minLength: texts.length })),
    );
}

describe('fast paths', () => {
  const units = [fc.constantFrom(...TRICKY), fc.constantFrom(...known), fc.constantFrom(...'aA01')];

  it('sort keys give the order of the collator', () => {
    const locale = fc.constantFrom('en', 'en-GB', 'de', 'fr', 'fr-CA', 'it', 'nl', 'pt', 'sv', 'de-u-co-phonebk');
    forAll(fc.oneof(...units.map(shuffledTexts)), fc.boolean(), locale, ([texts, positions], numeric, tag) => {
      assertSameSort(
        texts,
        { as: numeric ? 'natural' : 'alphabetical', locale: tag },
        new Intl.Collator(tag, { numeric }).compare,
        positions,
      );
    });
  });

  it('no known character is ignored, expands or contracts: every pair of them sorts as the collator has it', () => {
    const pairs = [...known, ...known.flatMap((a) => known.map((b) => a + b))];
    assert.ok(known.length > 400);
    assertSameSort(pairs, { as: 'natural' }, new Intl.Collator('en', { numeric: true }).compare);
  });

  it('sort keys give the order of the collator for every Chinese character, among others', () => {
    const texts = han.flatMap((one, at) => [
      one,
      one + TRICKY[at % TRICKY.length],
      known[at % known.length] + one + han[(at * 7) % han.length],
    ]);
    assert.ok(texts.length >= HAN_FROM);
    assertSameSort(texts, { as: 'natural' }, new Intl.Collator('en', { numeric: true }).compare);
  });

  it('sort keys give the order of the collator for Japanese and Korean', () => {
    const alphabets = [JAPANESE, [...MARKS, ...'かあ'], KOREAN, kana, [...TRICKY, ...JAPANESE, ...KOREAN]];
    const lists = fc.oneof(...alphabets.map((alphabet) => shuffledTexts(fc.constantFrom(...alphabet))));
    const locale = fc.constantFrom(
      'en',
      'de',
      'ja',
      'ja-JP',
      'ko',
      'ko-KR',
      'zh',
      'ja-u-co-unihan',
      'ko-u-co-searchjl',
    );
    forAll(lists, fc.boolean(), locale, ([texts, positions], numeric, tag) => {
      const options = { as: numeric ? 'natural' : 'alphabetical', locale: tag };
      assertSameSort(
        texts.map((text) => orderable(text, tag)),
        options,
        new Intl.Collator(tag, { numeric }).compare,
        positions,
      );
    });
  });

  for (const locale of ['en', 'ja', 'ko']) {
    const assertCollated = (texts) =>
      assertSameSort(
        texts.map((text) => orderable(text, locale)),
        { as: 'natural', locale },
        new Intl.Collator(locale, { numeric: true }).compare,
      );
    const followedBy = (texts, endings) => texts.flatMap((text) => endings.map((ending) => text + ending));

    it(`every pair of kana, and every kana before two marks, sorts as the collator has it in ${locale}`, () => {
      assert.ok(kana.length > 300);
      const marked = followedBy(followedBy(kana, MARKS), [...MARKS, 'あ', 'ん']);
      assertCollated([...followedBy(kana, ['', ...kana]), ...marked, ...followedBy(known, MARKS)]);
    });

    it(`every syllable and Chinese character sorts as the collator has it in ${locale}, whatever follows`, () => {
      assert.equal(syllables.length, 11_172);
      assertCollated(followedBy([...syllables, ...han, ...known, ...kana], ['', ...'a가\u11a8ーゝ鿿ω']));
      assertCollated(followedBy(syllables, ['', ...'a가\u11a8あω']));
    });

    it(`long lists of mixed scripts sort as the collator has them in ${locale}`, () => {
      const unit = fc.constantFrom(...JAPANESE, ...KOREAN, ...TRICKY);
      assertCollated(fc.sample(fc.string({ unit, maxLength: 5 }), { numRuns: 2 * HAN_FROM, seed: 1 }));
    });
  }

  it('no letter is ignored, expands or contracts in Japanese or Korean either', () => {
    const pairs = [...known, ...known.flatMap((a) => known.map((b) => a + b))];
    for (const locale of ['ja', 'ko'])
      assertSameSort(pairs, { as: 'natural', locale }, new Intl.Collator(locale, { numeric: true }).compare);
  });

  it('the Japanese and Korean of everyday texts need no collator', () => {
    for (const language of ['en', 'ja', 'ko']) {
      const write = weightWriter(weightsFor(language, { hasHan: true }), { isNumeric: true });
      for (const text of ['サーバー「人々」、いすゞ', 'ｶﾞｲﾄﾞ（Ａ）', '大韓民國 한국어 2', 'яω鿿'])
        assert.ok(write(text, 0, text.length, new Uint8Array(99), 0) > 0, `${text} in ${language}`);
    }
  });

  it('sort keys give the order of code points', () => {
    forAll(shuffledTexts(fc.constantFrom(...TRICKY.filter((unit) => unit.isWellFormed()))), ([texts, positions]) => {
      assertSameSort(texts, { as: 'codepoint' }, (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)), positions);
    });
  });

  it('sort keys give the order of numbers and dates', () => {
    const number = fc
      .tuple(fc.constantFrom('', '-'), fc.nat(300), fc.constantFrom('', '.5', 'e-20', 'e20'))
      .map((parts) => parts.join(''));
    forAll(fc.array(number, { minLength: 1, maxLength: 120, size: 'max' }), (texts) =>
      assertSameSort(texts, { as: 'number' }, (a, b) => a - b),
    );
    // These fit one word each as whole units, or just fail to.
    const price = fc
      .constantFrom(300, 2 ** 31 - 1, 2 ** 31 + 9)
      .chain((most) =>
        fc
          .tuple(fc.integer({ min: -most, max: most }), fc.constantFrom('', 'e-2'))
          .map(([units, scale]) => (most > 300 ? `${units}e-2` : `${units}${scale}`)),
      );
    forAll(fc.array(price, { minLength: 1, maxLength: 120, size: 'max' }), (texts) =>
      assertSameSort(texts, { as: 'number' }, (a, b) => a - b),
    );
    const date = fc.integer({ min: -2000, max: 2000 }).map((step) => new Date(step * 250).toISOString());
    forAll(fc.array(date, { minLength: 1, maxLength: 120, size: 'max' }), (texts) =>
      assertSameSort(texts, { as: 'date' }, (a, b) => Date.parse(a) - Date.parse(b)),
    );
  });

  it('sorting key by key agrees with comparing all keys, with ranks, misfits and absent keys', () => {
    const record = fc.record({
      a: fc.constantFrom(null, '1', '2', '10', 'n/a', 'top'),
      b: fc.constantFrom('', 'x', 'X', 'é', '中'),
    });
    forAll(
      fc.array(record, { minLength: 3 * QUICK_FROM, maxLength: 6 * QUICK_FROM }),
      fc.constantFrom('asc', 'desc'),
      (items, order) => {
        const numbered = items.map((item, id) => ({ ...item, id }));
        const by = [
          { field: 'a', as: 'number', ranks: ['top', '2'] },
          { field: 'b', order },
        ];
        // Keeping a few goes by comparison alone.
        assert.deepEqual(
          onJson(numbered, { op: 'sort', by }).slice(0, 60),
          onJson(numbered, { op: 'first', n: 60, by }),
        );
        assert.deepEqual(onJson(numbered, { op: 'sort', by }).slice(-60), onJson(numbered, { op: 'last', n: 60, by }));
      },
    );
  });

  it('hashing spans numbers keys as a Map does', () => {
    const check = (lists) => {
      const known = new Map();
      const expected = lists.map((texts) =>
        texts.map((text) => known.get(text) ?? known.set(text, known.size).size - 1),
      );
      assert.deepEqual(
        numberEqualSpans(lists.map(textColumn)).ids.map((ids) => [...ids]),
        expected,
      );
    };
    forAll(
      fc.array(
        fc.array(fc.string({ unit: fc.constantFrom(...'ab\0中'), maxLength: 4 }), { maxLength: 150, size: 'max' }),
        { maxLength: 4 },
      ),
      check,
    );
    // Enough keys for different ones to share a slot and a tag.
    check([0, 1].map((list) => Array.from({ length: 200_000 }, (_, at) => `key ${(at * 7 + list) % 300_000}`)));
  });

  const assertSameColumn = (document, field) => {
    const { collection } = openDocument(document)();
    const rows = sequence(collection.length).reverse();
    // A table goes on from the column that it read before.
    if (document.format === 'csv') collection.shortcuts.column(1, sequence(collection.length));
    const plain = columnOf(rows.length, (at) => keyOf(collection.value(rows[at]), { field }));
    const read = (column) =>
      Array.from(column.kinds, (kind, at) => [kind, textAt(column, at), column.containers[at]?.span.start]);
    assert.deepEqual(read(collection.shortcuts.column(field, rows)), read(plain));
  };

  it('reading a column of JSON agrees with decoding each item', () => {
    const value = fc.constantFrom('1.0', '"x"', '"\\n"', '""', 'null', 'true', '[1]', '{"b": 2, "a": 3}');
    const member = fc
      .tuple(fc.constantFrom('"a"', '"\\u0061"', '"a.b"', '"ab"', '"b" /* c */ '), value)
      .map((parts) => parts.join(':'));
    const item = fc.oneof(
      value,
      fc.array(member, { maxLength: 3 }).map((members) => `{ ${members.join(', ')} }`),
    );
    forAll(fc.array(item), fc.constantFrom(undefined, 'a', 'a.b'), (items, name) => {
      assertSameColumn({ text: `[${items.join(', ')}]`, format: 'json' }, name && namedField(name));
      if (name)
        assertSameColumn(
          { text: items.map((one) => ` ${one}`.slice(one.length % 2)).join('\n'), format: 'jsonl' },
          namedField(name),
        );
    });
  });

  const row = fc.array(fc.constantFrom('a', 'b', '', '"a"', ' "x,""y"', '5" z', '"l\nm"'), {
    minLength: 1,
    maxLength: 4,
  });
  const table = fc
    .tuple(fc.array(row), fc.constantFrom(',', ', '))
    .map(([rows, comma]) => [['k', 'v', 'w'], ...rows].map((cells) => cells.join(comma)).join('\n'));

  it('reading a column of CSV agrees with decoding each row', () => {
    forAll(table, fc.constantFrom(1, 4, namedField('V')), (text, field) =>
      assertSameColumn({ text, format: 'csv', delimiter: ',', header: true }, field),
    );
  });

  it('telling whole rows apart by their text agrees with comparing their cells', () => {
    const step = { op: 'unique', delimiter: ',', header: true };
    // The cells are ASCII, so normalizing changes nothing but the path taken.
    forAll(table, (text) =>
      assert.equal(
        apply('a.csv', `${text}\n${text.replaceAll('"a"', 'a')}`, step),
        apply('a.csv', `${text}\n${text.replaceAll('"a"', 'a')}`, { ...step, normalize: true }),
      ),
    );
  });

  it('patching cells agrees with rebuilding the rows', () => {
    const other = { text: '[{"k": "a", "x": "1,5", "y": ""}]' };
    const step = { op: 'update', by: 'k', set: { w: 'x', v: 'y' }, with: other, delimiter: ',', header: true };
    // A first step that sets a cell to itself leaves rows that can no longer be patched.
    forAll(table, (text) =>
      assert.equal(
        apply('a.csv', text, step),
        apply('a.csv', text, { op: 'set', field: 'k', expr: 'k', where: 'k == "a"' }, step),
      ),
    );
  });

  it('copying lines with their endings agrees with writing them apart', () => {
    const lines = fc.array(fc.tuple(fc.constantFrom('', 'a', 'b'), fc.nat(20)), { maxLength: 12 });
    forAll(
      lines,
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('sort', 'unique', 'reverse'),
      fc.nat(1),
      (parts, eol, op, cut) => {
        const text = parts.map(([line, odd]) => line + (['\r', '\n\n'][odd] ?? eol)).join('') + 'c'.repeat(cut);
        for (const fileName of ['a.txt', 'a.csv']) {
          const request = requestFor(fileName, text, op);
          assert.equal(computeDocument(request).text, computeDocument(request, { isForDisplay: true }).text);
        }
      },
    );
  });
});
