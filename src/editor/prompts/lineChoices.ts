import { afterBreak, hasBreak, lineEnd, lineStart, scanLines, wholeLines, type Range } from '../../core';
import { plural } from '../../core/catalogue';
import type { Selection } from '../movedOffsets';

/** Lines that the user may mean where there is no list. */
export interface LineChoice {
  readonly label: string;
  readonly description: string;
  readonly selections: readonly Selection[];
  /** The lines themselves. */
  readonly ranges: readonly Range[];
}

/** The lines around an offset, up to the blank lines above and below. */
function paragraphAt(text: string, offset: number): Range | undefined {
  const isBlank = (at: number): boolean => text.slice(lineStart(text, at), lineEnd(text, at)).trim() === '';
  const above = (start: number): number => start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
  if (isBlank(offset)) return undefined;
  let [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  while (start > 0 && !isBlank(above(start))) start = lineStart(text, above(start));
  while (end < text.length && !isBlank(afterBreak(text, end))) end = lineEnd(text, afterBreak(text, end));
  return { start, end };
}

function countLines(text: string): number {
  return scanLines(text, 0).starts.length;
}

/** The selected lines, or else those of the cursor's paragraph; and then all lines. */
export function lineChoices(text: string, selections: readonly Selection[]): LineChoice[] {
  const all: LineChoice = {
    label: `All ${plural(countLines(text), 'line')}`,
    description: 'the whole document',
    selections: [[0, 0]],
    ranges: [{ start: 0, end: text.length }],
  };
  const selected = selections.filter(([start, end]) => end > start);
  const paragraph = selected.length === 0 ? paragraphAt(text, selections.at(0)?.[0] ?? 0) : undefined;
  const nearer = paragraph ? [[paragraph.start, paragraph.end] as const] : selected;
  const texts = nearer.map(([start, end]) => text.slice(start, end));
  if (texts.length < 2 && !texts.some((one) => hasBreak(one.trim()))) return [all];
  const count = texts.reduce((sum, one) => sum + countLines(one), 0);
  const label = paragraph ? 'The lines of this paragraph' : 'The selected lines';
  // A selection that ends at the start of a line leaves that line out.
  const ranges = nearer.map(([start], at) => wholeLines(text, { start, end: start + texts[at].trimEnd().length }));
  return [{ label, description: plural(count, 'line'), selections: nearer, ranges }, all];
}
