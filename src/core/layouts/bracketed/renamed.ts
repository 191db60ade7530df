import { stringValue } from '../../model/construct';
import { spelling, type Span, type Value } from '../../model/value';

/** The part of a notation that writes a name. */
interface NameSpelling {
  readonly syntax: Span['syntax'];
  scalar(value: Value): string;
  bareName?(name: string, oldName: string): string | undefined;
}

const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.|'')*')/;

/**
 * The label of a member with another name in it. The kind of quotes stays, as does all between the name and the value:
 * `'a' : ` becomes `'b' : `. It gives nothing if the label is of no known form.
 */
export function renamedLabel(
  { label, name: oldName = '' }: Value,
  name: string,
  notation: NameSpelling,
): string | undefined {
  if (label?.syntax !== notation.syntax) return undefined;
  const old = spelling(label);
  const quotedName = QUOTED.exec(old)?.[0];
  if (quotedName === undefined) {
    const bare = old.startsWith(oldName) && oldName !== '' ? notation.bareName?.(name, oldName) : undefined;
    return bare === undefined ? undefined : bare + old.slice(oldName.length);
  }
  const staysSingle = old.startsWith("'") && !/['\\\p{C}\u2028\u2029]/u.test(name);
  return (staysSingle ? `'${name}'` : notation.scalar(stringValue(name))) + old.slice(quotedName.length);
}
