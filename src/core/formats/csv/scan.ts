import { errorAt } from '../../errors';
import { QUOTE } from '../../text/characters';
import { CR, hasBreak, isBreak, LF, SPACE } from '../../text/lines';

const BACKSLASH = 92;

export function skipSpaces(text: string, from: number, delimiter: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE && delimiter !== SPACE) at++;
  return at;
}

/** The offset of the quote that closes the one at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function endsCell(text: string, at: number, delimiter: number): boolean {
  const code = text.charCodeAt(at);
  return at >= text.length || code === delimiter || isBreak(code);
}

/** Where the cell that starts at `from` ends. A quote counts only at the start of a cell; elsewhere it is text. */
export function cellEnd(text: string, from: number, delimiter: number): number {
  let at = skipSpaces(text, from, delimiter);
  if (text.charCodeAt(at) === QUOTE) {
    const close = closingQuote(text, at);
    if (close < 0) throw errorAt(text, at, 'the quote that opens this cell is never closed.');
    const isClosed = endsCell(text, skipSpaces(text, close + 1, delimiter), delimiter);
    if (!isClosed && text.charCodeAt(close - 1) === BACKSLASH) {
      throw errorAt(
        text,
        close - 1,
        'a quote within a quoted cell must be doubled (""), not escaped with a backslash.',
      );
    }
    // `"5" nails` is a cell with quotes in it, but across lines that reading would swallow other rows.
    if (!isClosed && hasBreak(text.slice(at, close)))
      throw errorAt(text, at, 'the quote that opens this cell is not closed at the end of a cell.');
    at = close + 1;
  }
  for (const { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === LF || code === CR) break;
  }
  return at;
}
