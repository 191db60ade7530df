// Lists within lists cannot be written side by side. The innermost are written first, and the text is then read again.
import { withMissingFields } from '../../model/missingFields';
import { checkQualifiedNames, innermostFirst, listsFoundAgain } from '../paths/lists';
import { evaluate, summaryOf, type Evaluation, type StepCounts } from '../run/evaluate';
import { applyEdits, trimEdit } from './edits';
import { writeInPlace } from './inPlace';

function added(a: StepCounts, b: StepCounts): StepCounts {
  return { ...a, before: a.before + b.before, after: a.after + b.after, said: [...a.said, ...b.said] };
}

/** Does what `writeInPlace` does, also for lists within each other. Those make one edit, and have their own summary. */
export function writeInRounds(evaluation: Evaluation): ReturnType<typeof writeInPlace> & { summary?: string } {
  const { job, lists = [], results, targets } = evaluation;
  checkQualifiedNames(lists, results);
  // A step that took the lists as its operands has left only one result.
  const rounds = results.length < targets.length ? [] : innermostFirst(lists);
  if (rounds.length < 2) return writeInPlace(job, results, evaluation);
  let { document } = job;
  let counts: readonly StepCounts[] | undefined;
  let ranges: ReturnType<typeof writeInPlace>['ranges'] = [];
  const warnings = new Set<string>();
  for (const round of rounds) {
    const found = listsFoundAgain(document, round).map(({ collection }) => ({ collection }));
    // The fields were checked when all the lists were evaluated together.
    const own = withMissingFields(() => evaluate({ ...job, document, targets: found, skipsAdvice: true }));
    const written = writeInPlace(own.job, own.results, evaluation);
    document = { ...document, text: applyEdits(document.text, written.edits) };
    counts = counts?.map((sum, step) => added(sum, own.counts[step])) ?? own.counts;
    ranges = written.ranges;
    for (const warning of written.warnings) warnings.add(warning);
  }
  const { text } = job.document;
  const edit = trimEdit(text, { start: 0, end: text.length, text: document.text });
  const summary = summaryOf(job.steps, counts ?? [], lists.length);
  return { edits: edit ? [edit] : [], ranges, warnings: [...warnings], summary };
}
