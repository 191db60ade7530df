import { sequence } from '../algorithms/indexes';
import { isAbsent } from '../model/column';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { plural } from '../text/phrases';
import { toExact, type Exact } from '../types/exact';
import { keyColumns } from './extract';
import type { Key } from './key';
import type { DecimalMark } from '../types/numbers';
import { readNumbers } from './orders/number';
import { isBlank, suchAs } from './orders/order';

/** Gives one key of an item as an exact number; nothing where it is absent or no number, which a note then says. */
export function quantityReader(
  list: List,
  key: Key,
  decimal: DecimalMark | undefined,
  notes: Notes,
): (position: number) => Exact | undefined {
  const [column] = keyColumns(list, [key], notes);
  const positions = sequence(list.length).filter((position) => !isAbsent(column, position));
  const options = { decimal: key.decimal ?? decimal };
  const numbers = readNumbers({
    column,
    positions,
    options,
    isGuess: false,
    assumedDateOrder: 'dmy',
    note: notes.note,
  });
  const misfits = numbers?.misfits.filter((position) => !isBlank(column, position)) ?? [];
  if (misfits.length > 0) {
    const example = suchAs(column, misfits[0]);
    notes.note(
      `Left out ${plural(misfits.length, 'value')} that ${misfits.length === 1 ? 'is no number' : 'are no numbers'}${example}`,
    );
  }
  return (position) => {
    const exact = isAbsent(column, position) ? undefined : numbers?.exact(position);
    return exact && toExact(exact);
  };
}

export function quantitiesOf(
  list: List,
  key: Key,
  decimal: DecimalMark | undefined,
  notes: Notes,
): (Exact | undefined)[] {
  return Array.from(list.rows.keys(), quantityReader(list, key, decimal, notes));
}
