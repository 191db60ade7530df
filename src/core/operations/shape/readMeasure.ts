import { CollateError } from '../../errors';
import { columnOptionsFor, keyColumns, keyReader } from '../../keys/extract';
import { isWholeItem, keyLabel, type Key, type SortOptions } from '../../keys/key';
import { nameOfField } from '../../model/fieldNames';
import { checkAddable, noteCells, readQuantities, type Quantities } from '../../keys/quantities';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { NULL } from '../../model/value';
import { quoted } from '../../text/phrases';
import { ambiguousDateError, notePlaceholders } from '../../types/assumptions';
import type { EqualityOptions } from '../../types/equality';
import { inferColumn } from '../../types/infer';
import type { TypedColumn } from '../../types/typedColumn';
import { Measure, noteUnit } from './measure';
import { needsArithmetic, needsQuantities, type StatisticName } from './statisticNames';
import { noteTotalRow } from './totalRow';

/** A number too large for a double is infinite in `values` too, so only its exact value can tell. */
function hasInfinity(typed: TypedColumn): boolean {
  const { values } = typed;
  for (let position = 0; position < values.length; position++)
    if (Math.abs(values[position]) === Infinity && !typed.exact(position)?.isFinite()) return true;
  return false;
}

/** Throws if the statistics cannot be given, and notes what could make them other than the user expects. */
function checkQuantities(
  list: List,
  key: Key,
  quantities: Quantities,
  wanted: readonly StatisticName[],
  notes: Notes,
): void {
  const { typed } = quantities;
  const count = list.length - typed.missing.length - typed.misfits.length;
  if (count === 0 && list.length > 0) {
    const where = isWholeItem(key) ? '' : ` in ${quoted(keyLabel(key))}`;
    throw new CollateError(
      `There are no numbers to summarize${where}. Name the field that holds them with the option field. The statistics for text are count, distinct, mode, first, last and list.`,
      {
        prompted: `There are no numbers to summarize${where}. Choose a field that holds numbers, or a statistic for text: count, distinct, mode, first, last or list.`,
      },
    );
  }
  if (typed.assumed.ambiguousDate !== undefined) throw ambiguousDateError(typed.assumed.ambiguousDate);
  if (wanted.some(needsArithmetic)) {
    checkAddable(quantities);
    noteUnit(typed, notes);
  }
  noteCells(quantities, notes);
  noteTotalRow(list, notes, (position) => !Number.isNaN(typed.values[position]));
  if (count === 1) notes.note('There is only a single number to summarize');
  if (hasInfinity(typed))
    notes.note('Some values are infinite, so their sum and the statistics that need it are left empty');
}

const USUAL = ['count', 'sum', 'mean', 'min', 'max'] as const;
const USUAL_FOR_DATES = ['count', 'min', 'max'] as const;

interface MeasureOptions extends EqualityOptions, Pick<SortOptions, 'dateOrder' | 'decimal'> {
  readonly stats?: readonly StatisticName[];
}

/** Reads a key of every item for the statistics `stats`. If those are left out, it picks the usual ones for the key's type. */
export function readMeasure(
  list: List,
  key: Key,
  options: MeasureOptions,
  context: Notes & { readonly canNestLists: boolean },
): { measure: Measure; stats: readonly StatisticName[] } {
  const { decimal, dateOrder } = options;
  const quantities =
    (options.stats?.some(needsQuantities) ?? true)
      ? readQuantities(list, key, { decimal, dateOrder }, context)
      : undefined;
  const isMoment = quantities?.typed.type === 'date' || quantities?.typed.type === 'time';
  const stats = options.stats ?? (isMoment ? USUAL_FOR_DATES : USUAL);
  if (quantities) checkQuantities(list, key, quantities, stats, context);

  const column = quantities?.column ?? keyColumns(list, [key], context)[0];
  const typed = quantities?.typed ?? inferColumn(column, columnOptionsFor(list, { decimal, dateOrder, ...key }));
  if (!quantities) notePlaceholders(column, typed.placeholders, context);
  let readKey: ReturnType<typeof keyReader> | undefined;
  const measure = new Measure(
    {
      column,
      typed,
      fieldName: nameOfField(list, key.field),
      valueAt: (position) => (readKey ??= keyReader(list, key))(list.value(position), position) ?? NULL,
    },
    { ...options, canNestLists: context.canNestLists, note: context.note },
  );
  return { measure, stats };
}
