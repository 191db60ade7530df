import { searchableText } from '../../keys/extract';
import type { Quantities } from '../../keys/quantities';
import { kindAt, textAt } from '../../model/column';
import { altered, arrayOf, embedded, numberValue, stringValue } from '../../model/construct';
import type { Notes } from '../../model/notes';
import { childrenOf, NULL, type Value } from '../../model/value';
import { numberEqualKeys, type EqualityOptions } from '../../types/equality';
import { exactValue, type Exact } from '../../types/exact';
import type { TypedColumn } from '../../types/typedColumn';
import { isPercentile, type StatisticName } from './statisticNames';
import { percentile, STATISTICS } from './statistics';

const UNITS: Readonly<Record<string, string | undefined>> = {
  size: 'Sizes are added up in bytes',
  duration: 'Durations are added up in seconds',
};

export function noteUnit({ type }: TypedColumn, { note }: Notes): void {
  const unit = UNITS[type];
  if (unit) note(unit);
}

function finiteOrNull(number: Exact | undefined): Value {
  return number?.isFinite() ? exactValue(number) : NULL;
}

export interface MeasuredColumn extends Quantities {
  /** A cell as its source spells it. */
  readonly valueAt: (position: number) => Value;
}

/** One key of every item, ready to give statistics of any group of the items. All but `count` pass over missing values. */
export class Measure {
  private missing?: ReadonlySet<number>;
  private equalityIds?: Int32Array;

  constructor(
    private readonly cells: MeasuredColumn,
    private readonly options: EqualityOptions & { readonly canNestLists: boolean },
  ) {}

  /** Whether a statistic is a plain number, which a chart can show. */
  givesNumber(name: StatisticName): boolean {
    if (name === 'list') return false;
    return this.cells.typed.type === 'number' || !['min', 'max', 'mode', 'first', 'last'].includes(name);
  }

  /** The statistics of the items at the positions `members`. */
  statistics(members: ArrayLike<number>, names: readonly StatisticName[]): Value[] {
    const positions = Array.from(members);
    let numbers: Exact[] | undefined;
    let sorted: Exact[] | undefined;
    const amounts = (): Exact[] =>
      (numbers ??= positions.map((at) => this.cells.typed.exact(at)).filter((amount) => amount !== undefined));
    const percentileOf = (percent: string): Value =>
      finiteOrNull(percentile((sorted ??= amounts().toSorted((a, b) => a.comparedTo(b))), percent));

    return names.map((name) => {
      if (isPercentile(name)) return percentileOf(name.slice(1));
      switch (name) {
        case 'count':
          return numberValue(positions.length);
        case 'distinct':
          return numberValue(this.tally(positions).size);
        case 'mode':
          return this.mode(positions);
        case 'first':
          return this.valueAt(this.present(positions).at(0));
        case 'last':
          return this.valueAt(this.present(positions).at(-1));
        case 'list':
          return this.list(positions);
        case 'median':
          return percentileOf('50');
        case 'min':
        case 'max':
          return this.spelled(STATISTICS[name](amounts()), positions);
        default:
          return finiteOrNull(STATISTICS[name](amounts()));
      }
    });
  }

  private present(positions: readonly number[]): number[] {
    const missing = (this.missing ??= new Set(this.cells.typed.missing));
    return positions.filter((position) => !missing.has(position));
  }

  /** A whole row is kept as one value, since a record would otherwise spread it over several fields. */
  private valueAt(position: number | undefined): Value {
    if (position === undefined) return NULL;
    const value = embedded(undefined, this.cells.valueAt(position));
    return value.isRow ? altered(value, { isRow: false, span: undefined, children: childrenOf(value) }) : value;
  }

  /** The distinct values in order of first appearance. */
  private tally(positions: readonly number[]): Map<number, { first: number; count: number }> {
    const ids = (this.equalityIds ??= numberEqualKeys([[this.cells.column]], this.options, 'ordinary').ids[0]);
    const tally = new Map<number, { first: number; count: number }>();
    for (const position of this.present(positions)) {
      const known = tally.get(ids[position]);
      if (known) known.count++;
      else tally.set(ids[position], { first: position, count: 1 });
    }
    return tally;
  }

  private mode(positions: readonly number[]): Value {
    let top: { first: number; count: number } | undefined;
    for (const one of this.tally(positions).values()) if (one.count > (top?.count ?? 0)) top = one;
    return this.valueAt(top?.first);
  }

  private list(positions: readonly number[]): Value {
    const values = this.present(positions).map((position) => this.valueAt(position));
    return this.options.canNestLists ? arrayOf(values) : stringValue(values.map(searchableText).join(', '));
  }

  /** The earliest date or the largest size is given as its cell spells it, rather than in seconds or bytes. */
  private spelled(amount: Exact | undefined, positions: readonly number[]): Value {
    const { column, typed } = this.cells;
    if (!amount) return NULL;
    if (typed.type === 'number') return exactValue(amount);
    const position = positions.find((at) => typed.exact(at)?.eq(amount));
    return position === undefined ? NULL : { kind: kindAt(column, position), text: textAt(column, position) };
  }
}
