import { totalLength } from '../../algorithms/indexes';
import { formatById } from '../../formats';
import { sizeOf, type Collection, type Conversion, type Target } from '../../model/collection';
import { List } from '../../model/list';
import { ADVISED_LISTS, type Notes } from '../../model/notes';
import { outdatedReasons, withinBarriers } from '../../model/withinBarriers';
import type { Presentation, Step } from '../../operations/definition';
import { plural } from '../../text/phrases';
import { cutIntoGroups, joinGroups } from './eachGroup';
import type { Intent } from './intent';
import { checkObjectMembers, checkWrappedListsKept } from './objectMembers';
import { listsGivenTo, listsWithin, takesListsFromDocument } from './otherLists';
import type { Job } from './request';
import type { Result } from './result';
import { targetsOf } from './targets';

/** Thousands of groups may each have a note or a summary of their own, which nobody would read. */
const MAX_NOTES = 20;
const MAX_SUMMARIES = 20;

export interface Evaluation extends Notes, Omit<Report, 'notes'> {
  readonly job: Job;
  /** What the user pointed at. A step that takes several selections as its lists leaves only one result of them. */
  readonly targets: readonly Target[];
  readonly results: readonly Result[];
  /** With `eachGroup`, the result of each group. Otherwise the same as `results`. */
  readonly unjoinedResults: readonly Result[];
  /** The URI of each list in the option `with` that has one. A list from the clipboard has none. */
  readonly others: ReadonlyMap<Collection, string>;
  /** Notes for the user. Writing the results may add more. */
  readonly notes: ReadonlySet<string>;
}

interface StepInput extends Result {
  readonly others: readonly List[];
}

/** The first list and the other lists of each run of a step. */
function inputsOf(
  step: Step,
  intent: Intent,
  results: readonly Result[],
  addresses: Map<Collection, string>,
  notes: Notes,
): StepInput[] {
  if (!takesListsFromDocument(step)) {
    const given = listsGivenTo(step, intent, notes);
    for (const { collection, uri } of given) if (uri !== undefined) addresses.set(collection, uri);
    const others = given.map(({ collection }) => List.over(collection));
    const added = given.map(({ collection }) => collection);
    return results.map((result) => ({ ...result, others, origins: [...result.origins, ...added] }));
  }
  const [list, ...others] = results.length > 1 ? results.map((result) => result.list) : listsWithin(results[0].list);
  return [{ ...results[0], list, others, origins: [...new Set(results.flatMap(({ origins }) => origins))] }];
}

function runStep(
  step: Step,
  { target, list, others, conversion, origins, barField, isReshaped = false }: StepInput,
  { note, skipsAdvice }: Notes,
  ownSummaries: string[],
): Result {
  const { ordering, gathers, reshapes = false } = step.operation;
  const requested: { conversion?: Conversion; presentation?: Presentation; barField?: string } = { conversion };
  if (!reshapes || gathers) requested.barField = barField;
  const result = step.run(list, {
    others,
    note,
    skipsAdvice,
    canNestLists: formatById(conversion?.to ?? target.collection.format).canNestLists,
    say: (summary) => ownSummaries.push(summary),
    writeAs: (wanted) => (requested.conversion = wanted),
    requireHeader: () => {
      if (target.collection.isPlainText) requested.conversion ??= { to: 'csv', separator: '\t' };
    },
    showBars: (field) => (requested.barField = field),
    present: (presentation) => (requested.presentation = presentation),
  });
  const isSort = ordering === 'sorts';
  // Groups would fall apart if their items were moved.
  const isFree = !isSort && (reshapes || ordering === 'asRequested' || result.sections !== undefined);
  // New items, such as counts, mean nothing by their order. Only a table's Total row is still that with other columns.
  const binding = isReshaped ? origins.filter(({ fields }) => fields) : origins;
  return {
    target,
    list: isFree ? result : withinBarriers(result, { input: list, origins: binding, isSort }, { note }),
    origins,
    isReshaped: isReshaped || reshapes,
    ...requested,
  };
}

function describe(targets: readonly Target[]): string {
  const { description, noun } = targets[0].collection;
  const count = targets.reduce((total, target) => total + sizeOf(target), 0);
  return `${description}, ${plural(count, noun)}${targets.length > 1 ? ` in ${targets.length} selections` : ''}`;
}

/** Finds the targets and runs the steps on each. Nothing is written yet. */
export function evaluate(job: Job): Evaluation {
  const { document, steps, onStage } = job;
  onStage?.('Reading');
  const others = new Map<Collection, string>();
  const targets = job.targets ?? targetsOf(job);
  checkObjectMembers(job, targets);
  const notes = new Set<string>();
  const note = (text: string, prompted = text): void => {
    if (notes.size < MAX_NOTES) notes.add(job.isPrompted ? prompted : text);
  };
  for (const wordings of targets.flatMap(({ collection }) => collection.notes ?? [])) note(...wordings);
  if (targets.length === 1 && targets[0].rows?.length === 1)
    note('Only one item is selected; with no selection, Collate takes the whole list');
  const { noun } = targets[0].collection;
  const title = targets.length === 1 ? targets[0].collection.title : undefined;
  const summaries: string[] = [];
  const grouped = document.eachGroup ? cutIntoGroups(targets) : undefined;
  const parts = grouped?.flatMap(({ groups }) => groups) ?? targets;
  let results: readonly Result[] = parts.map((target) => ({
    target,
    list: List.over(target.collection, target.rows),
    origins: [target.collection],
  }));
  for (const step of steps) {
    onStage?.(step.operation.shortTitle);
    const inputs = inputsOf(step, job.intent, results, others, { note });
    const ownSummaries: string[] = [];
    results = inputs.map((input, at) =>
      runStep(step, input, { note, skipsAdvice: job.skipsAdvice ?? at >= ADVISED_LISTS }, ownSummaries),
    );
    const before = totalLength(inputs.map(({ list }) => list));
    const after = totalLength(results.map(({ list }) => list.sections ?? list));
    summaries.push(
      ownSummaries.length > 0 && ownSummaries.length <= MAX_SUMMARIES
        ? ownSummaries.join('; ')
        : step.operation.summary({ before, after, noun, title }),
    );
  }
  checkWrappedListsKept(job, results);
  if (steps.length > 1 && notes.size > 0)
    for (const { list, target } of results.filter(({ isReshaped }) => !isReshaped))
      for (const reason of outdatedReasons(list, target.collection)) notes.delete(reason);
  onStage?.('Writing');
  if (parts.length > targets.length && results.length > 1)
    summaries.push(`Took each of ${plural(parts.length, 'group')} alone`);
  return {
    job,
    targets,
    results: grouped ? joinGroups(grouped, results) : results,
    unjoinedResults: results,
    others,
    summary: summaries.join('. '),
    description: describe(targets),
    origin: targets[0].collection.description + (targets.length > 1 ? `, ${targets.length} selections` : ''),
    title,
    notes,
    note,
  };
}

export interface Report {
  /** What happened, such as "Removed 12 duplicates, 88 left". */
  readonly summary: string;
  /** What was detected, such as "CSV, semicolon, header, 1,204 rows". */
  readonly description: string;
  /** What was detected, without the count: "CSV, semicolon, header". */
  readonly origin: string;
  /** What the list is called, such as "interface User". Only a list that a grammar found has a title. */
  readonly title?: string;
  /** What a user would want to know, such as "3 items have no price". */
  readonly notes: string[];
}

export function reportOf({ summary, description, origin, title, notes }: Evaluation): Report {
  return { summary, description, origin, ...(title !== undefined && { title }), notes: [...notes] };
}
