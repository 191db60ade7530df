import { barriersAt, type Barrier } from '../../model/barriers';
import { childrenOf, type ItemTexts } from '../../model/value';
import { quoted } from '../../text/phrases';

/** The whole cell must say so, because "Total Recall" is a film. Markdown may set it in bold, and a unit may follow. */
const TOTAL_LABEL = /^[\s*_]*(?:(?:grand )?totals?|sum|summe|gesamt|totaal|totale)(?:\s*\([^)]*\))?[\s*_:]*$/i;

/** A sort keeps a last row named Total last. Where other rows have that name too, it is a category like any other. */
export function totalRowBarriers(table: ItemTexts): Barrier[] {
  const last = table.length - 1;
  const cells = last > 0 ? childrenOf(table.value(last)) : [];
  const column = cells.findIndex(({ text }) => text.trim() !== '');
  if (cells.length < 2 || column < 0 || !TOTAL_LABEL.test(cells[column].text)) return [];
  const label = cells[column].text.trim();
  for (let row = 0; row < last; row++) {
    const mayHaveLabel = table.text.slice(table.starts[row], table.ends[row]).includes(label);
    if (mayHaveLabel && childrenOf(table.value(row)).at(column)?.text.trim() === label) return [];
  }
  const reason = `The row named ${quoted(label)} stayed last`;
  return barriersAt(table.length, { isFixed: (row) => row === last }, reason, 'sorting').map((barrier) => ({
    ...barrier,
    addedZone: 0,
  }));
}
