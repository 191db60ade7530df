// Records, shown as a grid with a header that describes each column.
import { totalLength } from '../../algorithms/indexes';
import { columnOptionsFor, tryKeyColumn } from '../../keys/extract';
import { namedField } from '../../keys/path';
import { columnOf, type Column } from '../../model/column';
import { concat } from '../../model/concat';
import { fieldOf, type Field } from '../../model/field';
import type { List } from '../../model/list';
import { isContainer, type Value } from '../../model/value';
import type { Step } from '../../operations/definition';
import { formatCount, plural } from '../../text/phrases';
import type { ColumnOptions } from '../../types/typedColumn';
import type { RawStep } from '../run/request';
import { choicesOf } from './choices';
import { filterStepFor } from './condition';
import { findShownFields, referenceTo, valuesOf, type ShownField } from './fields';
import { Gestures } from './gestures';
import { comparedCells, editedCells, plainCell, plainCells } from './gridCells';
import type { TableLayout } from './layout';
import type { Part } from './parts';
import { profileOf } from './profile';
import { likeItemsOf } from './sample';
import { columnFor, fieldsNamedBy } from './stepKeys';
import type { ColumnChoices, Gesture, StepEdit, TableCell, TableColumn } from './types';

const MAX_COLUMNS = 200;
const MAX_WIDTH = 60;
/** The width of a column is taken from this many of its cells. */
const MEASURED_CELLS = 200;
const RIGHT_ALIGNED = ['number', 'size', 'duration'];

export interface GridContent {
  readonly parts: readonly Part[];
  /** Some items of each part. */
  readonly samples: readonly (readonly Value[])[];
  readonly rawSteps: readonly RawStep[];
  readonly steps: readonly Step[];
  readonly isGrouped: boolean;
  /**
   * The rows are a report, such as a comparison. Columns offer no actions, since a further step would not work on these
   * rows.
   */
  readonly isAnswer: boolean;
  readonly barField?: string;
}

/** The last step, or the one that made the groups that are shown. Its keys are those of the table. */
function decidingStepOf({ steps, isGrouped }: GridContent): Step | undefined {
  return steps.findLast(({ operation }) => !isGrouped || operation.gathers);
}

/** Adds a column for each nested field that a step names, because the cell of its parent may be too narrow to show it. */
function withNestedKeys(fields: ShownField[], keys: readonly Field[], sample: readonly Value[]): ShownField[] {
  return keys.reduce((shown, field) => {
    if (typeof field === 'number' || !field.path || columnFor(shown, field) >= 0) return shown;
    if (!sample.some((item) => fieldOf(item, field))) return shown;
    const parent = shown.findIndex(({ name }) => name === field.path?.[0]);
    return shown.toSpliced(parent < 0 ? shown.length : parent + 1, 0, { kind: 'path', name: field.name, field });
  }, fields);
}

/** The fields that a comparison found only in the second list's version of an item. */
function fieldsOnlyInChanges(parts: readonly Part[], known: readonly ShownField[]): ShownField[] {
  const names = new Set<string>();
  for (const { list, fieldChangesAt } of parts)
    for (let at = 0; fieldChangesAt && at < list.length; at++)
      for (const { field } of fieldChangesAt(at)) names.add(field);
  for (const { kind, name } of known) if (kind !== 'name') names.delete(name);
  return Array.from(names, (name) => ({ kind: 'member', name }));
}

function widthOf(name: string, values: readonly (Value | undefined)[], sample: readonly Value[]): number {
  const stride = Math.ceil(values.length / MEASURED_CELLS);
  const lengths = values
    .flatMap((value, at) => (at % stride === 0 ? plainCell(value, sample[at]).text.length : []))
    .sort((a, b) => a - b);
  return Math.min(MAX_WIDTH, Math.max(name.length, lengths.at(Math.floor(lengths.length * 0.95)) ?? 0));
}

function amountOf(value: Value | undefined): number {
  return value && value.text !== '' ? Number(value.text.replace(',', '.')) : NaN;
}

function greatestOf(values: readonly (Value | undefined)[]): number {
  return values.map(amountOf).reduce((most, amount) => (Number.isFinite(amount) ? Math.max(most, amount) : most), 0);
}

export class GridLayout implements TableLayout {
  readonly kind = 'grid';
  readonly columns: readonly TableColumn[];
  readonly notes: string[] = [];
  private readonly lists: readonly List[];
  private readonly fields: readonly ShownField[];
  private readonly gestures: Gestures;
  /** The column that has bars, and the amount that fills a cell. */
  private readonly bars?: { readonly column: number; readonly greatest: number };

  constructor(private readonly content: GridContent) {
    const { parts, samples, steps, rawSteps, isGrouped } = content;
    const lists = (this.lists = parts.map(({ list }) => list));
    const sample = samples.flat();
    const deciding = decidingStepOf(content);
    // New items have other columns, so a number or a path no longer means the same one.
    const keepsColumns = isGrouped || content.isAnswer || !deciding?.operation.reshapes;
    const keyFields = (deciding ? fieldsNamedBy(deciding) : []).filter(
      (one) => keepsColumns || typeof one !== 'number',
    );
    const found = findShownFields(
      lists,
      lists.flatMap((list, at) => likeItemsOf(list, samples[at])),
    );
    const all = withNestedKeys([...found, ...fieldsOnlyInChanges(parts, found)], keepsColumns ? keyFields : [], sample);
    const keys = new Set(keyFields.map((field) => all[columnFor(all, field)]));
    this.fields = all.filter((field, at) => at < MAX_COLUMNS || keys.has(field));
    this.gestures = new Gestures({ rawSteps, steps, isGrouped, fields: this.fields, lists, sample });

    const rows = sample.map((item) => valuesOf(item, this.fields));
    const valuesIn = (column: number): (Value | undefined)[] => rows.map((row) => row[column]);
    this.columns = this.fields.map((field, column) => {
      const described = this.describe(column, valuesIn(column), sample);
      return {
        ...described,
        isKey:
          keys.has(field) ||
          (described.sorted !== undefined && steps.length === this.gestures.place && keys.size === 0),
      };
    });
    const barColumn = this.findBarColumn();
    const greatest = barColumn < 0 ? 0 : greatestOf(valuesIn(barColumn));
    if (greatest > 0) this.bars = { column: barColumn, greatest };

    if (this.fields.length < all.length)
      this.notes.push(`Only ${formatCount(this.fields.length)} of ${plural(all.length, 'column')} are shown`);
    if (sample.length < totalLength(lists))
      this.notes.push(`The columns and their charts come from a sample of ${plural(sample.length, 'row')}`);
  }

  rowStartsOf(): undefined {
    return undefined;
  }

  cellsOf({ list, target, fieldChangesAt }: Part, position: number): TableCell[][] {
    const { fields, bars } = this;
    const item = list.value(position);
    let cells: TableCell[];
    if (fieldChangesAt) cells = comparedCells(item, fields, fieldChangesAt(position));
    else if (list.source === target.collection || this.content.isAnswer) cells = plainCells(item, fields);
    else cells = editedCells(item, fields);
    const amount = bars ? amountOf(valuesOf(item, [fields[bars.column]])[0]) : NaN;
    if (bars && Number.isFinite(amount))
      cells[bars.column] = { ...cells[bars.column], bar: Math.min(1, Math.max(0, amount / bars.greatest)) };
    return [cells];
  }

  choices(column: number): ColumnChoices {
    return choicesOf(...this.wholeColumn(column));
  }

  editFor(gesture: Gesture): StepEdit {
    return this.gestures.editFor(gesture, (choice) =>
      filterStepFor(referenceTo(this.fields[gesture.column]), choice, ...this.wholeColumn(gesture.column)),
    );
  }

  private describe(
    at: number,
    values: readonly (Value | undefined)[],
    sample: readonly Value[],
  ): Omit<TableColumn, 'isKey'> {
    const { name } = this.fields[at];
    const { sorting } = this.gestures;
    const { decimalHint } = this.lists[0].source;
    const profile = profileOf({ ...columnOf(values.length, (position) => values[position]), decimalHint }, {});
    const holdsContainers = values.some((value) => value && isContainer(value));
    return {
      name,
      ...(sorting?.column === at && { sorted: sorting.order }),
      alignsRight: RIGHT_ALIGNED.includes(profile.type),
      width: widthOf(name, values, sample),
      profile,
      actions:
        !this.content.isAnswer && this.isInEveryList(at, values)
          ? this.gestures.actionsFor(at, { holdsContainers })
          : [],
    };
  }

  /** A step runs on each list alone, and fails on one that lacks its field. `values` are those of the samples. */
  private isInEveryList(column: number, values: readonly (Value | undefined)[]): boolean {
    const { name } = this.fields[column];
    let end = 0;
    return (
      values.length > 0 &&
      this.content.samples.every(({ length }, part) => {
        const own = values.slice(end, (end += length));
        return (
          this.lists[part].source.fields?.includes(name) === true ||
          own.some(Boolean) ||
          (length === 0 && !this.lists[part].source.fields)
        );
      })
    );
  }

  /** Rows without a header have their amount last. */
  private findBarColumn(): number {
    const { barField } = this.content;
    if (barField === undefined) return -1;
    const named = this.fields.findLastIndex(({ kind, name }) => kind === 'member' && name === barField);
    return named >= 0 ? named : this.fields.findLastIndex(({ kind }) => kind === 'element');
  }

  /** A column's value for every item, read as a step would read it. */
  private wholeColumn(column: number): [Column, ColumnOptions] {
    const field = this.fields[column];
    const list = this.lists.length === 1 ? this.lists[0] : concat(this.lists);
    const reference = referenceTo(field);
    if (reference === undefined && list.isNamed)
      return [columnOf(list.length, (position) => valuesOf(list.value(position), [field])[0]), {}];
    const key = { field: typeof reference === 'string' ? namedField(reference) : reference };
    return [tryKeyColumn(list, key), columnOptionsFor(list, key)];
  }
}
