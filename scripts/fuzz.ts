// A long fuzzing run: `npm run fuzz -- [cases] [first case]`, for each subject. It goes on past failures, and prints the first few.
import { fuzzOnce, loadGrammars, SUBJECTS } from '../test/core/fuzz';

const [count = 2000, first = 0] = process.argv.slice(2).map(Number);
const MAX_SHOWN = 30;

async function fuzz(): Promise<void> {
  await loadGrammars();
  const tally = { passed: 0, refused: 0, failed: 0 };
  for (const subject of SUBJECTS) {
    for (let number = first; number < first + count; number++) {
      try {
        tally[fuzzOnce(subject, number) ? 'passed' : 'refused']++;
      } catch (problem) {
        if (++tally.failed <= MAX_SHOWN) console.log((problem as Error).message.split('\n').slice(0, 3).join('\n'));
      }
    }
  }
  console.log(`${tally.passed} passed, ${tally.refused} refused, ${tally.failed} failed`);
  process.exitCode = tally.failed > 0 ? 1 : 0;
}

void fuzz();
