import { checkDepth } from '../limits';
import { readsAsNumber } from '../text/characters';
import { childrenOf, isContainer, isNonFinite, Kind, spelling, type Value } from './value';

export function scalarJson(value: Value): string {
  const { kind, text } = value;
  if (isNonFinite(value)) return JSON.stringify(text);
  const isBare = kind <= Kind.Number || (kind === Kind.Text && readsAsNumber(text));
  return isBare ? text : JSON.stringify(text);
}

/** The value on one line, with no comments or spaces. Numbers and strings keep their spelling. */
export function compactJson(value: Value, depth = 0): string {
  checkDepth(depth);
  if (!isContainer(value)) return value.span?.syntax.isJson ? spelling(value.span) : scalarJson(value);
  const children = childrenOf(value);
  if (value.kind === Kind.Array) return `[${children.map((child) => compactJson(child, depth + 1)).join(',')}]`;
  return `{${children.map((child) => `${JSON.stringify(child.name)}:${compactJson(child, depth + 1)}`).join(',')}}`;
}

/** A value for a format without types or nesting: a scalar's text, nothing for null, JSON for the rest. */
export function flatText(value: Value): string {
  if (isContainer(value)) return compactJson(value);
  return value.kind === Kind.Null ? '' : value.text;
}
