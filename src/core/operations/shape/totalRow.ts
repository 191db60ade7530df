import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { partsOrSelf } from '../../model/value';
import { quoted } from '../../text/phrases';

const TOTAL = /^[\s*_]*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale)[\s*_:]*$|^[\s*_]*total[\s:(]/i;

/** Points out a last row that looks like the total of the others, since a sum then counts everything twice. */
export function noteTotalRow(list: List, { note }: Notes, isCounted: (position: number) => boolean = () => true): void {
  if (list.length < 2) return;
  // An earlier step may have sorted the source's last row elsewhere.
  const { rows } = list;
  let lastOfSource = 0;
  for (let position = 1; position < rows.length; position++)
    if (rows[position] > rows[lastOfSource]) lastOfSource = position;
  for (const position of [list.length - 1, lastOfSource]) {
    const item = list.value(position);
    const label = [item.name ?? '', ...partsOrSelf(item).map(({ text }) => text)].find((text) => TOTAL.test(text));
    if (label !== undefined && isCounted(position))
      return note(
        `The last row is named ${quoted(label.trim())} and was counted too; filter it out if it totals the others`,
      );
  }
}
