/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * The median milliseconds of each contender. They take turns, so that a noisy moment hits them alike.
 * @param {(() => unknown)[]} contenders
 * @param {number} runs
 * @param {() => unknown} prepare
 */
export async function race(contenders, runs, prepare = () => globalThis.gc?.()) {
  /** @type {number[][]} */
  const times = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, contend] of contenders.entries()) {
      await prepare();
      const start = performance.now();
      await contend();
      times[at].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** @param {string[]} cells */
export function printRow(cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

/** @param {string[]} names */
export function printHeader(names) {
  printRow(names);
  printRow(names.map(() => '---'));
}
