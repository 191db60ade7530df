import { totalLength } from '../../algorithms/indexes';
import { attempt, CollateError } from '../../errors';
import { formatById } from '../../formats';
import { sizeOf, type Collection, type Conversion, type Target } from '../../model/collection';
import { concat } from '../../model/concat';
import { List } from '../../model/list';
import { allowsMissingFields, withMissingFields } from '../../model/missingFields';
import { ADVISED_LISTS, type Notes } from '../../model/notes';
import { outdatedReasons, withinBarriers } from '../../model/withinBarriers';
import type { Counts, Presentation, Step } from '../../operations/definition';
import { plural } from '../../text/phrases';
import { firstNamesOf, impliedPath } from '../paths/implied';
import { JoinedLists } from '../paths/joined';
import { cutIntoGroups, joinGroups } from './eachGroup';
import type { Intent } from './intent';
import { checkObjectMembers, checkWrappedListsKept } from './objectMembers';
import { checkNewFieldIsForMembers, isWholeObject, onOneRecord, takesObjectsAsRecords } from './oneRecord';
import { listsGivenTo, listsWithin, takesListsFromDocument } from './otherLists';
import type { Job } from './request';
import type { Result } from './result';
import { targetsOf, type ChosenTargets } from './targets';

/** Thousands of groups may each have a note or a summary of their own, which nobody would read. */
const MAX_NOTES = 20;
const MAX_SUMMARIES = 20;

export interface Evaluation extends Notes, ChosenTargets, Omit<Report, 'notes'> {
  readonly job: Job;
  /** What the user pointed at. A step that takes several selections as its lists leaves only one result of them. */
  readonly targets: readonly Target[];
  readonly results: readonly Result[];
  /** With `eachGroup`, the result of each group. Otherwise the same as `results`. */
  readonly unjoinedResults: readonly Result[];
  /** The URI of each list in the option `with` that has one. A list from the clipboard has none. */
  readonly others: ReadonlyMap<Collection, string>;
  readonly counts: readonly StepCounts[];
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

function isUnknownField(problem: unknown): problem is CollateError {
  return problem instanceof CollateError && problem.details.code === 'unknownField';
}

/** Throws if a step names a field that none of some lists has. */
function checkFieldsAmong(inputs: readonly StepInput[], run: (input: StepInput) => Result): void {
  const kinds = [true, false].map((isNamed) =>
    inputs.filter(({ list }) => list.isNamed === isNamed && list.length > 0),
  );
  const problems = kinds
    .filter(({ length }) => length > 0)
    .map((kind) => {
      try {
        run({ ...kind[0], list: concat(kind.map(({ list }) => list)), origins: [] });
        return undefined;
      } catch (problem) {
        if (!(problem instanceof CollateError)) throw problem;
        return problem;
      }
    });
  const unknown = problems.filter(isUnknownField);
  if (unknown.length > 0 && unknown.length === problems.length) throw unknown[0];
}

/** Whether the step takes each object among its inputs as one record. Throws if that is unclear. */
function takesRecords({ document }: Job, step: Step, inputs: readonly StepInput[]): boolean {
  const objects = step.operation.mayTakeOneRecord ? inputs.filter(isWholeObject).map(({ list }) => list) : [];
  if (takesObjectsAsRecords(step, objects)) return true;
  if (!document.objectMembers) for (const object of objects) checkNewFieldIsForMembers(step, object);
  return false;
}

/** Runs a step on each of its inputs. Among the lists of a path, a field need only exist in some. */
function runOnEach(
  job: Job,
  step: Step,
  inputs: readonly StepInput[],
  { note }: Notes,
  said: string[],
  areRecords: boolean,
): Result[] {
  const onRecord = onOneRecord(step);
  const stepFor = (input: StepInput): Step => (areRecords && isWholeObject(input) ? onRecord : step);
  const isAtPath = job.document.path !== undefined;
  const passesOverEmpty = isAtPath && (allowsMissingFields || inputs.some(({ list }) => list.length > 0));
  const runAt = (input: StepInput, at: number): Result => {
    const run = (): Result =>
      runStep(stepFor(input), input, { note, skipsAdvice: job.skipsAdvice ?? at >= ADVISED_LISTS }, said);
    // An empty list may gain items. It stays as it is if the step needs some, as picking the first does.
    return passesOverEmpty && input.list.length === 0 ? (attempt(run) ?? input) : run();
  };
  try {
    return inputs.map(runAt);
  } catch (problem) {
    if (!isAtPath || inputs.length < 2 || !isUnknownField(problem)) throw problem;
    const asRead = (input: StepInput): StepInput =>
      stepFor(input) === step ? input : { ...input, list: List.of([input.list.toValue()]) };
    checkFieldsAmong(inputs.map(asRead), (input) => runStep(step, input, { note() {}, skipsAdvice: true }, []));
    said.length = 0;
    return withMissingFields(() => inputs.map(runAt));
  }
}

/** What one step did, summed over its lists. */
export interface StepCounts extends Counts {
  /** The summaries that the step gave itself. */
  readonly said: readonly string[];
}

/** `listCount` is the number of lists that a path selected. */
export function summaryOf(steps: readonly Step[], counts: readonly StepCounts[], listCount = 1): string {
  const summaries = counts.map((own, at) =>
    own.said.length > 0 && own.said.length <= MAX_SUMMARIES ? own.said.join('; ') : steps[at].operation.summary(own),
  );
  return summaries.join('. ') + (listCount > 1 && steps.length > 0 ? `, in ${plural(listCount, 'list')}` : '');
}

/** The same job on the one nested list that has its fields, if there is such a list. */
function evaluateImplied(job: Job, { targets }: ChosenTargets): Evaluation | undefined {
  const { document } = job;
  const { collection } = targets[0];
  const isOpen = targets.length === 1 && !document.objectMembers;
  const fields = document.expects?.fields ?? [];
  const implied = isOpen && collection.childAt ? impliedPath(collection, fields) : undefined;
  if (!implied) return undefined;
  const evaluation = evaluate({ ...job, document: { ...document, path: implied.path } });
  evaluation.note(implied.note);
  return evaluation;
}

/** Whether the list is an object that lacks the steps' fields itself, so that they may be those of a list within it. */
function mayMeanWrappedList({ document }: Job, [{ collection }]: readonly Target[]): boolean {
  // A member has a `value` even though it has no field of that name.
  const names = (document.expects?.fields ?? []).flatMap(firstNamesOf).filter((name) => name !== 'value');
  if (names.length === 0 || !collection.isNamed || !collection.childAt) return false;
  return !collection.starts.some((_, row) => names.includes(collection.value(row).name ?? ''));
}

/** Finds the targets and runs the steps on each. Nothing is written yet. */
export function evaluate(job: Job): Evaluation {
  job.onStage?.('Reading');
  const chosen: ChosenTargets = job.targets ? { targets: job.targets } : targetsOf(job);
  if (chosen.lists ?? job.targets ?? job.selections.length > 0) return evaluateOn(job, chosen);
  // An object is asked first, because a step such as `set` would not fail on its members.
  if (mayMeanWrappedList(job, chosen.targets)) return evaluateImplied(job, chosen) ?? evaluateOn(job, chosen);
  try {
    return evaluateOn(job, chosen);
  } catch (problem) {
    const implied = isUnknownField(problem) ? evaluateImplied(job, chosen) : undefined;
    if (!implied) throw problem;
    return implied;
  }
}

function evaluateOn(job: Job, { targets, lists }: ChosenTargets): Evaluation {
  const { document, steps, onStage } = job;
  const others = new Map<Collection, string>();
  checkObjectMembers(job, targets);
  const notes = new Set<string>();
  const note = (text: string, prompted = text): void => {
    if (notes.size < MAX_NOTES) notes.add(job.isPrompted ? prompted : text);
  };
  for (const { collection } of targets) {
    if (notes.size === MAX_NOTES) break;
    for (const wordings of collection.notes ?? []) note(...wordings);
  }
  if (targets.length === 1 && targets[0].rows?.length === 1)
    note('Only one item is selected; with no selection, Collate takes the whole list');
  const { noun, description } = targets[0].collection;
  const title = targets.length === 1 ? targets[0].collection.title : undefined;
  const counts: StepCounts[] = [];
  const grouped = document.eachGroup ? cutIntoGroups(targets) : undefined;
  const parts = grouped?.flatMap(({ groups }) => groups) ?? targets;
  let results: readonly Result[] = parts.map((target) => ({
    target,
    list: List.over(target.collection, target.rows),
    // Items that were taken out of several lists have no place that a barrier could hold them to.
    origins: target.collection instanceof JoinedLists ? [] : [target.collection],
  }));
  for (const step of steps) {
    onStage?.(step.operation.shortTitle);
    const inputs = inputsOf(step, job.intent, results, others, { note });
    const said: string[] = [];
    const areRecords = takesRecords(job, step, inputs);
    results = runOnEach(job, step, inputs, { note }, said, areRecords);
    const before = totalLength(inputs.map(({ list }) => list));
    const after = totalLength(results.map(({ list }) => list.sections ?? list));
    counts.push(
      areRecords
        ? { before: inputs.length, after: inputs.length, noun: 'record', said }
        : { before, after, noun, title, said },
    );
  }
  checkWrappedListsKept(job, results);
  if (steps.length > 1 && notes.size > 0)
    for (const { list, target } of results.filter(({ isReshaped }) => !isReshaped))
      for (const reason of outdatedReasons(list, target.collection)) notes.delete(reason);
  onStage?.('Writing');
  const hasGroups = parts.length > targets.length && results.length > 1;
  const aboutGroups = hasGroups ? `Took each of ${plural(parts.length, 'group')} alone` : '';
  const places = (lists ?? targets).length;
  const several = places > 1 ? plural(places, lists ? 'list' : 'selection') : undefined;
  const size = targets.reduce((total, target) => total + sizeOf(target), 0);
  return {
    job,
    targets,
    lists,
    results: grouped ? joinGroups(grouped, results) : results,
    unjoinedResults: results,
    others,
    counts,
    summary: [summaryOf(steps, counts, lists?.length), aboutGroups].filter(Boolean).join('. '),
    description: `${description}, ${plural(size, noun)}${several ? ` in ${several}` : ''}`,
    origin: description + (several ? `, ${several}` : ''),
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
