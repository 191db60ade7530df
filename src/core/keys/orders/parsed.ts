import ipaddr from 'ipaddr.js';
import { sortByDoubles } from '../../algorithms/radix';
import { comparePlainly } from '../../algorithms/select';
import { textAt } from '../../model/column';
import { effectiveChildrenOf } from '../../model/members';
import { Kind } from '../../model/value';
import { countCodePoints } from '../../text/characters';
import { searchableText } from '../extract';
import type { Order, OrderInput } from './order';
import { comparePrecedence, readVersion } from './version';

/** An order of keys that must be parsed first. Those that do not parse are misfits. */
function parsedOrder<T>(
  { column, positions }: OrderInput,
  parse: (text: string) => T | undefined,
  compare: (a: T, b: T) => number,
): Order {
  const parsed = new Array<T>(column.length);
  const misfits: number[] = [];
  for (const position of positions) {
    const key = parse(textAt(column, position).trim());
    if (key === undefined) misfits.push(position);
    else parsed[position] = key;
  }
  return { misfits, compare: (a, b) => compare(parsed[a], parsed[b]) };
}

export function semverOrder(input: OrderInput): Order {
  return parsedOrder(input, readVersion, comparePrecedence);
}

/** The address as a text that sorts: IPv4 first, then by bytes, then by prefix length or port. */
function readAddress(text: string): string | undefined {
  const [, address = '', suffix = '0']: (string | undefined)[] =
    /^([\d.]+):(\d+)$/.exec(text) ?? /^\[?(.+?)(?:(?:\/|\]:)(\d+)|\])?$/.exec(text) ?? [];
  // People pad with zeros to align addresses; the library would read those as octal. It also refuses some names of zones.
  const plain = address.includes(':') ? address.replace(/%.+/, '') : address.replace(/\b0+(?=\d)/g, '');
  if (!ipaddr.IPv4.isValidFourPartDecimal(plain) && !ipaddr.IPv6.isValid(plain)) return undefined;
  // The library would turn `::1.2.3.4` into `::ffff:1.2.3.4`, which is another address. A leading 0 prevents that.
  const bytes = ipaddr.parse(plain.replace(/^::/, '0::')).toByteArray();
  return String.fromCharCode(bytes.length, ...bytes, Math.min(Number(suffix), 0xffff));
}

export function ipOrder(input: OrderInput): Order {
  return parsedOrder(input, readAddress, comparePlainly);
}

/** Text by its code points, arrays and objects by their number of children. */
export function lengthOrder({ column }: OrderInput): Order {
  const lengths = Uint32Array.from(column.kinds, (kind: Kind, position) => {
    const container = kind >= Kind.Array ? column.containers[position] : undefined;
    if (!container) return countCodePoints(column.text, column.starts[position], column.ends[position]);
    return container.isRow ? countCodePoints(searchableText(container)) : effectiveChildrenOf(container).length;
  });
  return {
    compare: (a, b) => lengths[a] - lengths[b],
    sort: (positions, isDescending) => sortByDoubles(lengths, positions, isDescending),
  };
}
