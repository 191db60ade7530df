import { textAt, type Column } from '../../model/column';
import { childrenOf, Kind } from '../../model/value';
import { countCodePoints } from '../../text/characters';
import { searchableText } from '../extract';
import { DEFAULT_LOCALE, type Order, type OrderInput } from './order';

function keyTexts(column: Column): string[] {
  return Array.from({ length: column.length }, (_, position) => {
    const container = column.containers[position];
    return container ? searchableText(container) : textAt(column, position);
  });
}

export function collatorOrder({ column, options }: OrderInput, isNumeric: boolean): Order {
  const collator = new Intl.Collator(options.locale ?? DEFAULT_LOCALE, { numeric: isNumeric });
  const texts = keyTexts(column);
  return { compare: (a, b) => collator.compare(texts[a], texts[b]) };
}

/** Moves surrogates above the rest of UTF-16, which makes the order of units that of code points. */
function codePointRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return codePointRank(a.charCodeAt(at)) - codePointRank(b.charCodeAt(at));
  }
  return a.length - b.length;
}

export function codePointOrder({ column }: OrderInput): Order {
  const texts = keyTexts(column);
  return { compare: (a, b) => compareCodePoints(texts[a], texts[b]) };
}

/** Text by its code points, arrays and objects by their number of children. */
export function lengthOrder({ column }: OrderInput): Order {
  const lengths = Uint32Array.from(column.kinds, (kind: Kind, position) => {
    const container = kind >= Kind.Array ? column.containers[position] : undefined;
    if (!container) return countCodePoints(column.text, column.starts[position], column.ends[position]);
    return container.isRow ? countCodePoints(searchableText(container)) : childrenOf(container).length;
  });
  return { compare: (a, b) => lengths[a] - lengths[b] };
}
