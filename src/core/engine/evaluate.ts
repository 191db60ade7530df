import { openDocument } from '../formats/detect';
import type { Target } from '../model/collection';
import { List } from '../model/list';
import type { Step } from '../operations/definition';
import { listsGivenTo, listsWithin, takesListsFromDocument } from './others';
import type { Job } from './request';
import { findTargets } from './targets';

/** A list, and the items whose place it takes. */
export interface Result {
  readonly target: Target;
  readonly list: List;
}

export interface Evaluation {
  readonly results: readonly Result[];
  /** What the steps did. */
  readonly summary: string;
  readonly notes: string[];
}

interface Input extends Result {
  readonly others: readonly List[];
}

/** The first list and the other lists of each run of a step. */
function inputsOf(step: Step, results: readonly Result[]): Input[] {
  if (!takesListsFromDocument(step)) {
    const others = listsGivenTo(step);
    return results.map((result) => ({ ...result, others }));
  }
  const [list, ...others] = results.length > 1 ? results.map((result) => result.list) : listsWithin(results[0].list);
  return [{ target: results[0].target, list, others }];
}

function sum(results: readonly Result[], size: (list: List) => number): number {
  return results.reduce((total, { list }) => total + size(list), 0);
}

/** Finds the targets and runs the steps on each. Nothing is written yet. */
export function evaluate(
  { document, steps, selections }: Job,
  eachIsList = steps.some(takesListsFromDocument),
): Evaluation {
  const targets = findTargets(openDocument(document), selections, eachIsList);
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  const summaries: string[] = [];
  let results: readonly Result[] = targets.map((target) => ({
    target,
    list: List.over(target.collection, target.rows),
  }));
  for (const step of steps) {
    const inputs = inputsOf(step, results);
    results = inputs.map(({ target, list, others }) => ({
      target,
      list: step.run(list, { others, note, nests: target.collection.nests }),
    }));
    summaries.push(
      step.operation.summary({
        before: sum(inputs, (list) => list.length),
        after: sum(results, (list) => (list.sections ?? list).length),
        noun: targets[0].collection.noun,
      }),
    );
  }
  return { results, summary: summaries.join('. '), notes: [...notes] };
}
