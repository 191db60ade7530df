// Finds paragraphs, entries and words.
import { IndexBuffer } from '../../algorithms/indexes';
import { afterBreak, type Range } from '../../text/lines';
import { scanLines, withoutBlanks, type Spans } from '../../text/spans';

/** The lines from `start` on that are not blank. */
function filledLines(text: string, start: number): Spans {
  return withoutBlanks(text, scanLines(text, start));
}

/** Joins each line that starts an item with the lines up to the next. Lines before the first are left out. */
function joined(lines: Spans, startsItem: (line: number) => boolean): Spans {
  const [starts, ends] = [new IndexBuffer(), new IndexBuffer()];
  for (let line = 0; line < lines.starts.length; line++) {
    if (!startsItem(line)) continue;
    if (starts.length > 0) ends.push(lines.ends[line - 1]);
    starts.push(lines.starts[line]);
  }
  if (starts.length > 0) ends.push(lines.ends[lines.ends.length - 1]);
  return { starts: starts.toArray(), ends: ends.toArray() };
}

export function scanParagraphs(text: string, { start, end }: Range): Spans {
  const lines = filledLines(text.slice(0, end), start);
  return joined(lines, (line) => line === 0 || lines.starts[line] > afterBreak(text, lines.ends[line - 1]));
}

/** Entries that reach from one matching line to the next. The blank lines after an entry are not part of it. */
export function scanEntries(text: string, start: number, firstLine: RegExp): Spans {
  const lines = filledLines(text, start);
  return joined(lines, (line) => firstLine.test(text.slice(lines.starts[line], lines.ends[line])));
}

/** Runs of anything but white space. A comma or a semicolon after a word is a separator, and so stays in its place. */
export function scanWords(text: string, { start, end }: Range): Spans {
  const [starts, ends] = [new IndexBuffer(), new IndexBuffer()];
  for (const { 0: word, index } of text.slice(start, end).matchAll(/[^\s,;](?:\S*[^\s,;])?/g)) {
    starts.push(start + index);
    ends.push(start + index + word.length);
  }
  return { starts: starts.toArray(), ends: ends.toArray() };
}
