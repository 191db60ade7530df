import type { Quoting } from '../../model/collection';
import { flatText } from '../../model/jsonText';
import { effectiveChildrenOf } from '../../model/members';
import { childrenOf, isContainer, isNonFinite, Kind, type Value } from '../../model/value';
import { readsAsNumber } from '../../text/characters';
import { inlineText } from './inline';

/** With the escapes of JSON, but for the quotes: `o'c` becomes `'o\'c'`. */
function singleQuoted(text: string): string {
  const inside = JSON.stringify(text).slice(1, -1);
  return `'${inside.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

function sqlScalar(value: Value): string {
  const { kind, text } = value;
  if (kind <= Kind.Boolean) return text.toUpperCase();
  const isNumber = kind === Kind.Number ? !isNonFinite(value) : kind === Kind.Text && readsAsNumber(text);
  return isNumber ? text : `'${flatText(value).replaceAll("'", "''")}'`;
}

/** An item of a list within a line. In SQL, a record is a tuple such as `(1, 'a')`. */
export function quotedItem(value: Value, quote: Quoting, separator: string): string {
  if (quote === 'auto') return inlineText(value, separator);
  if (value.isRow && childrenOf(value).length === 1) return quotedItem(childrenOf(value)[0], quote, separator);
  if (quote === 'sql')
    return isContainer(value) ? `(${effectiveChildrenOf(value).map(sqlScalar).join(', ')})` : sqlScalar(value);
  if (value.kind === Kind.Null) return value.text;
  const text = flatText(value);
  if (quote === 'none') return text;
  return quote === 'single' ? singleQuoted(text) : JSON.stringify(text);
}
