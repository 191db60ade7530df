import { checkDepth } from '../../limits';
import { childrenOf, isContainer, isNonFinite, Kind, spelling, type Value } from '../../model/value';
import { readsAsNumber } from '../../text/numerals';
import type { Notation } from '../bracketed/print';
import { JSON_SYNTAX } from './decode';

export function scalarJson(value: Value): string {
  const { kind, text } = value;
  if (isNonFinite(value)) return JSON.stringify(text);
  const isBare = kind <= Kind.Number || (kind === Kind.Text && readsAsNumber(text));
  return isBare ? text : JSON.stringify(text);
}

export const JSON_NOTATION: Notation = {
  syntax: JSON_SYNTAX,
  comments: { pattern: /\/\/[^\r\n]*|\/\*[^]*?\*\//g },
  scalar: scalarJson,
};

/** The value on one line, with no comments or spaces. Numbers and strings keep their spelling. */
export function compactJson(value: Value, depth = 0): string {
  checkDepth(depth);
  if (!isContainer(value)) return value.span?.syntax === JSON_SYNTAX ? spelling(value.span) : scalarJson(value);
  const children = childrenOf(value);
  if (value.kind === Kind.Array) return `[${children.map((child) => compactJson(child, depth + 1)).join(',')}]`;
  return `{${children.map((child) => `${JSON.stringify(child.name)}:${compactJson(child, depth + 1)}`).join(',')}}`;
}

/** A value for a format without types or nesting: a scalar's text, nothing for null, JSON for the rest. */
export function flatText(value: Value): string {
  if (isContainer(value)) return compactJson(value);
  return value.kind === Kind.Null ? '' : value.text;
}
