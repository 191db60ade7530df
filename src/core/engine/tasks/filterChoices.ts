// What the Filter prompt asks of the core: the values of a field, and the condition that a choice among them becomes.
import { fieldReference } from '../../keys/expression/spelling';
import { columnOptionsFor, keyColumn } from '../../keys/extract';
import { namedField } from '../../keys/path';
import { ColumnBuilder, kindAt, textAt, type Column } from '../../model/column';
import type { ColumnOptions } from '../../types/typedColumn';
import { evaluate } from '../run/evaluate';
import { parseRequest, type RawStep, type Request } from '../run/request';
import { choicesOf } from '../table/choices';
import { filterStepFor } from '../table/condition';
import type { ColumnChoices, FilterChoice } from '../table/types';

type FieldName = string | number;

function joined(columns: readonly Column[]): Column {
  if (columns.length === 1) return columns[0];
  const builder = new ColumnBuilder(columns.reduce((sum, { length }) => sum + length, 0));
  let position = 0;
  for (const column of columns) {
    for (let at = 0; at < column.length; at++)
      builder.set(position++, column.containers[at] ?? { kind: kindAt(column, at), text: textAt(column, at) });
  }
  return { ...builder.finish(), decimalHint: columns[0].decimalHint };
}

/** A field of the items that the request's steps leave, in all the selections together. */
function columnAfter(request: Request, field: FieldName): [Column, ColumnOptions] {
  // The text must be read as it will be for the filter, whose field may show which row is the header.
  const job = parseRequest({ ...request, steps: [...request.steps, { op: 'filter', where: fieldReference(field) }] });
  const lists = evaluate({ ...job, steps: job.steps.slice(0, -1) }).results.map(({ list }) => list);
  const key = { field: typeof field === 'string' ? namedField(field) : field };
  return [joined(lists.map((list) => keyColumn(list, key))), columnOptionsFor(lists[0], key)];
}

export function computeChoices(request: Request, field: FieldName): ColumnChoices {
  return choicesOf(...columnAfter(request, field));
}

export function computeFilterStep(
  request: Request,
  { field, choice }: { field: FieldName; choice: FilterChoice },
): RawStep {
  return filterStepFor(field, choice, ...columnAfter(request, field));
}
