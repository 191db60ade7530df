// What the prompts ask of the core while a step is still being chosen.
import { fieldReference } from '../../keys/expression/spelling';
import { columnOptionsFor, keyColumn } from '../../keys/extract';
import { namedField } from '../../keys/path';
import { ColumnBuilder, valueAt, type Column } from '../../model/column';
import type { List } from '../../model/list';
import { findClusters } from '../../operations/duplicates/clusters';
import { textsToUnify, type unifyOptions } from '../../operations/duplicates/unify';
import type { Respelling } from '../../operations/options/clusters';
import type { Parsed } from '../../operations/options/option';
import type { Range } from '../../text/lines';
import type { ColumnOptions } from '../../types/typedColumn';
import { evaluate } from '../run/evaluate';
import { parseRequest, type Job, type RawStep, type Request } from '../run/request';
import { targetRangesOf } from '../run/result';
import { choicesOf } from '../table/choices';
import { filterStepFor } from '../table/condition';
import type { ColumnChoices, FilterChoice } from '../table/types';

type FieldName = string | number;

/** Where in the text the items are that a request works on. */
export function computeRanges(request: Request): Range[] {
  return targetRangesOf(evaluate(parseRequest(request)).results);
}

function listsBeforeLastStep(job: Job): List[] {
  return evaluate({ ...job, steps: job.steps.slice(0, -1) }).results.map(({ list }) => list);
}

export interface OfferedCluster extends Respelling {
  /** How many items have any of its spellings. */
  readonly count: number;
}

/** The clusters that the request's last step, which is `unify`, has to offer in all the selections together. */
export function computeClusters(request: Request): OfferedCluster[] {
  const job = parseRequest(request);
  const { field, distance } = job.steps[job.steps.length - 1].options as Parsed<typeof unifyOptions>;
  const texts = listsBeforeLastStep(job).flatMap((list) => textsToUnify(list, field));
  return findClusters(texts, distance).map(({ positions, ...cluster }) => ({ ...cluster, count: positions.length }));
}

function joined(columns: readonly Column[]): Column {
  if (columns.length === 1) return columns[0];
  const builder = new ColumnBuilder(columns.reduce((sum, { length }) => sum + length, 0));
  let position = 0;
  for (const column of columns) for (let at = 0; at < column.length; at++) builder.set(position++, valueAt(column, at));
  return { ...builder.finish(), decimalHint: columns[0].decimalHint };
}

/** A field of the items that the request's steps leave, in all the selections together. */
function columnAfter(request: Request, field: FieldName): [Column, ColumnOptions] {
  // The text must be read as it will be for the filter, whose field may show which row is the header.
  const job = parseRequest({ ...request, steps: [...request.steps, { op: 'filter', where: fieldReference(field) }] });
  const lists = listsBeforeLastStep(job);
  const key = { field: typeof field === 'string' ? namedField(field) : field };
  return [joined(lists.map((list) => keyColumn(list, key))), columnOptionsFor(lists[0], key)];
}

export function computeChoices(request: Request, field: FieldName): ColumnChoices {
  return choicesOf(...columnAfter(request, field));
}

/** The step that a choice among the values of a field becomes. */
export function computeFilterStep(
  request: Request,
  { field, choice }: { field: FieldName; choice: FilterChoice },
): RawStep {
  return filterStepFor(field, choice, ...columnAfter(request, field));
}
