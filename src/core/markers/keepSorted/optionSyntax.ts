// How options are written: `name=value`, where a list is either `a,b` or a YAML flow sequence.
import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { CollateError } from '../../errors';
import type { Range } from '../../text/lines';

export interface WrittenOption extends Range {
  readonly name: string;
  readonly value: string;
}

/** An entry of a list. `['a': 'b']` has the text `a`, which is mapped to `b`. */
export interface ListEntry {
  readonly text: string;
  readonly mappedTo?: string;
}

/** Where the bracket at `start` is closed, or the end of the text. A quote counts only where a YAML value can start. */
function sequenceEnd(text: string, start: number): number {
  const parts = /[[{,:]\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')|[[\]]/g;
  parts.lastIndex = start;
  let depth = 0;
  for (let part = parts.exec(text); part; part = parts.exec(text)) {
    if (part[0].startsWith('[')) depth++;
    else if (part[0] === ']' && --depth === 0) return parts.lastIndex;
  }
  return text.length;
}

/** Each `name=value` in a range of the source. Words without `=` are remarks, and are passed over. */
export function writtenOptions(source: string, range: Range): WrittenOption[] {
  const text = source.slice(range.start, range.end);
  const options: WrittenOption[] = [];
  const names = /(?<=[ \t])([\w-]+)=/g;
  const restOfWord = /[^ \t]*/y;
  for (let match = names.exec(text); match; match = names.exec(text)) {
    const [name, valueStart] = [match[1], names.lastIndex];
    restOfWord.lastIndex = text[valueStart] === '[' ? sequenceEnd(text, valueStart) : valueStart;
    restOfWord.test(text);
    names.lastIndex = restOfWord.lastIndex;
    const value = text.slice(valueStart, names.lastIndex);
    options.push({ name, value, start: range.start + match.index, end: range.start + names.lastIndex });
  }
  return options;
}

function entryOf(node: unknown): ListEntry {
  if (isScalar(node)) return { text: String(node.value) };
  if (isMap(node) && node.items.length === 1) {
    const { key, value } = node.items[0];
    if (isScalar(key) && isScalar(value)) return { text: String(key.value), mappedTo: String(value.value) };
  }
  throw new CollateError('An entry of this list is not a text. Put it in quotes.');
}

export function readList(value: string): ListEntry[] {
  if (!value.startsWith('[')) return value === '' ? [] : value.split(',').map((text) => ({ text }));
  // The failsafe schema reads every value as a text, so that `[010, no]` keeps its spelling.
  const { contents, errors } = parseDocument(value, { schema: 'failsafe', prettyErrors: false });
  if (errors.length === 0 && isSeq(contents)) return contents.items.map(entryOf);
  throw new CollateError(
    `A value that starts with "[" must be a YAML list, and this one is not. Put each entry in single quotes, as in ['[a-z]+', 'b c'].`,
  );
}
