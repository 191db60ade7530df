import { scalarJson } from '../../model/jsonText';
import { glanceAtChildren, isContainer, Kind, type Value } from '../../model/value';

const MAX_LENGTH = 500;

/** A container with more text than this is not decoded. Its beginning is shown as the source writes it. */
const MAX_DECODED_LENGTH = 10_000;

/** A text on one line, and cut short if it is very long. */
export function oneLine(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return short.replace(/\r\n?|\n/g, '↵');
}

/** Like JSON, but it stops soon after `room` characters, however large the value is. */
function compactText(value: Value, room: number): string {
  const { kind, text, span, items } = value;
  if (!isContainer(value)) return kind === Kind.Code ? text : scalarJson({ kind, text: text.slice(0, MAX_LENGTH) });
  if (span && span.end - span.start > MAX_DECODED_LENGTH)
    return span.source.slice(span.start, span.start + MAX_DECODED_LENGTH).replace(/\s+/g, ' ');
  const children = items && !value.children ? undefined : glanceAtChildren(value);
  const count = (children ?? items)?.length ?? 0;
  let written = kind === Kind.Array ? '[' : '{';
  for (let at = 0; at < count && written.length <= room; at++) {
    const child = children?.[at] ?? items?.value(at);
    if (at > 0) written += ', ';
    if (kind === Kind.Object && child?.name !== undefined) written += `${child.name}: `;
    if (child) written += compactText(child, room - written.length);
  }
  return written + (kind === Kind.Array ? ']' : '}');
}

/** What a cell shows of a value. */
export function cellText(value: Value): string {
  return oneLine(isContainer(value) ? compactText(value, MAX_LENGTH) : value.text);
}
