import { textAt, type Column } from '../../model/column';
import { excerpt } from '../../text/phrases';
import { inferColumn, shownTypeOf } from '../../types/infer';
import type { ColumnOptions, TypedColumn } from '../../types/typedColumn';
import { hasOrder } from './extent';
import { commonestValues, countMissing, rolesOf } from './spellings';
import type { ColumnProfile, Frequency } from './types';

const MOST_RANGES = 12;
const MOST_VALUES = 5;

/** How a histogram divides the finite values. An infinite value goes into the range at its end. */
function rangesOf(values: Float64Array): { low: number; width: number; count: number } {
  let low = Infinity;
  let high = -Infinity;
  let areWhole = true;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
    areWhole &&= Number.isInteger(value);
  }
  if (!(low < high)) return { low: 0, width: 1, count: 1 };
  if (!areWhole) return { low, width: high / MOST_RANGES - low / MOST_RANGES, count: MOST_RANGES };
  // Each range must hold equally many whole numbers, or evenly spread values would look like a comb.
  const width = Math.ceil(high / MOST_RANGES - (low - 1) / MOST_RANGES) || 1;
  return { low, width, count: Math.min(MOST_RANGES, Math.floor((high - low) / width) + 1) };
}

/** Each bar is named after the least and the greatest value in it, so it needs no way to write a date or a size. */
function histogramOf(column: Column, { values }: TypedColumn): Frequency[] {
  const { low, width, count } = rangesOf(values);
  const bars = Array.from({ length: count }, () => ({ count: 0, least: 0, greatest: 0 }));
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    const bar = bars[Math.max(0, Math.min(count - 1, Math.floor((value - low) / width) || 0))];
    if (bar.count++ === 0) bar.least = bar.greatest = at;
    else if (value < values[bar.least]) bar.least = at;
    else if (value > values[bar.greatest]) bar.greatest = at;
  }
  const shown = (position: number): string => excerpt(textAt(column, position).trim());
  return bars.flatMap(({ count: items, least, greatest }, at) => {
    if (items > 0)
      return { label: least === greatest ? shown(least) : `${shown(least)} to ${shown(greatest)}`, count: items };
    const before = bars.slice(0, at).findLast((bar) => bar.count > 0);
    const after = bars.slice(at).find((bar) => bar.count > 0);
    return before && after ? { label: `Between ${shown(before.greatest)} and ${shown(after.least)}`, count: 0 } : [];
  });
}

/** What a column's header shows. */
export function profileOf(column: Column, options: ColumnOptions): ColumnProfile {
  const typed = inferColumn(column, options);
  const roles = rolesOf(column, typed);
  const commonest = (): Frequency[] =>
    commonestValues(column, roles, MOST_VALUES).values.map(({ label, count }) => ({ label: excerpt(label), count }));
  return {
    type: shownTypeOf(column, typed),
    missingShare: column.length === 0 ? 0 : countMissing(roles) / column.length,
    chart: hasOrder(typed)
      ? { kind: 'histogram', bars: histogramOf(column, typed) }
      : { kind: 'commonest', bars: commonest() },
  };
}
