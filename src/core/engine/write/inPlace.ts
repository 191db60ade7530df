import { CollateError, misfitError } from '../../errors';
import { fallbackFormat } from '../../formats';
import type { Document } from '../../formats/format';
import { rangeOf, type Collection } from '../../model/collection';
import type { Notes } from '../../model/notes';
import { Output } from '../../model/output';
import { contentStart, trimRange, type Range } from '../../text/lines';
import type { Intent } from '../run/intent';
import type { Job } from '../run/request';
import type { Result } from '../run/result';
import { arrange } from './arrange';
import { applyEdits, type Edit } from './edits';
import { checkMarkersPaired, withSlotsBetweenMarkers } from './markers';
import { checkMeaning, checkNoMergeConflict, type CollectionEdit } from './meaning';
import { formatFor, isWrittenByCollection, noteLostComments, printResult } from './print';

/** An edit, and where the results are in its text. */
interface ResultEdit extends CollectionEdit {
  readonly results: readonly Range[];
}

function rangeAt(out: Output, position: number): Range {
  return { start: out.itemStarts[position], end: out.itemEnds[position] };
}

/** Where the items at some positions were written, with one range for each run of neighbouring positions. */
function rangesOfRuns(out: Output, positions: Uint32Array): Range[] {
  const ranges: { start: number; end: number }[] = [];
  positions.forEach((position, at) => {
    if (positions[at - 1] === position - 1) ranges[ranges.length - 1].end = out.itemEnds[position];
    else ranges.push(rangeAt(out, position));
  });
  return ranges;
}

function rewrite(collection: Collection, results: readonly Result[], notes: Notes): ResultEdit {
  const { start, end, writer } = collection;
  const arrangement = arrange(collection, results.map(withSlotsBetweenMarkers), 'source', notes);
  const { includesUnselected, slots } = arrangement;
  const out = new Output({ itemCount: includesUnselected || writer.isScattered ? slots.length : 0 });
  writer.write(out, arrangement);
  let ranges = [{ start: 0, end: out.length }];
  if (includesUnselected) ranges = arrangement.positions.flatMap((positions) => rangesOfRuns(out, positions));
  else if (writer.isScattered) ranges = Array.from(slots, (_, position) => rangeAt(out, position));
  const isReshaped = results.some((result) => result.isReshaped);
  return { start, end, text: out.toString(), collection, written: arrangement, isReshaped, results: ranges };
}

function isWholeDocument(collection: Collection): boolean {
  const content = trimRange(collection.text, { start: 0, end: collection.text.length });
  const covers = content.start === content.end || (collection.start <= content.start && collection.end >= content.end);
  return covers && !collection.writer.isScattered;
}

/** Whether a result that is written from scratch may stand among what surrounds its target. */
function fitsSurroundings(result: Result, { leavesSource }: Intent): boolean {
  const { conversion, target } = result;
  const { collection, rows } = target;
  // Lines with a file type of their own are code or settings. Plain lines may replace them only in a copy, as in `run()`.
  if (collection.format === 'lines' && collection.writer.fileType && !leavesSource) return false;
  // Between brackets, a result that was not converted is written as JSON is, in the collection's own spelling.
  const format = collection.bracketSyntax && !conversion ? fallbackFormat.id : formatFor(result, 'source').id;
  // If a whole document changes format, the comments and markers around its collection must be replaced too.
  const changesFormat = collection.writer.isRoot && !rows && conversion && format !== collection.format;
  return !changesFormat && collection.writer.canBeReplacedBy?.(format, rows ? 'someItems' : 'whole') === true;
}

/** The range that a result of another shape or format replaces, or nothing if it would break the text around it. */
function replacedRange(result: Result, fits: boolean): Range | undefined {
  const { collection, rows } = result.target;
  const { text } = collection;
  if (rows) {
    const isOneRun = rows[rows.length - 1] - rows[0] === rows.length - 1;
    return isOneRun && fits ? rangeOf(result.target) : undefined;
  }
  if (fits || isWholeDocument(collection)) {
    const { start, end } = collection;
    // The line ending after the last item is not part of what is replaced.
    const ending = /(?:\r\n?|\n)$/.exec(text.slice(Math.max(start, end - 2), end));
    return { start, end: end - (ending?.[0].length ?? 0) };
  }
  return collection.writer.isRoot ? { start: contentStart(text), end: text.trimEnd().length } : undefined;
}

/** Replaces a target with a result of another shape or format. */
function replaceWithNewText(result: Result, intent: Intent, notes: Notes): ResultEdit {
  const { collection } = result.target;
  const fits = fitsSurroundings(result, intent);
  const range = replacedRange(result, fits);
  if (!range) throw misfitError();
  const out = new Output();
  printResult(out, result, 'source', notes);
  if (result.conversion || (collection.writer.isRoot && !fits)) noteLostComments(result.target, range, out, notes);
  const text = out.toString();
  checkMarkersPaired(collection.text, { ...range, text });
  return {
    ...range,
    text,
    collection: result.conversion ? undefined : collection,
    results: [{ start: 0, end: text.length }],
  };
}

function replacementsFor(results: readonly Result[], intent: Intent, notes: Notes): ResultEdit[] {
  const replacements: ResultEdit[] = [];
  const byCollection = new Map<Collection, Result[]>();
  for (const result of results) {
    const { collection } = result.target;
    if (!isWrittenByCollection(result, 'source')) replacements.push(replaceWithNewText(result, intent, notes));
    else if (byCollection.has(collection)) byCollection.get(collection)?.push(result);
    else byCollection.set(collection, [result]);
  }
  for (const [collection, shared] of byCollection) replacements.push(rewrite(collection, shared, notes));
  return replacements.sort((a, b) => a.start - b.start);
}

/** Cuts the blanked-out text before a region off the edits, which must have left it as it was. */
function confinedToRegion({ text: source, region }: Document, edits: Edit[]): Edit[] {
  if (!region) return edits;
  const confined = edits.map(({ start, end, text }) => {
    const outside = source.slice(start, region.start);
    if (!text.startsWith(outside)) throw misfitError();
    return { start: start + outside.length, end, text: text.slice(outside.length) };
  });
  region.check(applyEdits(source, confined));
  return confined;
}

/** The edits that put results where their targets are, and the ranges that the results have afterwards. */
export function writeInPlace(
  { document, intent }: Job,
  results: readonly Result[],
  notes: Notes,
): { edits: Edit[]; ranges: Range[]; warnings: string[] } {
  const targets = results.map(({ target }) => target);
  // Filtering by text is how people take the marks of a conflict out.
  if (!intent.isSearch) checkNoMergeConflict(document.text, targets);
  const replacements = replacementsFor(results, intent, notes);
  if (replacements.some(({ start }, at) => at > 0 && start < replacements[at - 1].end)) {
    throw new CollateError('One selection is inside the list of another. Select only one of the two.');
  }
  let growth = 0;
  const places = replacements.map(({ start, end, text }) => {
    const place = { start: start + growth, end: start + growth + text.length };
    growth += text.length - (end - start);
    return place;
  });
  const warnings = checkMeaning(document, replacements, places);
  const edits = replacements.map(({ start, end, text }) => ({ start, end, text }));
  const first = document.region?.start ?? 0;
  const ranges = replacements.flatMap(({ results: inside }, at) =>
    inside.map(({ start, end }) => ({ start: Math.max(first, places[at].start + start), end: places[at].start + end })),
  );
  return { edits: confinedToRegion(document, edits), ranges, warnings };
}
