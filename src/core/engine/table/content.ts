// Decides what a table shows of the results of some steps.
import { formatById } from '../../formats';
import { sizeOf } from '../../model/collection';
import { textValue } from '../../model/construct';
import { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { Step } from '../../operations/definition';
import { formatCount, plural } from '../../text/phrases';
import type { Evaluation } from '../run/evaluate';
import type { Request } from '../run/request';
import type { Result } from '../run/result';
import { headOf } from '../write/head';
import { writeStandalone } from '../write/standalone';
import { isRecordLike } from './fields';
import { GridLayout } from './gridLayout';
import type { TableLayout } from './layout';
import { withMovedAndRemoved } from './movedAndRemoved';
import { isGrouped, partOf, partsOfComparison, withPlace, type Part } from './parts';
import { likeItemsOf, sampleOf } from './sample';
import { textLayout } from './textLayout';

export interface TableContent {
  readonly parts: readonly Part[];
  readonly layout: TableLayout;
  readonly counts: string;
}

const MAX_WRITTEN_LINES = 10_000;

function total<T>(things: readonly T[], count: (thing: T) => number): number {
  return things.reduce((sum, thing) => sum + count(thing), 0);
}

/** Such as "87 rows", "1,204 → 87 rows in 5 groups" or "1,204 rows → 5 records". */
function countsOf(parts: readonly Part[], newNoun: string | undefined): string {
  const { noun } = parts[0].target.collection;
  const before = total(parts, ({ target }) => sizeOf(target));
  const after = total(parts, ({ list }) => list.length);
  const groups = total(parts, ({ headings }) => headings?.count ?? 0);
  const inGroups = groups > 0 ? ` in ${plural(groups, 'group')}` : '';
  if (newNoun !== undefined) return `${plural(before, noun)} → ${plural(after, newNoun)}${inGroups}`;
  return `${before === after ? '' : `${formatCount(before)} → `}${plural(after, noun)}${inGroups}`;
}

/** Data is always a grid, and so are records wherever they are. What remains is lines and code. */
function isText({ target: { collection }, list }: Part, sample: readonly Value[]): boolean {
  if (formatById(collection.format).hasTypes || list.source.fields || sample.some(({ isRow }) => isRow)) return false;
  if (list.isNamed) return collection.isNamed === true && sample.every(({ item }) => item);
  return 2 * sample.filter(isRecordLike).length <= sample.length;
}

/** The beginning of the text that the results are written as. */
function writtenContent(evaluation: Evaluation): TableContent {
  const { results } = evaluation;
  const heads = results.map((result) => ({ ...result, list: headOf(result.list) }));
  const { text } = writeStandalone(heads, evaluation);
  const lines = text
    .trimEnd()
    .split(/\r\n?|\n/, MAX_WRITTEN_LINES)
    .map(textValue);
  const isCut = lines.length === MAX_WRITTEN_LINES || heads.some(({ list }, at) => list !== results[at].list);
  return {
    parts: [{ target: results[0].target, list: List.of(lines) }],
    layout: { ...textLayout(lines), notes: isCut ? ['Only the beginning is shown'] : [] },
    counts: countsOf(
      results.map(({ target, list }) => ({ target, list })),
      undefined,
    ),
  };
}

export function contentOf(evaluation: Evaluation, request: Request, steps: readonly Step[]): TableContent {
  // Joining the results of `eachGroup` drops the headings that need not be written.
  const results = evaluation.unjoinedResults.some(isGrouped) ? evaluation.unjoinedResults : evaluation.results;
  if (results.some(({ presentation }) => presentation?.showsText)) return writtenContent(evaluation);
  const partsOf = (result: Result): Part[] => {
    const comparison = result.presentation?.comparison;
    return comparison ? partsOfComparison(result.target, comparison, request.fileName) : [partOf(result)];
  };
  const parts = results.flatMap(partsOf);
  const samples = sampleOf(parts.map(({ list }) => list));
  const sample = samples.flat();
  const hasGroups = results.some(isGrouped);
  const isComparison = results.some(({ presentation }) => presentation?.comparison);
  const sentence = results.flatMap(({ presentation }) => presentation?.sentence ?? []).join(' ');
  // A step that only gathers items into groups makes no new items.
  const hasNewItems = steps.some(({ operation }) => operation.reshapes && !(hasGroups && operation.gathers));
  const newNoun = parts[0].list.isNamed ? 'entry' : sample.some(isRecordLike) ? 'record' : 'item';
  const counts = isComparison ? evaluation.summary : sentence || countsOf(parts, hasNewItems ? newNoun : undefined);
  const placed = (shown: readonly Part[]): readonly Part[] => (results.length > 1 ? shown.map(withPlace) : shown);

  // The text of an item cannot show which of its fields differ.
  if (parts.every((part, at) => isText(part, likeItemsOf(part.list, samples[at])) && !part.fieldChangesAt)) {
    const mark = (part: Part): Part =>
      part.headings || hasNewItems ? part : withMovedAndRemoved(part, { foldsLongRuns: results.length === 1 });
    return { parts: placed(parts.map(mark)), layout: textLayout(sample), counts };
  }
  const isAnswer = isComparison || sentence !== '';
  const grid = { parts, samples, rawSteps: request.steps, steps, isGrouped: hasGroups, isAnswer };
  return { parts: placed(parts), layout: new GridLayout({ ...grid, barField: results[0].barField }), counts };
}
