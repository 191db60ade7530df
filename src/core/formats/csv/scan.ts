import { errorAt, withPromptedReason } from '../../errors';
import { BACKSLASH, QUOTE } from '../../text/characters';
import { CR, hasBreak, isBreak, LF, SPACE } from '../../text/lines';
import type { CellQuoting } from '../format';

/** With `withinCell`, quotes are doubled as usual, but they count only if they close before the next delimiter or line. */
export type QuoteRule = CellQuoting | 'withinCell';

export function skipSpaces(text: string, from: number, delimiter: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE && delimiter !== SPACE) at++;
  return at;
}

/** The offset of the quote that closes the one at `open`, or -1. */
export function closingQuote(text: string, open: number, quoting: QuoteRule): number {
  if (quoting === 'backslash') {
    for (let at = open + 1; at < text.length; at++) {
      if (text[at] === '\\' || text.startsWith('""', at)) at++;
      else if (text[at] === '"') return at;
    }
    return -1;
  }
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function endsCell(text: string, at: number, delimiter: number): boolean {
  const code = text.charCodeAt(at);
  return at >= text.length || code === delimiter || isBreak(code);
}

/** `remedy` is the quoting under which the text would be right. */
function quoteError(text: string, at: number, cause: string, remedy: CellQuoting): Error {
  return withPromptedReason(
    errorAt(text, at, `${cause} To read it as it is, set quoting to ${remedy}.`),
    `${cause} Run with Options can change how quotes are read.`,
  );
}

/** Where the cell that starts at `from` ends. A quote counts only at the start of a cell; elsewhere it is text. */
export function cellEnd(text: string, from: number, delimiter: number, quoting: QuoteRule = 'double'): number {
  let at = skipSpaces(text, from, delimiter);
  if (text.charCodeAt(at) === QUOTE && (quoting === 'double' || quoting === 'backslash')) {
    const close = closingQuote(text, at, quoting);
    if (close < 0) throw quoteError(text, at, 'the quote that opens this cell is never closed.', 'none');
    const isClosed = endsCell(text, skipSpaces(text, close + 1, delimiter), delimiter);
    if (!isClosed && quoting === 'double' && text.charCodeAt(close - 1) === BACKSLASH) {
      const cause = 'a quote within a quoted cell must be doubled (""), not escaped with a backslash.';
      throw quoteError(text, close - 1, cause, 'backslash');
    }
    // `"5" nails` is a cell with quotes in it, but across lines that reading would swallow other rows.
    if (!isClosed && hasBreak(text.slice(at, close)))
      throw quoteError(text, at, 'the quote that opens this cell is not closed at the end of a cell.', 'none');
    at = close + 1;
  }
  for (const { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === LF || code === CR) break;
    if (code === BACKSLASH && quoting === 'backslash' && at + 1 < length && !isBreak(text.charCodeAt(at + 1))) at++;
  }
  return at;
}
