import type { Buckets } from '../../algorithms/buckets';
import { CollateError } from '../../errors';
import { checkResultLength } from '../../limits';
import { columnOf, type Column } from '../../model/column';
import { fieldOf, type Field } from '../../model/field';
import { nameOfField } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { NO_NOTES, type Notes } from '../../model/notes';
import type { Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import type { ColumnOptions } from '../../types/typedColumn';
import { wholeColumnOf } from '../wholeColumn';
import type { ColumnScope } from './byColumns';
import { FieldColumn } from './fieldColumn';
import { Guesses } from './guesses';

/** A part of an expression that reads from the item, such as `price` or `user.tags[0]`. */
export interface Access {
  /** Set if it reads a plain field, whose column many formats can give without decoding their items. */
  readonly field?: Field;
  /** The last name of a longer path, such as the `version` of `app.version`. */
  readonly name?: string;
  readonly read: (context: ItemContext) => Value;
}

/** Why two values cannot be compared: the text `stray` is not what was `expected`, such as "a date". */
export interface Mismatch {
  readonly stray: string;
  readonly expected: string;
}

interface Outcomes {
  successes: number;
  mismatch?: Mismatch;
}

/** How the items of a list are numbered and grouped. */
export interface Placement {
  /** The `index` of the first item. */
  readonly base: number;
  /** The groups that `total` and its like work within. Without them, the whole list is one group. */
  readonly groups?: Buckets;
}

/** A call of a function such as `total`, whose result for one item depends on the others. */
export interface ListCall {
  readonly name: string;
  readonly argument: (context: ItemContext) => Value;
  readonly apply: (values: readonly Value[], context: ItemContext) => Value[];
}

/** One run of an expression over a list: the columns that it reads, and what went wrong along the way. */
export class Survey {
  readonly guesses: Guesses;
  private readonly columns = new Map<Access, FieldColumn>();
  /** One entry for each `<`, `<=`, `>` or `>=` in the expression. */
  private readonly comparisons = new Map<object, Outcomes>();
  /** For `sum`, `min` and `max`, whether each call so far was given a single number. */
  private readonly aggregates = new Map<string, boolean>();
  private readonly mismatchedItems = new Set<number>();
  private readonly listResults = new Map<ListCall, Value[]>();
  private readonly fieldReaders = new Map<Field, ReturnType<List['fieldReader']>>();
  private growth = 0;
  private firstMismatch?: Mismatch;
  private placeholder?: string;

  /** Without a list there are no columns, so each value is read on its own. */
  constructor(
    private readonly list?: List,
    readonly options: ColumnOptions = {},
    private readonly notes: Notes = NO_NOTES,
    private readonly placement: Placement = { base: 0 },
  ) {
    this.guesses = new Guesses(notes);
  }

  /** Whether a number that belongs to no one column, such as a constant, has a decimal comma. */
  get hasDecimalCommas(): boolean {
    return (this.options.decimal ?? this.list?.source.decimalHint?.mark) === 'comma';
  }

  /** Whether some values have been compared, and every comparison that was tried has worked at least once. */
  get hasCompared(): boolean {
    return this.comparisons.size > 0 && [...this.comparisons.values()].every(({ successes }) => successes > 0);
  }

  columnOf(access: Access): FieldColumn | undefined {
    const { list } = this;
    let column = this.columns.get(access);
    if (column || !list) return column;
    const read = (from: List): Column => {
      const survey = from === list ? this : new Survey(from, this.options);
      const cells =
        (access.field === undefined ? undefined : from.column(access.field)) ??
        columnOf(from.length, (position) => access.read(survey.contextAt(from, position)));
      return { ...cells, decimalHint: from.source.decimalHint };
    };
    const fieldName = access.name ?? nameOfField(list, access.field);
    const options = { ...this.options, fieldName, wholeColumn: wholeColumnOf(list, access.field, [access], read) };
    column = new FieldColumn(() => read(list), options, this.notes);
    this.columns.set(access, column);
    return column;
  }

  /** A field of the item, read without decoding the others where the format can. */
  fieldOf(field: Field, { item, index }: ItemContext): Value | undefined {
    if (!this.list) return fieldOf(item, field);
    let read = this.fieldReaders.get(field);
    if (!read) this.fieldReaders.set(field, (read = this.list.fieldReader(field)));
    return read(index - this.placement.base, item);
  }

  /** `accesses` holds the parts of an expression that read a plain field. */
  scopeFor(accesses: ReadonlyMap<object, Access>): ColumnScope {
    return {
      length: this.list?.length ?? 0,
      fieldOf: (node) => {
        const access = accesses.get(node);
        return access && this.columnOf(access);
      },
      compared: (site) => this.recordComparison(site, 0),
    };
  }

  /** The result of a call for one item. The first time, it is worked out for all of them. */
  resultOf(call: ListCall, { index }: ItemContext): Value {
    const results = this.listResults.get(call) ?? this.applyToGroups(call);
    this.listResults.set(call, results);
    return results[index - this.placement.base];
  }

  private applyToGroups({ name, argument, apply }: ListCall): Value[] {
    const { list } = this;
    if (!list)
      throw new CollateError(`${name} cannot be used in this key. Put its result in a field first, with set.`, {
        prompted: `${name} cannot be used in this key. Put its result in a field first, with Set or Compute a Field.`,
      });
    const { groups } = this.placement;
    const results = new Array<Value>(list.length);
    for (let group = 0; group < (groups?.count ?? 1); group++) {
      this.guesses.startGroup();
      const positions = Array.from(groups?.members(group) ?? results.keys());
      const values = positions.map((position) => argument(this.contextAt(list, position)));
      apply(values, this.contextAt(list, positions[0])).forEach((result, at) => (results[positions[at]] = result));
    }
    return results;
  }

  private contextAt(list: List, position: number): ItemContext {
    return { item: list.value(position), index: position + this.placement.base, survey: this };
  }

  /** Counts the characters that functions add to texts, so that many long texts cannot fill the memory together. */
  recordGrowth(characters: number): void {
    checkResultLength((this.growth += characters));
  }

  recordComparison(site: object, index: number, mismatch?: Mismatch): void {
    let outcomes = this.comparisons.get(site);
    if (!outcomes) this.comparisons.set(site, (outcomes = { successes: 0 }));
    if (mismatch) {
      outcomes.mismatch ??= mismatch;
      this.recordMismatch(index, mismatch);
    } else outcomes.successes++;
  }

  recordMismatch(index: number, mismatch: Mismatch): void {
    this.firstMismatch ??= mismatch;
    this.mismatchedItems.add(index);
  }

  /** Records a placeholder that is in no column, such as one in an array. */
  recordPlaceholder(text: string): void {
    this.placeholder ??= text;
  }

  recordAggregate(name: string, numbers: 'one' | 'other'): void {
    this.aggregates.set(name, numbers === 'one' && this.aggregates.get(name) !== false);
  }

  /** Throws if a comparison failed for every item. Call it only after all items have been evaluated. */
  checkComparable(): void {
    const mismatch = [...this.comparisons.values()].find(({ successes }) => successes === 0)?.mismatch;
    if (!mismatch) return;
    throw new CollateError(`No item can be compared: ${describe(mismatch)}.`);
  }

  report(): void {
    const { note } = this.notes;
    if (this.placeholder !== undefined) note(`Took placeholders as missing, such as ${quoted(this.placeholder)}`);
    if (this.firstMismatch)
      note(`${plural(this.mismatchedItems.size, 'item')} could not be compared: ${describe(this.firstMismatch)}`);
    for (const [name, isAlwaysSingle] of this.aggregates) {
      const advice = `${name}(…) was given a single number from each item, and returns it unchanged. For the ${name} of a column, use`;
      if (isAlwaysSingle) note(`${advice} summarize`, `${advice} Summarize`);
    }
  }
}

function describe({ stray, expected }: Mismatch): string {
  return `${stray === '' ? 'a value' : quoted(stray)} is not ${expected}`;
}

/** What an expression is evaluated on. */
export interface ItemContext {
  readonly item: Value;
  readonly index: number;
  readonly survey: Survey;
}
