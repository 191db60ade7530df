import { checkDepth } from '../limits';
import { readsAsNumber } from '../text/characters';
import { childrenOf, isContainer, isNonFinite, Kind, spelling, type Value } from './value';

const NEEDS_ESCAPES = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;
/** What may be a comment, an escape or a trailing comma. JSON without these is made compact by dropping its spaces. */
const NEEDS_DECODING = /[/\\\ud800-\udfff]|,\s*[\]}]/;

export function needsEscapes(text: string): boolean {
  return NEEDS_ESCAPES.test(text);
}

export function scalarJson(value: Value): string {
  const { kind, text } = value;
  if (isNonFinite(value)) return JSON.stringify(text);
  const isBare = kind <= Kind.Number || (kind === Kind.Text && readsAsNumber(text));
  if (isBare) return text;
  return needsEscapes(text) ? JSON.stringify(text) : `"${text}"`;
}

/** The value on one line, with no comments or spaces. Numbers and strings keep their spelling. */
export function compactJson(value: Value, depth = 0): string {
  checkDepth(depth);
  if (!isContainer(value)) return value.span?.syntax.isJson ? spelling(value.span) : scalarJson(value);
  const source = value.span?.syntax.isJson && !value.children ? spelling(value.span) : undefined;
  if (source !== undefined && !NEEDS_DECODING.test(source)) return source.replace(/("[^"]*")|\s+/g, '$1');
  const children = childrenOf(value);
  if (value.kind === Kind.Array) return `[${children.map((child) => compactJson(child, depth + 1)).join(',')}]`;
  return `{${children.map((child) => `${JSON.stringify(child.name)}:${compactJson(child, depth + 1)}`).join(',')}}`;
}

/** A value for a format without types or nesting: a scalar's text, nothing for null, JSON for the rest. */
export function flatText(value: Value): string {
  if (isContainer(value)) return compactJson(value);
  return value.kind === Kind.Null ? '' : value.text;
}
