import assert from 'node:assert/strict';
import fc from 'fast-check';
import leven from 'leven';
import { NearTexts } from '../../../src/core/algorithms/nearTexts';
import { computeClusters } from '../../../src/core/engine/tasks/prompts';
import { apply, forAll, jsonList, onJson, onLines, refuses, requestFor } from '../helpers';

describe('loose equality', () => {
  const distinct = (texts) => onJson(texts, { op: 'unique', loose: true });

  it('ignores case, accents, punctuation and the order of words', () => {
    for (const texts of [
      ['Acme, Inc.', 'inc ACMÉ', ' acme-inc '],
      ["O'Brien", 'obrien', 'O’Brien'],
      ['U.S.A.', 'usa'],
      ['Łódź', 'lodz'],
      ['Straße', 'STRASSE'],
      ['İzmir', 'izmir'],
      ['Room 12', '12, room', 'room #12', 'Room-12'],
      ['Москва, Россия', 'россия москва'],
      ['-5', '−5'],
    ])
      assert.deepEqual(distinct(texts), [texts[0]]);
  });

  it('keeps numbers, symbols, bare punctuation and other scripts apart', () => {
    const texts = [
      ...[
        '5',
        '-5',
        '.5',
        '5%',
        '$5',
        '-$5',
        '€5',
        '(5)',
        '5-',
        '<5',
        '1.5',
        '5.1',
        '15',
        '1,5',
        '1/2',
        '2/1',
        '1e-5',
        '1e5',
      ],
      ...['10²', '102', `5'1`, '51', '?', '!', '...', "'", '', 'C', 'C#', 'C++', 'C-', '😀', '😎'],
      ...['東京', '京都', 'かき', 'かぎ', 'कम', 'काम', 'कुम', 'ไม่', 'ไม้'],
    ];
    assert.deepEqual(distinct(texts), texts);
  });

  it('works on fields, between lists and in a search', () => {
    assert.equal(apply('a.csv', 'n,k\nA b,1\n"b, a",2\n', { op: 'unique', by: 'n', loose: true }), 'n,k\nA b,1\n');
    assert.equal(apply('a.csv', 'n,k\nA,1\ná,1\n', { op: 'unique', loose: true }), 'n,k\nA,1\n');
    assert.deepEqual(onJson(['A b', 'c'], { op: 'intersect', loose: true, with: jsonList(['b, a']) }), ['A b']);
    const search = (contains) => onLines(['Zoë B. Adams', 'Zoe?'], { op: 'filter', contains, loose: true });
    assert.deepEqual(search('adams, zoe'), ['Zoë B. Adams']);
    assert.deepEqual(search('?'), ['Zoe?']);
  });
});

describe('similar', () => {
  const clustersOf = (texts, distance) =>
    onJson(texts, { op: 'similar', distance }).map(({ value, variants }) => [value, ...variants]);

  it('allows one edit from five characters up, unless a distance is given', () => {
    assert.deepEqual(clustersOf(['Mark', 'Mary', 'Paris', 'Pariss']), [['Paris', 'Pariss']]);
    assert.deepEqual(clustersOf(['Mark', 'Mary', 'a', 'b'], 1), [['Mark', 'Mary']]);
    assert.deepEqual(clustersOf(['Paris', 'Pariss', 'paris'], 0), [['Paris', 'paris']]);
    refuses(() => clustersOf([], 4), /from 0 to 3/);
  });

  it('finds a slip that changes the order of the words', () => {
    const texts = ['John Smith', 'Zohn Smith', 'Smith, Jon', 'JohnSmith'];
    assert.deepEqual(clustersOf(texts), [texts]);
  });

  it('never takes different numbers as near', () => {
    const texts = ['Room 11', 'Room 12', 'Room 1', 'Room -1', 'Room 1.1', 'Room 1 1', 'Room', 'Room ٣', 'Room ٤'];
    assert.deepEqual(clustersOf(texts, 3), []);
  });

  it('does not chain', () => {
    assert.deepEqual(clustersOf(['Marta', 'Marty', 'Party']), [['Marta', 'Marty']]);
  });

  it('leaves out blanks and values that are not text, and refuses whole records', () => {
    assert.deepEqual(clustersOf(['', ' ', null, 'null', 1, '1', true, 'True']), []);
    refuses(() => clustersOf([{ a: 'x' }]), /Choose a field/);
  });

  const words = (maxLength) =>
    fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength, size: 'max' }), {
      maxLength: 80,
      size: 'max',
    });

  it('agrees with comparing all pairs', () => {
    forAll(
      words(8),
      fc.constantFrom('', 'sharedprefix'),
      fc.constantFrom(undefined, 0, 1, 2, 3),
      (ends, prefix, distance) => {
        const texts = ends.map((end) => prefix + end);
        const countOf = (text) => texts.filter((one) => one === text).length;
        const isLong = (text) => text.length >= (distance === undefined ? 5 : distance + 1);
        const spellings = [...new Set(texts)];
        const values = [];
        const valueOf = new Map();
        for (const text of spellings.toSorted((a, b) => countOf(b) - countOf(a))) {
          const near = values.filter((value) => isLong(value) && isLong(text) && leven(value, text) <= (distance ?? 1));
          if (near.length === 0) values.push(text);
          valueOf.set(text, near.sort((a, b) => leven(a, text) - leven(b, text))[0] ?? text);
        }
        const expected = values
          .map((value) => ({
            value,
            count: texts.filter((text) => valueOf.get(text) === value).length,
            variants: spellings.filter((text) => text !== value && valueOf.get(text) === value),
          }))
          .filter(({ variants }) => variants.length > 0);
        assert.deepEqual(new Set(onJson(texts, { op: 'similar', distance })), new Set(expected));
      },
    );
  });

  it('has an index that misses nothing when its shelves are divided', () => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 6, maxLength: 9 }), {
      seed: 1,
      numRuns: 3000,
    });
    for (const distance of [1, 2, 3]) {
      const index = new NearTexts(distance);
      texts.forEach((text, id) => index.add(id, text));
      assert.ok(index.filings > 2 * texts.length);
      for (const text of texts.slice(0, 30)) {
        const expected = [...texts.keys()].filter((id) => leven(text, texts[id]) <= distance);
        assert.deepEqual(new Set(index.find(text).map(({ id }) => id)), new Set(expected));
      }
    }
  });
});

describe('unify', () => {
  const onCity = { op: 'unify', field: 'city' };
  for (const [fileName, text, step] of [
    ['a.csv', 'id,city\r\n"1",porto\r\n2,"Porto"\r\n3,Porto\r\n', onCity],
    ['a.csv', 'city\nporto\n"Porto"\nPorto\n', { op: 'unify' }],
    ['a.md', '| city  | n |\n| ----- | - |\n| porto | 1 |\n| Porto | 2 |\n| Porto | 3 |\n', onCity],
    ['a.json', '[{"city":"porto", "n": 1.0}, {"city": "Port\\u006f"}, {"city": "Porto"}, {}]', onCity],
    ['a.json', '[ "porto",  "Port\\u006f", 1.0, "Porto" ]', { op: 'unify' }],
    ['a.jsonl', '{"city":"porto"}\n{"city": "Porto"}\n{"city":"Porto"}\n', onCity],
    ['a.yaml', '- city: porto # first\n- city: "Porto"\n- city: Porto\n', onCity],
    ['a.yaml', '# cities\n- porto # first\n- "Porto"\n- Porto\n', { op: 'unify' }],
    ['a.md', '- porto\n- Porto\n- Porto\n', { op: 'unify' }],
    ['a.md', '- **porto**\n  - x\n- **Porto**\n  - x\n- **Porto**\n  - x\n', { op: 'unify' }],
    ['a.md', '| city | n |\n| - | - |\n| *porto* | 1 |\n| *Porto* | 2 |\n| *Porto* | 3 |\n', onCity],
    ['a.csv', 'city,n\n@porto,1\n@Porto,2\n@Porto,3\n', onCity],
    ['a.js', "const a = [«»'porto', 'Porto', 'Porto'];\n", { op: 'unify' }],
    ['a.js', "const a = [«»{ city: 'porto' }, { city: 'Porto' }, { city: 'Porto' }];\n", onCity],
    ['a.txt', '1  porto  x\n2  Porto  y\n3  Porto  z\n', { op: 'unify', field: 2 }],
    ['a.csv', 'id,city\n«1,porto\n2,Porto\n3,Porto\n»4,PORTO\n', onCity],
  ]) {
    it(`rewrites only what changes in ${JSON.stringify(text)}`, () => {
      assert.equal(apply(fileName, text, step), text.replace(/[«»]/g, '').replace('porto', 'Porto'));
    });
  }

  it('replaces only the exact variants that it is given', () => {
    const clusters = [{ value: 'Porto', variants: ['porto', '__proto__'] }];
    const texts = ['porto', 'PORTO', 'oslo', 'Oslo', '__proto__', 'constructor'];
    assert.deepEqual(onJson(texts, { op: 'unify', clusters }), [
      'Porto',
      'PORTO',
      'oslo',
      'Oslo',
      'Porto',
      'constructor',
    ]);
    assert.deepEqual(onJson(texts, { op: 'unify', clusters: [] }), texts);
  });

  it('refuses clusters that disagree, and the names of members', () => {
    const clusters = ['a', 'b'].map((value) => ({ value, variants: ['x'] }));
    refuses(() => onJson(['x'], { op: 'unify', clusters }), /cannot become both/);
    refuses(() => onJson(['x'], { op: 'unify', clusters: ['x'] }), /must be an array such as/);
    refuses(() => onJson({ porto: 1, Porto: 2 }, 'unify'), /collide/);
  });

  it('offers the clusters that the earlier steps leave', () => {
    const request = requestFor('a.txt', 'oslo\nOslo\nporto\nPorto\nPorto', { op: 'filter', contains: 'rt' }, 'unify');
    assert.deepEqual(computeClusters(request), [{ value: 'Porto', variants: ['porto'], count: 3 }]);
  });
});

describe('join of several lists', () => {
  const tables = (...texts) => texts.map((text) => ({ text, fileName: 'b.csv' }));

  it('keeps the items that each kind calls for, and numbers repeated names', () => {
    const others = tables('k,v\n1,b\n2,c\n3,d\n', 'k,v\n1,e\n3,f\n4,g\n');
    const join = (kind) => apply('a.csv', 'k,v\n1,a\n2,z\n', { op: 'join', by: 'k', kind, with: others });
    assert.equal(join('inner'), 'k,v,v_2,v_3\n1,a,b,e\n');
    assert.equal(join('left'), 'k,v,v_2,v_3\n1,a,b,e\n2,z,c,\n');
    assert.equal(join('full'), 'k,v,v_2,v_3\n1,a,b,e\n2,z,c,\n3,,d,f\n4,,,g\n');
  });

  it('joins a plain list, and an array of arrays', () => {
    const others = [jsonList([{ k: 'a', x: 1 }]), jsonList([{ k: 'a', y: 2 }])];
    assert.deepEqual(onJson(['a', 'b'], { op: 'join', withBy: 'k', with: others }), [
      { value: 'a', k: 'a', x: 1, k_2: 'a', y: 2 },
    ]);
    const lists = [[{ k: 1, a: 1 }], [{ k: 2, b: 2 }], [{ k: 2, c: 3 }]];
    assert.deepEqual(onJson(lists, { op: 'join', by: 'k', kind: 'full' }), [
      { k: 1, a: 1 },
      { k: 2, b: 2, c: 3 },
    ]);
  });
});
