import { contentStart, lineEnd, type Range } from './lines';

/** The three lines of a conflict, in their order. Git writes seven characters, or more if it is configured to. */
const MARKS = [
  { start: '<<<<<<<', line: /^<+(?:[ \t]|$)/ },
  { start: '=======', line: /^=+[ \t]*$/ },
  { start: '>>>>>>>', line: /^>+(?:[ \t]|$)/ },
];

function findMark(text: string, mark: (typeof MARKS)[number], from: number): Range | undefined {
  for (let at = text.indexOf(mark.start, from); at >= 0; at = text.indexOf(mark.start, lineEnd(text, at))) {
    const startsLine = at === contentStart(text) || text[at - 1] === '\n' || text[at - 1] === '\r';
    const line = { start: at, end: lineEnd(text, at) };
    if (startsLine && mark.line.test(text.slice(line.start, line.end))) return line;
  }
  return undefined;
}

/** The first merge conflict that starts at or after `from`: all from its `<<<<<<<` to the end of its `>>>>>>>` line. */
export function findMergeConflict(text: string, from = 0): Range | undefined {
  let conflict: Range | undefined;
  for (const mark of MARKS) {
    const line = findMark(text, mark, conflict?.end ?? from);
    if (!line) return undefined;
    conflict = { start: conflict?.start ?? line.start, end: line.end };
  }
  return conflict;
}
