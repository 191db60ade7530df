// Lines and code, shown as they are written.
import { isContainer, spelling, type ItemTexts, type Value } from '../../model/value';
import { CR, LF } from '../../text/lines';
import { cellText, oneLine } from './cellText';
import type { TableLayout } from './layout';
import { MAX_TRACED_ITEMS } from './movedAndRemoved';
import type { Part } from './parts';
import type { TableCell } from './types';

const BREAK = /\r\n?|\n/;

/** Line breaks at the end of an item start no further row. */
function countLines(text: string, start: number, end: number): number {
  let [lines, breaks] = [1, 0];
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || code === CR) breaks += Number(code === CR || at === start || text.charCodeAt(at - 1) !== CR);
    else if (breaks > 0) [lines, breaks] = [lines + breaks, 0];
  }
  return lines;
}

/** An item's text. One of several lines gets the indentation before it, so that its lines stand as they do in the source. */
function sourceText({ text, starts, ends }: ItemTexts, row: number): string {
  const rawText = text.slice(starts[row], ends[row]);
  if (!BREAK.test(rawText)) return rawText;
  let start = starts[row];
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || BREAK.test(text[start - 1]) ? text.slice(start, ends[row]) : rawText;
}

function valueText(value: Value): string {
  if (isContainer(value)) return value.span ? spelling(value.span) : cellText(value);
  return value.text;
}

/** The text of an item, and the text that it had if a step has changed it. */
function textsOf({ list, target: { collection } }: Part, position: number): { text: string; before?: string } {
  if (list.source === collection) return { text: sourceText(collection, list.rows[position]) };
  const value = list.value(position);
  const text = list.isNamed || value.label ? `${value.name ?? ''}: ${valueText(value)}` : valueText(value);
  if (!value.item) return { text };
  const original = value.item.collection.value(value.item.row);
  const before = sourceText(value.item.collection, value.item.row);
  return original.name === value.name && valueText(original) === valueText(value) ? { text: before } : { text, before };
}

/** Whether each item is shown in one row, with a mark for any line break in it. */
function takesOneRowEach({ list, target: { collection } }: Part): boolean {
  return list.source === collection ? collection.isPlainLines === true : list.length > MAX_TRACED_ITEMS;
}

function rowStartsOf(part: Part): Uint32Array | undefined {
  if (takesOneRowEach(part)) return undefined;
  const { list, target } = part;
  const { text, starts, ends } = target.collection;
  const rowStarts = new Uint32Array(list.length + 1);
  for (let at = 0; at < list.length; at++) {
    const built = list.source === target.collection ? undefined : textsOf(part, at).text;
    const row = list.rows[at];
    rowStarts[at + 1] =
      rowStarts[at] +
      (built === undefined ? countLines(text, starts[row], ends[row]) : countLines(built, 0, built.length));
  }
  return rowStarts;
}

function cellsOf(part: Part, position: number, first: number, count: number): TableCell[][] {
  const { text, before } = textsOf(part, position);
  const lines = takesOneRowEach(part) ? [text] : text.split(BREAK, first + count).slice(first);
  const change = before === undefined ? {} : ({ change: 'changed', before: oneLine(before) } as const);
  return lines.map((line) => [{ text: oneLine(line), ...change }]);
}

export function textLayout(sample: readonly Value[]): TableLayout {
  const width = sample.reduce((most, { text }) => Math.max(most, oneLine(text).length), 1);
  return {
    kind: 'text',
    columns: [{ name: 'text', isKey: false, alignsRight: false, width, actions: [] }],
    notes: [],
    rowStartsOf,
    cellsOf,
  };
}
