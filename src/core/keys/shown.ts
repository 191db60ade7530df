import { samplePositions } from '../algorithms/indexes';
import { columnOf, type Column } from '../model/column';
import { altered, textValue } from '../model/construct';
import type { List } from '../model/list';
import { childrenOf, isContainer, spelling, type Syntax, type Value } from '../model/value';
import { keyOf } from './extract';
import type { Key } from './key';

/** Only a row, or a record that an operation built, can have parts in another syntax than its own. */
function mayMixSyntaxes(value: Value): boolean {
  return isContainer(value) && (value.isRow === true || !value.span);
}

function isMarkup({ span }: Value): boolean {
  return span?.syntax.display !== undefined;
}

function hasMarkup(item: Value): boolean {
  return mayMixSyntaxes(item) ? childrenOf(item).some(isMarkup) : isMarkup(item);
}

/**
 * The keys to sort by. Markup is replaced by the text that a reader sees, so that `[Pear](p.md)` goes under P. Equality
 * must not use these keys, since two links can show the same text. Patterns, expressions, `ranks` and the order
 * `codepoint` use the text as it is written.
 */
export function shownKeys(list: List, key: Key, written: Column): Column {
  if (key.pattern || key.expr || key.as === 'codepoint') return written;
  if (!samplePositions(list.length, 3).some((position) => hasMarkup(list.value(position)))) return written;
  const direct = key.ranks ? undefined : list.shortcuts?.column?.(key.field, list.rows, true);
  if (direct) return { ...written, ...direct };

  const displays = new Map<Syntax, Map<string, (markup: string) => string>>();
  const shown = (value: Value): Value => {
    if (mayMixSyntaxes(value)) return altered(value, { children: childrenOf(value).map(shown) });
    const { span, text } = value;
    if (!span?.syntax.display || key.ranks?.some((rank) => text.startsWith(rank))) return value;
    const bySource = displays.get(span.syntax) ?? new Map<string, (markup: string) => string>();
    const display = bySource.get(span.source) ?? span.syntax.display(span.source);
    displays.set(span.syntax, bySource.set(span.source, display));
    return { ...textValue(display(spelling(span)) || text), name: value.name };
  };
  const column = columnOf(list.length, (position) => {
    const value = keyOf(list.value(position), key);
    return value && shown(value);
  });
  return { ...written, ...column };
}
