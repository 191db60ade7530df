// A long fuzzing run: `npm run fuzz -- [cases] [first case]`. It goes on past failures, and prints the first few.
import { fuzzOnce } from '../test/core/fuzz';

const [count = 500_000, first = 0] = process.argv.slice(2).map(Number);
const MAX_SHOWN = 30;
let failed = 0;
for (let number = first; number < first + count; number++) {
  try {
    fuzzOnce(number);
  } catch (problem) {
    if (++failed <= MAX_SHOWN) console.log((problem as Error).message.split('\n').slice(0, 3).join('\n'));
  }
}
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
