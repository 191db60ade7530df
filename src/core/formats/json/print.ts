import { checkDepth } from '../../limits';
import type { Comments } from '../../model/collection';
import type { List } from '../../model/list';
import { childrenOf, isContainer, Kind, type Span, type Value } from '../../model/value';
import { hasBreak, indentAt } from '../../text/lines';
import type { Output, Style } from '../../text/output';
import { gapsOf, layoutOf } from '../bracketed/layout';
import { writeBracketed } from '../bracketed/write';
import { JSON_COMMENTS, JSON_SYNTAX } from './decode';
import { nested } from './style';

const MAX_INLINE_WIDTH = 80;

function jsonSpan(value: Value | undefined): Span | undefined {
  return value?.span?.syntax === JSON_SYNTAX ? value.span : undefined;
}

function commentsOf({ item }: Value): Comments | undefined {
  return item?.collection.format === 'json' ? item.collection.comments?.(item.row) : undefined;
}

/** Text becomes a number only if it would be written back the same, so that `007` and `1.50` stay as they are. */
export function readsAsNumber(text: string): boolean {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text;
}

function scalarJson({ kind, text }: Value): string {
  return kind === Kind.String || (kind === Kind.Text && !readsAsNumber(text)) ? JSON.stringify(text) : text;
}

/** The value on one line, with no comments or spaces. Numbers and strings keep their spelling. */
export function compactJson(value: Value, depth = 0): string {
  checkDepth(depth);
  if (!isContainer(value)) {
    const span = jsonSpan(value);
    return span ? span.source.slice(span.start, span.end) : scalarJson(value);
  }
  const children = childrenOf(value);
  if (value.kind === Kind.Array) return `[${children.map((child) => compactJson(child, depth + 1)).join(',')}]`;
  return `{${children.map((child) => `${JSON.stringify(child.name)}:${compactJson(child, depth + 1)}`).join(',')}}`;
}

/** How much of `room` is left after writing the value on one line; negative if it does not fit. */
function roomAfter(value: Value, room: number): number {
  const span = jsonSpan(value) ?? jsonSpan(value.edit?.original);
  let left = room - (value.name?.length ?? 0) - 4;
  if (span) return span.end - span.start > left || hasBreak(spelling(span)) ? -1 : left - (span.end - span.start);
  if (!isContainer(value)) return left - value.text.length;
  for (const child of childrenOf(value)) {
    // Source items that are records read best one to a line.
    if (left < 0 || (child.item && isContainer(child))) return -1;
    left = roomAfter(child, left);
  }
  return left;
}

function spelling({ source, start, end }: Span): string {
  return source.slice(start, end);
}

function copySpan(out: Output, span: Span, style: Style): void {
  const text = spelling(span);
  if (!hasBreak(text)) return out.add(text);
  out.shifted(indentAt(span.source, span.start), style.indent, () => out.add(text.replace(/\r\n?|\n/g, style.eol)));
}

function printEdited(out: Output, value: Value, original: Value, span: Span, style: Style, depth: number): void {
  const rows = value.edit?.rows ?? [];
  const children = childrenOf(value);
  const layout = layoutOf(original, span);
  const isMultiline = hasBreak(spelling(span));
  const own = isMultiline
    ? { ...style, indent: indentAt(span.source, span.start), unit: style.unit || '  ' }
    : { ...style, unit: '' };
  const lastRow = Math.max(0, layout.starts.length - 1);
  const slots = rows.map((row) => (row < 0 ? lastRow : row)).sort((a, b) => a - b);
  const contents = {
    slots,
    entry: (at: number) => (children[at] === childrenOf(original)[rows[at]] ? rows[at] : children[at]),
    rowOf: (_: Value, at: number) => rows[at],
    print: (child: Value) => printItem(out, child, value.kind === Kind.Object, nested(own), depth + 1),
  };
  out.shifted(own.indent, style.indent, () =>
    writeBracketed(out, layout, gapsOf(layout, JSON_COMMENTS), contents, own),
  );
}

interface Children {
  readonly length: number;
  readonly isNamed: boolean;
  value(position: number): Value;
  placed?(position: number, start: number): void;
}

function printChildren(out: Output, children: Children, isInline: boolean, style: Style, depth: number): void {
  const inner = isInline ? style : nested(style);
  const newLine = inner.eol + inner.indent;
  let mustBreak = !isInline;
  out.add(children.isNamed ? '{' : '[');
  for (let position = 0; position < children.length; position++) {
    const child = children.value(position);
    const comments = commentsOf(child);
    if (mustBreak || comments?.above) out.add(newLine);
    else if (position > 0) out.add(style.space);
    if (comments?.above) out.add(comments.above.replace(/[ \t]*(?:\r\n?|\n)[ \t]*/g, newLine) + newLine);
    const start = out.length;
    printItem(out, child, children.isNamed, inner, depth + 1);
    children.placed?.(position, start);
    if (position < children.length - 1) out.add(',');
    if (comments?.after) out.add(` ${comments.after}`);
    mustBreak = !isInline || Boolean(comments?.after);
  }
  if (mustBreak && children.length > 0) out.add(style.eol + style.indent);
  out.add(children.isNamed ? '}' : ']');
}

function printValue(out: Output, value: Value, style: Style, depth: number): void {
  checkDepth(depth);
  const span = jsonSpan(value);
  if (span) return copySpan(out, span, style);
  if (!isContainer(value)) return out.add(scalarJson(value));
  const original = value.edit?.original;
  const originalSpan = jsonSpan(original);
  if (original && originalSpan) return printEdited(out, value, original, originalSpan, style, depth);

  const children = childrenOf(value);
  const isInline = style.unit === '' || (roomAfter(value, MAX_INLINE_WIDTH) >= 0 && !children.some(commentsOf));
  const isNamed = value.kind === Kind.Object;
  printChildren(out, { length: children.length, isNamed, value: (at) => children[at] }, isInline, style, depth);
}

/** Writes an element, or a member with its name. Whatever was JSON in the source is copied. */
export function printItem(out: Output, value: Value, isMember: boolean, style: Style, depth = 0): void {
  if (isMember) {
    const { label, name = '' } = value;
    out.add(label?.syntax === JSON_SYNTAX ? spelling(label) : `${JSON.stringify(name)}:${style.space}`);
  }
  printValue(out, value, style, depth);
}

export function printList(out: Output, list: List, style: Style): void {
  const children = {
    length: list.length,
    isNamed: list.isNamed,
    value: (position: number) => list.value(position),
    placed: (position: number, start: number) => out.placed(position, start),
  };
  printChildren(out, children, style.unit === '', style, 0);
}
