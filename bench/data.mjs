// Seeded inputs, so that every run measures the same text.

/**
 * @param {number} seed
 * @returns {(limit: number) => number}
 */
function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export const ALPHABETS = {
  ascii: 'abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzABCDEFGH',
  european: 'abcdefghijklmnopqrstuvwxyzéèüöåñçłšžабвгдежзиклмнопрстуΑαβγ',
  kana: 'あいうえおかきくけこさしすせそたちつてとなにぬねのアイウエオカキクケコ',
  japanese:
    'のにはをたがでてとしれさあいうかきくこすっつなまもよらりるんじずだどばびょアイクグコサジスタッテデトドバパビプラリルレンャューーー' +
    '日本人年大会社東京都市区町山川田中村学校生業時間新電話製品情報佐藤鈴木高橋々、・',
  hangul:
    '가각간강개거건경고공관구국기김나남는다대도동라로리마만명무문미민바박방보부사산상서선성소수시신아안양어연영오용우원유은을의이인일자장전정제조주지진최하한해현호화',
  chinese: '的一是不了人我在有他这为之大来以个中上们到说国和地也子时道出而要于就下得可你年生',
};

/**
 * @param {(limit: number) => number} random
 * @param {string} alphabet
 */
function wordFrom(random, alphabet) {
  return Array.from({ length: 4 + random(7) }, () => alphabet[random(alphabet.length)]).join('');
}

/**
 * Lines such as `qwerty-4821 zxcv`, about 22 characters each and nearly all different.
 * @param {number} count
 */
export function makeLines(count, { seed = 1, alphabet = ALPHABETS.ascii, prefix = '' } = {}) {
  const random = randomFrom(seed);
  return Array.from(
    { length: count },
    () => `${prefix}${wordFrom(random, alphabet)}-${random(100_000)} ${wordFrom(random, alphabet)}`,
  );
}

/**
 * Distinct names such as `Kalomi Tesuran`. They have no digits, which would tell them apart cheaply, and they share
 * given names and syllables as real ones do. About one in twenty is an earlier one with a letter added.
 * @param {number} count
 */
export function makeNames(count, prefix = '') {
  const random = randomFrom(6);
  const syllable = () => 'bdfghklmnprstvz'[random(15)] + 'aeiou'[random(5)];
  const word = () =>
    Array.from({ length: 2 + random(3) }, syllable)
      .join('')
      .replace(/^./, (first) => first.toUpperCase());
  const givenNames = Array.from({ length: 500 }, word);
  /** @type {Set<string>} */
  const names = new Set();
  while (names.size < count) {
    const name = `${prefix}${givenNames[random(givenNames.length)]} ${word()}`;
    names.add(name);
    if (random(20) === 0) names.add(`${name}n`);
  }
  return [...names].slice(0, count);
}

/**
 * Draws from a pool of such a size that about half of the lines repeat an earlier one.
 * @param {number} count
 */
export function makeRepeats(count) {
  const pool = makeLines(Math.round(count * 0.63));
  const random = randomFrom(2);
  return Array.from({ length: count }, () => pool[random(pool.length)]);
}

/**
 * Two lists that share half of their lines, in different orders.
 * @param {number} count
 */
export function makeOverlap(count) {
  const all = makeLines(Math.round(count * 1.5));
  const random = randomFrom(3);
  const other = all.slice(-count);
  for (let at = count - 1; at > 0; at--) {
    const swap = random(at + 1);
    [other[at], other[swap]] = [other[swap], other[at]];
  }
  return [all.slice(0, count), other];
}

/** @param {number} count */
export function makeObjects(count) {
  const random = randomFrom(4);
  const word = () => wordFrom(random, ALPHABETS.ascii);
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `${word()} ${word()}`,
    email: `${word()}@example.com`,
    price: random(1_000_000) / 100,
    active: random(2) === 1,
    tags: [word(), word()],
  }));
}

/**
 * A price list, and a small table with a new price for every pair of product and list in it.
 * @param {number} count
 * @param {number} changes
 */
export function makePrices(count, changes) {
  const random = randomFrom(5);
  const keys = Array.from({ length: changes }, (_, at) => `P${1000 + (at >> 2)},${'ABCD'[at & 3]}`);
  const price = () => (random(100_000) / 100).toFixed(2);
  const rows = Array.from(
    { length: count },
    (_, id) => `${id},${keys[random(changes)]},${price()},${wordFrom(random, ALPHABETS.ascii)}`,
  );
  return [
    ['id,product,list,price,note', ...rows],
    ['product,list,price', ...keys.map((key) => `${key},${price()}`)],
  ];
}

/** @typedef {{ id: number, name: string, city: string, qty: number, price: number, date: string }} Sale */

/**
 * Records of six fields, about 42 characters each as CSV. With `hasCommas`, one name in four has a comma.
 * @param {number} count
 * @returns {Sale[]}
 */
export function makeSales(count, { seed = 7, hasCommas = false } = {}) {
  const random = randomFrom(seed);
  const word = () => wordFrom(random, ALPHABETS.ascii);
  const cities = Array.from({ length: 200 }, word);
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: hasCommas && random(4) === 0 ? `${word()}, ${word()}` : word(),
    city: cities[random(cities.length)],
    qty: random(100),
    price: random(100_000) / 100,
    date: new Date(Date.UTC(2020, 0, 1 + random(1800))).toISOString().slice(0, 10),
  }));
}
