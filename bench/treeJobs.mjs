// Jobs on two nested objects, such as the locale files of two languages.
import { makeLines } from './data.mjs';

/** @import { Job } from './jobs.mjs' */
/** @typedef {{ [name: string]: string | Tree }} Tree */

/**
 * Pages of ten sections, each with twenty texts. One key in fifty is left out, starting at `gap`.
 * @param {string[]} words
 * @param {number} gap
 */
function makeLocale(words, gap) {
  /** @type {Record<string, Record<string, Record<string, string>>>} */
  const pages = {};
  words.forEach((word, at) => {
    const section = ((pages[`page${Math.floor(at / 200)}`] ??= {})[`section${Math.floor(at / 20) % 10}`] ??= {});
    if (at % 50 !== gap) section[`${word}${at % 20}`] = `Text ${gap} for ${word}`;
  });
  return JSON.stringify(pages, null, 2);
}

/**
 * @param {Tree} first
 * @param {Tree} second
 * @returns {Tree}
 */
function difference(first, second) {
  /** @type {Tree} */
  const left = {};
  for (const [name, value] of Object.entries(first)) {
    const other = second[name];
    if (!Object.hasOwn(second, name)) left[name] = value;
    else if (typeof value === 'object' && typeof other === 'object') {
      const inner = difference(value, other);
      if (Object.keys(inner).length > 0) left[name] = inner;
    }
  }
  return left;
}

/** @type {Job[]} */
export const treeJobs = [
  {
    name: 'Deep difference of two JSON objects',
    goal: 1,
    size: 100_000,
    make: (size) => [7, 31].map((gap) => makeLocale(makeLines(size, {}), gap)),
    script: (text, other) => JSON.stringify(difference(JSON.parse(text), JSON.parse(other)), null, 2),
    request: (text, other) => ({
      text,
      fileName: 'en.json',
      steps: [{ op: 'difference', deep: true, with: { text: other, fileName: 'de.json' } }],
    }),
  },
];
