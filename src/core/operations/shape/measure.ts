import { searchableText } from '../../keys/extract';
import type { Quantities } from '../../keys/quantities';
import { textAt, valueAt } from '../../model/column';
import { altered, arrayOf, embedded, numberValue, stringValue } from '../../model/construct';
import type { Notes } from '../../model/notes';
import { childrenOf, NULL, type Value } from '../../model/value';
import { quoted } from '../../text/phrases';
import { noteMixedUnits } from '../../types/assumptions';
import { numberEqualKeys, type EqualityOptions } from '../../types/equality';
import { divide, Exact, exactValue } from '../../types/exact';
import type { TypedColumn } from '../../types/typedColumn';
import { compareVersions, findVersionLikePair, isVersionField } from '../../types/versions';
import { isPercentile, needsQuantities, type StatisticName } from './statisticNames';
import { extremePosition, percentile, ranked, STATISTICS, sumOf, type Ranked } from './statistics';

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

interface Tally {
  readonly distinct: number;
  /** The first position of the most common value. */
  readonly top?: number;
}

export interface MeasuredColumn extends Quantities {
  readonly fieldName?: string;
  /** Gives a cell with its original spelling. */
  readonly valueAt: (position: number) => Value;
}

/** One key of every item, ready to give statistics of any group of the items. All but `count` pass over missing values. */
export class Measure {
  private hasNotedUnits = false;
  /** Whether the numbers may be versions, and no note has said so yet. */
  private doubtsVersions?: boolean;
  private isMissing?: Uint8Array;
  private equalKeys?: { readonly ids: Int32Array; readonly counts: Uint32Array };

  constructor(
    private readonly cells: MeasuredColumn,
    private readonly options: EqualityOptions & Notes & { readonly canNestLists: boolean },
  ) {}

  /** Whether a statistic is a plain number, which a chart can show. */
  givesNumber(name: StatisticName): boolean {
    if (name === 'list') return false;
    return this.cells.typed.type === 'number' || !['min', 'max', 'mode', 'first', 'last'].includes(name);
  }

  /** The statistics of the items at some positions. */
  statistics(positions: Uint32Array, names: readonly StatisticName[]): Value[] {
    const { column, typed } = this.cells;
    // Units are checked within each group, so that sums by currency get no note.
    if (names.some(needsQuantities)) this.hasNotedUnits ||= noteMixedUnits(column, typed, this.options, positions);
    let numbers: Exact[] | undefined;
    let byRank: Ranked | undefined;
    let tally: Tally | undefined;
    const amounts = (): Exact[] =>
      (numbers ??= Array.from(positions, (at) => typed.exact(at)).filter((amount) => amount !== undefined));
    const percentileOf = (percent: string): Value =>
      finiteOrNull(percentile((byRank ??= ranked(typed, positions, amounts)), percent));

    return names.map((name) => {
      if (isPercentile(name)) return percentileOf(name.slice(1));
      switch (name) {
        case 'count':
          return numberValue(positions.length);
        case 'distinct':
          return numberValue((tally ??= this.tally(positions)).distinct);
        case 'mode':
          return this.valueAt((tally ??= this.tally(positions)).top);
        case 'first':
          return this.valueAt(this.present(positions).at(0));
        case 'last':
          return this.valueAt(this.present(positions).at(-1));
        case 'list':
          return this.list(positions);
        case 'median':
          return percentileOf('50');
        case 'min':
        case 'max': {
          const position = extremePosition(typed, positions, name);
          if (position !== undefined) this.noteVersions(positions, position, name);
          return this.extreme(position);
        }
        case 'sum':
        case 'mean': {
          const { sum, count } = sumOf(typed, positions, amounts);
          if (name === 'sum') return typeof sum === 'number' ? numberValue(sum) : finiteOrNull(sum);
          return count > 0 ? finiteOrNull(divide(new Exact(sum), count)) : NULL;
        }
        default:
          return finiteOrNull(STATISTICS[name](amounts()));
      }
    });
  }

  /** Adds a note if the numbers may be versions, and another of them would then be the extreme. */
  private noteVersions(positions: Uint32Array, found: number, name: 'min' | 'max'): void {
    const { column, typed, fieldName } = this.cells;
    this.doubtsVersions ??=
      typed.type === 'number' && (isVersionField(fieldName, column) || findVersionLikePair(column) !== undefined);
    if (!this.doubtsVersions) return;
    const [text, sign] = [textAt(column, found), name === 'max' ? 1 : -1];
    const other = positions.find((at) => sign * (compareVersions(textAt(column, at), text) ?? 0) > 0);
    if (other === undefined) return;
    this.doubtsVersions = false;
    this.options.note(
      `Compared ${quoted(text)} and ${quoted(textAt(column, other))} as numbers; the operation ${name} with "as": "semver" would read them as versions`,
    );
  }

  private present(positions: Uint32Array): Uint32Array {
    const { column, typed } = this.cells;
    if (!this.isMissing) {
      this.isMissing = new Uint8Array(column.length);
      for (const position of typed.missing) this.isMissing[position] = 1;
    }
    const { isMissing } = this;
    return typed.missing.length === 0 ? positions : positions.filter((position) => isMissing[position] === 0);
  }

  /** A whole row is kept as one value, since a record would otherwise spread it over several fields. */
  private valueAt(position: number | undefined): Value {
    if (position === undefined) return NULL;
    const value = embedded(undefined, this.cells.valueAt(position));
    return value.isRow ? altered(value, { isRow: false, span: undefined, children: childrenOf(value) }) : value;
  }

  private tally(positions: Uint32Array): Tally {
    if (!this.equalKeys) {
      const { ids, count } = numberEqualKeys([[this.cells.column]], this.options, 'ordinary');
      this.equalKeys = { ids: ids[0], counts: new Uint32Array(count) };
    }
    const { ids, counts } = this.equalKeys;
    const present = this.present(positions);
    for (let at = 0; at < present.length; at++) counts[ids[present[at]]]++;
    let [distinct, most] = [0, 0];
    let top: number | undefined;
    for (let at = 0; at < present.length; at++) {
      const id = ids[present[at]];
      if (counts[id] > 0) distinct++;
      if (counts[id] > most) [top, most] = [present[at], counts[id]];
      // The counts are shared by all groups, so each is cleared once it has been seen.
      counts[id] = 0;
    }
    return { distinct, top };
  }

  private list(positions: Uint32Array): Value {
    const values = Array.from(this.present(positions), (position) => this.valueAt(position));
    return this.options.canNestLists ? arrayOf(values) : stringValue(values.map(searchableText).join(', '));
  }

  /** The earliest date or the largest size keeps its spelling, rather than turning into seconds or bytes. */
  private extreme(position: number | undefined): Value {
    const { column, typed } = this.cells;
    const amount = position === undefined ? undefined : typed.exact(position);
    if (position === undefined || !amount) return NULL;
    return typed.type === 'number' ? exactValue(amount) : valueAt(column, position);
  }
}
