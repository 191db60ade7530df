// Programs that write tabs between cells often quote nothing, so a quote at the start of a cell may be plain text.
import { afterBreak, lineEnd } from '../../text/lines';

/** A quote at the start of a cell that the same line does not close. */
const OPEN_QUOTE = /"(?<=(?:^|[\t\r\n\ufeff]) *")[^"\r\n]*(?:""[^"\r\n]*)*(?![^\r\n])/;

/** Whether all lines have the same number of tabs, apart from titles, remarks and blank lines. */
function hasEvenTabs(text: string): boolean {
  let expected = 0;
  for (let at = 0; at < text.length;) {
    const end = lineEnd(text, at);
    const line = text.slice(at, end);
    const tabs = line.split('\t').length - 1;
    const mayBeShort = !line.includes('"') && (expected === 0 || line.startsWith('#') || line.trim() === '');
    if (expected === 0 && !line.startsWith('#')) expected = tabs;
    if ((tabs === 0 || tabs !== expected) && !mayBeShort) return false;
    at = afterBreak(text, end);
  }
  return expected > 0;
}

/** Where the first quote is that would join lines, although their tabs show that each of them is a whole row. */
export function findStrayQuote(text: string, start: number, delimiter: string): number | undefined {
  if (delimiter !== '\t' || !text.includes('"', start)) return undefined;
  const table = text.slice(start);
  const at = table.search(OPEN_QUOTE);
  return at >= 0 && hasEvenTabs(table) ? start + at : undefined;
}
