import { countBelow, countWhile } from '../../algorithms/indexes';
import { checkParsedParts, MAX_ENTRY_LINES } from '../../limits';
import type { EntryRules } from '../../syntax/entryRules';
import { contentStart, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';

/** A setting, a pattern or a section. It takes whole lines, with their indentation. */
export interface Entry extends Range {
  /** The text without a comment at its end. */
  readonly text: string;
  readonly name?: string;
  readonly value?: string;
  readonly isHeader?: boolean;
}

export interface ScannedEntries {
  readonly entries: readonly Entry[];
  /** The comment lines between the entries. */
  readonly comments: readonly Range[];
}

function endsInBackslash(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function entryOf(source: string, range: Range, firstLine: string, { label, trailingComment }: EntryRules): Entry {
  const whole = source.slice(range.start, range.end);
  const text = trailingComment ? whole.replace(trailingComment, '') : whole;
  const labelled = label?.exec(firstLine);
  return { ...range, text, name: labelled?.[1], value: labelled ? text.slice(labelled[0].length).trim() : undefined };
}

export function scanEntries(text: string, rules: EntryRules): ScannedEntries {
  const { comment, header, backslashJoins, ownsDeeper, quotedValue } = rules;
  const { starts, ends } = scanLines(text, contentStart(text));
  checkParsedParts(starts.length, MAX_ENTRY_LINES, rules.name, 'lines');
  const lines = Array.from(starts, (start, at) => text.slice(start, ends[at]));
  const depthOf = (line: number): number => lines[line].search(/\S/);

  const lastJoined = (first: number): number => {
    let last = first;
    while (backslashJoins && last + 1 < lines.length && endsInBackslash(lines[last])) {
      last++;
      while (backslashJoins === 'pastComments' && last + 1 < lines.length && comment.test(lines[last])) last++;
    }
    return last;
  };
  const lastLineOf = (first: number): number => {
    if (quotedValue) quotedValue.lastIndex = starts[first];
    let last = lastJoined(quotedValue?.test(text) ? countBelow(ends, quotedValue.lastIndex) : first);
    for (let next = last + 1; ownsDeeper && next < lines.length; next++) {
      const isDeeper = depthOf(next) > depthOf(first);
      if (comment.test(lines[next])) {
        if (isDeeper && next === last + 1) last = next;
      } else if (depthOf(next) >= 0) {
        if (!isDeeper || ownsDeeper === 'comments') break;
        last = next;
      }
    }
    return last;
  };

  const entries: Entry[] = [];
  const comments: Range[] = [];
  for (let line = 0; line < lines.length; line++) {
    if (depthOf(line) < 0) continue;
    const range = { start: starts[line], end: ends[line] };
    const name = header?.exec(lines[line])?.[1];
    if (comment.test(lines[line])) comments.push(range);
    else if (name !== undefined) entries.push({ ...range, text: lines[line], name, isHeader: true });
    else {
      const firstLine = lines[line];
      line = lastLineOf(line);
      entries.push(entryOf(text, { start: range.start, end: ends[line] }, firstLine, rules));
    }
  }
  return { entries, comments };
}

/** Each header with all that is below it, but for the comments that stand right above the next header. */
export function sectionsOf(text: string, { entries, comments }: ScannedEntries): Entry[] {
  const headers = entries.filter(({ isHeader }) => isHeader);
  return headers.map(({ start, name }, at) => {
    const next = headers.at(at + 1)?.start;
    let limit = next ?? text.length;
    let above = countWhile(comments, (comment) => comment.start < limit) - 1;
    while (next !== undefined && above >= 0 && /^(?:\r\n?|\n)$/.test(text.slice(comments[above].end, limit)))
      limit = comments[above--].start;
    const last = entries[countWhile(entries, (entry) => entry.start < limit) - 1];
    const end = Math.max(last.end, above < 0 ? 0 : comments[above].end);
    return { start, end, name, text: text.slice(start, end), isHeader: true };
  });
}
