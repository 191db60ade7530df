// Writes a marker for the list at a selection.
import { evaluate } from '../engine/run/evaluate';
import { performTask } from '../engine/run/prepare';
import { parseRequest, type Job, type RawStep, type Request } from '../engine/run/request';
import { rowsIn } from '../engine/run/targets';
import { applyEdits, type Edit } from '../engine/write/edits';
import { attempt, CollateError } from '../errors';
import { commentMarksOf, commentsOf, isExample } from '../finders/comments';
import { groupsAmong } from '../formats/detect';
import type { Document } from '../formats/format';
import { rangeOf, sizeOf, type Target } from '../model/collection';
import { indentAt, lineAndColumn, lineEnd, lineEndingOf, lineStart, trimRange, type Range } from '../text/lines';
import { plural } from '../text/phrases';
import type { MarkedFile } from './finding';
import { headStartOf } from './findMarkers';
import { MarkedText } from './markedText';
import { findingAt } from './ownMarkers';
import { mayDropItems, serializeSteps, stepsOf } from './steps';
import { serializeValue } from './words';

export interface MarkRequest extends Request, Pick<MarkedFile, 'recipes'> {
  /** The marker names this recipe instead of the steps. */
  readonly recipe?: string;
}

/** A marker that can be written, and what it would mean. */
export interface Marking {
  /** Adds the marker, or gives its steps to the marker that the list has already. */
  readonly edit: Edit;
  /** The marker without its comment marks. */
  readonly words: string;
  /** What the list is, such as "enum Size, 3 members on lines 4–8". */
  readonly list: string;
  readonly range: Range;
  readonly size: number;
  readonly isPlainText: boolean;
  readonly mayDrop: boolean;
  /** How many of the present items a fix would delete. */
  readonly dropped: number;
}

/**
 * A fingerprint of a list's items. It takes only the last line of each, because a new marker may become part of the
 * first item.
 */
function itemsOf({ collection, rows }: Target): string {
  const { text, starts, ends } = collection;
  const all = Array.from(rows ?? starts.keys(), (row) => text.slice(starts[row], ends[row]).trim());
  return JSON.stringify(all.map((item) => item.slice(lineStart(item, item.length)).trim()));
}

function lastItemEnd({ collection, rows }: Target): number {
  return collection.ends.at(rows?.at(-1) ?? -1) ?? collection.end;
}

function linesOf(text: string, { start, end }: Range): string {
  const [first, last] = [start, end].map((offset) => lineAndColumn(text, offset).line);
  return first === last ? `line ${first}` : `lines ${first}–${last}`;
}

function lineAbove(text: string, offset: number, line: string): Edit {
  const start = lineStart(text, offset);
  return { start, end: start, text: indentAt(text, offset) + line + lineEndingOf(text) };
}

/** The places where a marker could go, the most usual first. */
function candidates(document: Document, { collection, rows }: Target, comment: string, words: string): Edit[] {
  const { text } = document;
  const above = (offset: number): Edit => lineAbove(text, offset, comment);
  const inside = rows ? collection.starts[rows[0]] : collection.fields ? collection.start : collection.starts.at(0);
  const first = trimRange(text, { start: inside ?? collection.start, end: collection.end }).start;
  // Comments above a marker never move, so the marker goes above the first item's comments, unless those start the
  // file.
  const commented = headStartOf(text, commentsOf(document), first);
  const head = text.slice(0, commented).trim() === '' ? first : commented;
  if (rows) return [above(head)];
  const opening = trimRange(text, { start: 0, end: Math.min(head, collection.start + 1) }).end - 1;
  const end = lineEnd(text, Math.max(0, opening));
  const outside = opening < 0 ? [] : [above(opening), above(Math.max(0, lineStart(text, opening) - 1))];
  return [
    ...outside,
    above(head),
    lineAbove(text, head, comment + lineEndingOf(text)),
    { start: end, end, text: ` ${comment}` },
    ...(comment.startsWith('/') ? [{ start: first, end: first, text: `/* collate: ${words} */ ` }] : []),
  ];
}

/** A cursor in plain text means all its lines, but a marker there means those up to the next blank line. */
export function targetToMark(target: Target, { document, selections }: Job): Target {
  const { collection } = target;
  if (!collection.isPlainText) return target;
  if (target.rows ?? document.eachGroup ?? document.items) return target;
  const groups = groupsAmong(collection, rowsIn(target));
  const cursor = selections.at(0)?.start ?? 0;
  return { collection, rows: groups.find((rows) => collection.ends[rows[rows.length - 1]] >= cursor) ?? groups.at(-1) };
}

function wordsFor({ recipe, ...request }: MarkRequest): { words: string; steps: RawStep[] } {
  const steps = stepsOf(request);
  return { steps, words: recipe === undefined ? serializeSteps(steps) : `recipe ${serializeValue(recipe)}` };
}

/** The marker with the request's steps for the list at its selection. */
export function markList(request: MarkRequest): Marking {
  return performTask(() => {
    const { steps, words } = wordsFor(request);
    const job = parseRequest({ ...request, output: 'replace' }, { isSearch: false });
    const { targets } = evaluate(job);
    if (targets.length > 1) throw new CollateError('A marker is for one list. Put one cursor in it.');
    // A marker inside a Markdown code block would be only an example, so it goes above the fence.
    const { region } = job.document;
    const fence = region && isExample(request, region) ? region : undefined;
    const marks = commentMarksOf(fence ? request : job.document);
    if (!marks) throw new CollateError('This kind of file has no comments, so it cannot hold a marker.');

    const marked = new MarkedText(request);
    const target = targetToMark(targets[0], job);
    const wanted = itemsOf(target);
    let refusal = 'No marker can mean exactly these items. Mark a whole list, and give it a line of its own.';
    let kept = 0;
    const works = (edit: Edit): boolean => {
      const changed = marked.withText(applyEdits(request.text, [edit]));
      const marker = changed.markers.find(({ end }) => end > edit.start && end <= edit.start + edit.text.length);
      const outcome = marker && attempt(() => changed.outcomeAt(marker.spot, steps));
      if (!marker || !outcome) return false;
      // A list nearby may have the very same items, so the place must agree too.
      const [found] = outcome.evaluation.targets;
      const growth = changed.file.text.length - request.text.length;
      if (itemsOf(found) !== wanted || outcome.origin + lastItemEnd(found) !== lastItemEnd(target) + growth)
        return false;
      kept = outcome.evaluation.results.reduce((sum, { list }) => sum + list.length, 0);
      const finding = findingAt(changed, marker);
      if (finding?.kind === 'error') refusal = finding.message;
      return finding?.kind !== 'error';
    };
    const { start, end } = target.collection;
    const nearby = marked.markers.filter(
      ({ spot }) => spot.offset <= end && lineEnd(request.text, spot.offset) >= lineStart(request.text, start) - 200,
    );
    const comment = [marks[0], 'collate:', words, marks[1] ?? ''].join(' ').trimEnd();
    const edits = [
      ...nearby.map((marker) => ({ start: marker.start, end: marker.end, text: `collate: ${words}` })),
      ...(fence
        ? [lineAbove(request.text, fence.start - 2, comment)]
        : candidates(job.document, target, comment, words)),
    ];
    const edit = edits.find(works);
    if (!edit) throw new CollateError(refusal);
    const { title, description, noun, isPlainText = false } = target.collection;
    const size = sizeOf(target);
    const range = trimRange(request.text, rangeOf(target));
    return {
      edit,
      words: `collate: ${words}`,
      list: `${title ?? description}, ${plural(size, noun)} on ${linesOf(request.text, range)}`,
      range,
      size,
      isPlainText,
      mayDrop: mayDropItems(steps),
      dropped: size - kept,
    };
  });
}
