import type { List } from '../../model/list';
import { Kind, type Value } from '../../model/value';

/**
 * Makes a function that spells a row of a table as a JSON object on one line, straight from the spans of its cells. That
 * function gives nothing for an item that must be decoded.
 */
export function rowSpeller(
  list: List,
  space: string,
  spell: (scalar: Value) => string,
): ((position: number) => string | undefined) | undefined {
  const reader = list.records();
  if (!reader?.isRow || reader.names.length === 0) return undefined;
  const { fields } = reader;
  // The places between the names are filled anew for each row.
  const pieces = [
    ...reader.names.flatMap((name, at) => [`${at === 0 ? '{' : `,${space}`}${JSON.stringify(name)}:${space}`, '']),
    '}',
  ];
  return (position) => {
    if (!reader.read(position)) return undefined;
    for (let at = 0; at < fields.length; at++) {
      const { kind, value, text } = fields[at];
      // A field that came from JSON keeps its spelling, which the printer sees to.
      if (kind >= Kind.Array || value?.span?.syntax.isJson) return undefined;
      pieces[2 * at + 1] = spell(value ?? { kind, text });
    }
    return pieces.join('');
  };
}
