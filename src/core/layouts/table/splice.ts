// Rows and headers that gain, lose or rename cells. What stands between and around the cells is copied.
import { CollateError } from '../../errors';
import { spelling, type Span, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { quoted } from '../../text/phrases';
import type { Dialect } from './dialect';

/** A cell of the new line, and the column of the old line whose place it takes, or -1. */
export interface PlacedCell {
  readonly text: string;
  readonly column: number;
}

/** Refuses cells that would run together or fall apart in a table whose columns are split at white space. */
function checkBare(cells: readonly PlacedCell[]): void {
  const last = cells.findLastIndex(({ text }) => text !== '');
  const bad = cells.find(({ text }, at) => /\s/.test(text) || (text === '' && at < last));
  if (bad)
    throw new CollateError(
      `Columns that are split at spaces cannot hold ${bad.text === '' ? 'an empty cell' : quoted(bad.text)}. Convert the text to CSV first.`,
    );
}

/**
 * The line of the cells `old`, with new cells. Each is followed by what followed it before, which keeps aligned columns
 * aligned. It gives nothing where the line must be written anew, as a lone cell may need quotes or bars to stay a row.
 */
export function splicedLine(
  dialect: Dialect,
  { source, start, end }: Range & Pick<Span, 'source'>,
  old: readonly Value[],
  cells: readonly PlacedCell[],
): string | undefined {
  if (dialect.splitsAtSpaces) checkBare(cells);
  const spans = old.flatMap(({ span }) => span ?? []);
  if (spans.length === 0 || cells.length === 0) return undefined;
  if (spans.length !== cells.length && (spans.length === 1 || (cells.length === 1 && !dialect.splitsAtSpaces)))
    return undefined;
  let line = source.slice(start, spans[0].start);
  if (cells[0].text !== spelling(spans[0])) line += dialect.opening?.(line, cells[0].text) ?? '';
  let gap = 0;
  cells.forEach(({ text, column }, at) => {
    if (column >= 0) gap = Math.min(column, spans.length - 2);
    line += at < cells.length - 1 ? text + source.slice(spans[gap].end, spans[gap + 1].start) : text;
  });
  return line + source.slice(spans[spans.length - 1].end, end);
}

/** Gives a new header cell the padding and the quotes of the one that it replaces. */
export function inMannerOf(old: string, cell: string, { quoteMark }: Dialect): string {
  const [content, name] = [old.trim(), cell.trim()];
  if (content === '') return cell;
  const gainsQuotes = quoteMark !== undefined && content.startsWith(quoteMark) && !name.startsWith(quoteMark);
  return old.replace(content, () => (gainsQuotes ? quoteMark + name + quoteMark : name));
}
