import { samplePositions } from '../../algorithms/indexes';
import { attempt } from '../../errors';
import { mayBeTable } from '../../formats/detect';
import type { Document } from '../../formats/format';
import { searchableText } from '../../keys/extract';
import { findFields, hasRecords } from '../../keys/fields';
import { namedField } from '../../keys/path';
import { columnOf } from '../../model/column';
import { fieldOf } from '../../model/field';
import { List } from '../../model/list';
import { Kind, type Value } from '../../model/value';
import type { Inspection, ListDescription } from '../../operations/inspection';
import { matchingOptions } from '../../operations/options/lists';
import { excerpt, plural } from '../../text/phrases';
import { inferColumn } from '../../types/infer';
import { evaluate, type Evaluation } from '../run/evaluate';
import { isList, listsWithin, readOther } from '../run/otherLists';
import { parseRequest, type Request } from '../run/request';
import { targetRangesOf } from '../run/result';
import { withCursorFieldFirst } from './cursorField';
import { enclosingListsOf } from './enclosingLists';
import { innerListsOf, mayBeWrapper } from './innerLists';
import { itemChoicesFor } from './itemChoices';
import { likelyPairs } from './likelyKeys';

/** The step that is about to be asked for. */
export interface NextStep {
  readonly takesLists: boolean;
  /** Whether it only searches the text of the items. */
  readonly isSearch?: boolean;
  /** Its option `with`, if that has been answered. */
  readonly with?: unknown;
}

const TYPE_SAMPLE = 200;

/**
 * The type of a column, inferred from some of its values. If `sample` is null, code or a container, its kind is the
 * type.
 */
function typeOf(values: readonly (Value | undefined)[], sample: Value | undefined): string {
  const { type } = inferColumn(columnOf(values.length, (at) => values[at]));
  const isPlain = !sample || (sample.kind > Kind.Null && sample.kind <= Kind.Text);
  return type !== 'text' || isPlain ? type : Kind[sample.kind].toLowerCase();
}

function describeList(list: List): ListDescription {
  const items = samplePositions(list.length, TYPE_SAMPLE).map((position) => list.value(position));
  const fields = findFields(list).map(({ key, sample }) => {
    const field = typeof key === 'string' ? namedField(key) : key;
    // The sample comes from more items, and may be the only value of a rare field.
    const values = [sample, ...items.map((item) => fieldOf(item, field))];
    return { key, type: typeOf(values, sample), sample: excerpt(searchableText(sample)) };
  });
  const hasNumbers = typeOf(items, undefined) === 'number';
  const hasHeader = list.source.fields !== undefined;
  return { fields, hasNumbers, hasRecords: hasRecords(list), isNamed: list.isNamed, hasHeader };
}

/** The document as it would be if a key named a column, so that plain text is read as a table where possible. */
function expectingColumns<T extends Document>(document: T): T {
  return { ...document, expects: { fields: [1] } };
}

/** A range that was copied from a spreadsheet has columns to offer. */
function expectingColumnsIfTabbed<T extends Document>(document: T): T {
  return /^[^\n]*\t/.test(document.text) ? expectingColumns(document) : document;
}

/**
 * Runs the job again with plain lines read as a table, if they look like one. A prompt needs both readings: it
 * describes the lines, and it offers the columns that a key could name. Other documents are read only once.
 */
function asTable({ job, results }: Evaluation): Evaluation | undefined {
  if (!results[0].target.collection.isPlainLines || job.steps.some(({ operation }) => operation.reshapes))
    return undefined;
  const document = expectingColumns(job.document);
  return mayBeTable(document) ? attempt(() => evaluate({ ...job, document })) : undefined;
}

/** Describes the list that the request's steps leave, for the prompts of the next step. */
export function inspect(request: Request, next: NextStep): Inspection {
  const given = matchingOptions.with.parse(next.with, 'with');
  const job = { ...parseRequest(request, next), keepsSelectionsApart: next.takesLists && !given };
  const plain = evaluate(job);
  const table = asTable(plain);
  // Tabs under a header are surely a table, while text with commas may be only prose.
  const columns = table?.results[0].target.collection;
  const isPasted = table && columns?.fields && columns.writer.fileType?.extension === 'tsv';
  const { results, description } = isPasted ? table : plain;
  const { list: found, target } = results[0];
  // A wrapper's few members can be huge, so they are decoded once for all that follows.
  const list = mayBeWrapper(found) ? List.of(found.values(), found.traits) : found;

  const isListOfLists =
    results.length === 1 && list.length > 0 && samplePositions(list.length).every((at) => isList(list.value(at)));
  let lists = [list];
  if (given) lists = [list, List.over(readOther(expectingColumnsIfTabbed(given[0])))];
  else if (next.takesLists) lists = isListOfLists ? listsWithin(list) : results.map((result) => result.list);
  const other = lists.at(1);
  const isAtCursor = job.selections.length <= 1 && job.selections.every(({ start, end }) => start === end);
  const own = describeList(lists[0]);
  const { fields, hasHeader } = table ? describeList(table.results[0].list) : own;
  const cursor = isAtCursor && lists[0] === list ? job.selections.at(0)?.start : undefined;
  return {
    ...own,
    hasHeader,
    fields: withCursorFieldFirst(fields, (table ?? plain).results[0].target.collection, cursor),
    description: job.steps.length > 0 ? `${plural(list.length, 'item')} so far` : description,
    noun: target.collection.noun,
    isPlainLines: target.collection.isPlainLines ?? false,
    impliedFormat: isPasted ? target.collection.format : undefined,
    isListOfLists,
    itemChoices: itemChoicesFor(job, results),
    innerLists: isAtCursor && job.steps.length === 0 ? innerListsOf(list) : [],
    enclosingLists: isAtCursor && job.steps.length === 0 ? enclosingListsOf(target) : [],
    ranges: targetRangesOf(results),
    selections: results.length,
    other: other && describeList(other),
    pairs: other ? likelyPairs(lists[0], other) : [],
  };
}
