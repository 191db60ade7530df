import { sequence } from '../../algorithms/indexes';
import { CollateError, errorAt, mergeConflictError } from '../../errors';
import { Fragments, linesKeyedBy } from '../../formats/detect';
import type { Document, Locate } from '../../formats/format';
import { sizeOf, type Collection, type Target } from '../../model/collection';
import { trimRange, type Range } from '../../text/lines';
import { findMergeConflict } from '../../text/mergeConflict';
import { plural } from '../../text/phrases';
import { asOneList, changeableLists, listsAtPath, type SelectedList } from '../paths/lists';
import { givesAnswer } from './expectations';
import { locateFor } from './intent';
import { rootIfMeant } from './oneRecord';
import { takesListsFromDocument } from './otherLists';
import type { Job } from './request';

export function rowsIn(target: Target): Uint32Array {
  return target.rows ?? sequence(target.collection.length);
}

/** Whether a selection takes in its one item, rather than a piece of it. */
function coversItem({ collection, rows }: Target, selection: Range): boolean {
  const row = rows?.[0] ?? 0;
  const item = trimRange(collection.text, { start: collection.starts[row], end: collection.ends[row] });
  // A member may be selected by its name alone.
  return selection.start <= item.start && (selection.end >= item.end || collection.isNamed === true);
}

/**
 * Makes one list of selections that each lie in one item. Its items are those rows if they are selected whole, and
 * otherwise the selected pieces of text.
 */
function together(targets: readonly Target[], selections: readonly Range[]): Target {
  const { collection } = targets[0];
  const rows = Uint32Array.from(targets, (target) => rowsIn(target)[0]);
  const areWholeItems = targets.every(
    (target, at) => target.collection === collection && rows[at] !== rows[at - 1] && coversItem(target, selections[at]),
  );
  return areWholeItems ? { collection, rows } : { collection: new Fragments(collection.text, selections) };
}

/** Targets that share items become one. */
function mergeShared(targets: readonly Target[]): Target[] {
  const merged: Target[] = [];
  const latest = new Map<Collection, number>();
  for (const target of targets) {
    const at = latest.get(target.collection);
    const previous = at === undefined ? undefined : merged[at];
    if (at === undefined || (previous?.rows && target.rows && target.rows[0] > (previous.rows.at(-1) ?? -1))) {
      latest.set(target.collection, merged.push(target) - 1);
    } else if (previous?.rows && target.rows) {
      merged[at] = { ...target, rows: Uint32Array.from(new Set([...previous.rows, ...target.rows])) };
    } else {
      merged[at] = { collection: target.collection };
    }
  }
  return merged;
}

function mergeOverlapping(selections: readonly Range[]): Range[] {
  const merged: Range[] = [];
  for (const selection of selections) {
    const previous = merged.at(-1);
    if (!previous || selection.start >= previous.end) merged.push(selection);
    else merged[merged.length - 1] = { start: previous.start, end: Math.max(previous.end, selection.end) };
  }
  return merged;
}

function withFurther(target: Target): Target[] {
  return [target, ...(target.further ?? [])];
}

/** Has each cursor mean the list that `enclosing` counts to. A selection already says which items are meant. */
function honouringEnclosing(locate: Locate, { text, enclosing }: Document): Locate {
  if (enclosing === undefined) return locate;
  return (selection, context) => {
    if (!selection)
      throw new CollateError('The option enclosing counts the lists around a cursor, but there is no cursor.');
    const likely = locate(selection, context);
    if (selection.end > selection.start || (!likely.enclosing && enclosing === 1)) return likely;
    const lists = likely.enclosing?.() ?? [likely.collection];
    if (enclosing <= lists.length) return { collection: lists[enclosing - 1] };
    const reason = `the option enclosing is ${enclosing}, but the cursor is in only ${plural(lists.length, 'list')}.`;
    throw errorAt(text, selection.start, reason);
  };
}

function atSelections(locate: Locate, selections: readonly Range[], keepsSelectionsApart: boolean): Target[] {
  if (selections.length === 0) return withFurther(locate());
  // A stray cursor beside a selection would otherwise stand for the whole document.
  const ranges = mergeOverlapping(selections.filter(({ start, end }) => end > start));
  if (ranges.length === 0) return mergeShared(selections.map((cursor) => locate(cursor)));

  const targets = ranges.map((range) => locate(range, { isOneOfSeveral: ranges.length > 1 }));
  if (targets.some(({ further }) => further)) return mergeShared(targets.flatMap(withFurther));
  if (targets.length === 1 || keepsSelectionsApart) return targets;
  return targets.every((target) => sizeOf(target) === 1) ? [together(targets, ranges)] : mergeShared(targets);
}

/** The items that a job works on. With a path, `lists` are those that it selected. */
export interface ChosenTargets {
  readonly targets: readonly Target[];
  readonly lists?: readonly SelectedList[];
}

function atPath(job: Job, path: string, keepsApart: boolean): ChosenTargets {
  const { document, steps, keptTargets, joinsLists } = job;
  const selected = listsAtPath(document, path, keptTargets?.open.bind(keptTargets));
  if (joinsLists && !keepsApart)
    return { targets: [{ collection: asOneList(selected, { wantsData: steps.some(givesAnswer) }) }], lists: selected };
  const lists = joinsLists ? selected : changeableLists(selected);
  return { targets: lists.map(({ collection }) => ({ collection })), lists };
}

/** Reads a job's document, and chooses the lists at its path, or else a list for each selection. */
export function targetsOf(job: Job): ChosenTargets {
  const { document, selections, intent, keptTargets } = job;
  const keepsSelectionsApart = job.keepsSelectionsApart ?? job.steps.some(takesListsFromDocument);
  try {
    if (document.path !== undefined) return atPath(job, document.path, keepsSelectionsApart);
    const keyed = document.items === 'line' && !keepsSelectionsApart && linesKeyedBy(document.text, selections);
    if (keyed) return { targets: [keyed] };
    const locate = locateFor(intent, document, keptTargets?.open(document));
    const targets = atSelections(honouringEnclosing(locate, document), selections, keepsSelectionsApart);
    return { targets: selections.length === 1 ? targets.map((target) => rootIfMeant(job.steps, target)) : targets };
  } catch (problem) {
    // The marks of a conflict break the syntax of most formats, and they are then the cause that the user must hear of.
    const conflict = problem instanceof CollateError ? findMergeConflict(document.text) : undefined;
    throw conflict ? mergeConflictError(document.text, conflict) : problem;
  }
}
