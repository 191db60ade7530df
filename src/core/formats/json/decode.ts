import { Kind, type Origin, type Span, type Syntax, type Value } from '../../model/value';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  isOpener,
  OPEN_OBJECT,
  scanContainer,
  skipColon,
  skipScalar,
  skipString,
  skipTrivia,
  skipValue,
} from './scan';

export const JSON_SYNTAX: Syntax = { isJson: true, children: decodeChildren, elements: findElements };

/** The kind of the valid value that starts with this character. */
export function kindOf(first: string): Kind {
  switch (first) {
    case '"':
      return Kind.String;
    case '{':
      return Kind.Object;
    case '[':
      return Kind.Array;
    case 'n':
      return Kind.Null;
    case 't':
    case 'f':
      return Kind.Boolean;
    default:
      return Kind.Number;
  }
}

export function decodeString(source: string, start: number, end: number): string {
  const inside = source.slice(start + 1, end - 1);
  return inside.includes('\\') ? (JSON.parse(source.slice(start, end)) as string) : inside;
}

interface OpenValue extends Value {
  readonly span: Span & { end: number };
  children?: Value[];
}

/** Decodes the element or member at `from`. A container's end must be filled in by the caller. */
function decodeHead(source: string, from: number, role: 'element' | 'member', item?: Origin): OpenValue {
  const isMember = role === 'member';
  const nameEnd = isMember ? skipString(source, from) : from;
  const start = isMember ? skipColon(source, nameEnd) : from;
  const kind = kindOf(source[start]);
  const end = kind >= Kind.Array ? start : skipScalar(source, start);
  return {
    kind,
    text: kind === Kind.String ? decodeString(source, start, end) : source.slice(start, end),
    name: isMember ? decodeString(source, from, nameEnd) : undefined,
    label: isMember ? { syntax: JSON_SYNTAX, source, start: from, end: start } : undefined,
    span: { syntax: JSON_SYNTAX, source, start, end },
    children: undefined,
    item,
  };
}

/** Decodes a value that the scanner has checked. Its children are decoded when they are first asked for. */
export function decodeElement(source: string, start: number, end: number, item?: Origin): Value {
  const value = decodeHead(source, start, 'element', item);
  value.span.end = end;
  return value;
}

/** As `decodeElement`, for a name and the value that follows it. */
export function decodeMember(source: string, start: number, end: number, item?: Origin): Value {
  const value = decodeHead(source, start, 'member', item);
  value.span.end = end;
  return value;
}

function findElements({ source, start }: Span): { length: number; valueAt: (position: number) => Value } {
  const { starts, ends } = scanContainer(source, start, (at) => skipValue(source, at));
  return { length: starts.length, valueAt: (position) => decodeElement(source, starts[position], ends[position]) };
}

// All levels are decoded in one pass: level by level, a deep tree would be scanned once for each level.
function decodeChildren({ source, start }: Span): Value[] {
  const children: Value[] = [];
  const open: OpenValue[] = [];
  for (let at = skipTrivia(source, start + 1); ; at = skipTrivia(source, at)) {
    const code = source.charCodeAt(at);
    if (code === COMMA) {
      at++;
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      const closed = open.pop();
      if (!closed) return children;
      closed.span.end = ++at;
    } else {
      const parent = open.at(-1);
      const isInObject = source.charCodeAt(parent?.span.start ?? start) === OPEN_OBJECT;
      const child = decodeHead(source, at, isInObject ? 'member' : 'element');
      (parent?.children ?? children).push(child);
      at = child.span.end;
      if (isOpener(source.charCodeAt(child.span.start))) {
        child.children = [];
        open.push(child);
        at++;
      }
    }
  }
}
