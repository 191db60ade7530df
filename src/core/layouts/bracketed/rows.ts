import { needsEscapes } from '../../model/jsonText';
import type { List } from '../../model/list';
import type { Output, Style } from '../../model/output';
import { Kind, type Value } from '../../model/value';

export interface RowPrinter {
  /** Moves to the item at a position. It returns false if that item must be decoded instead. */
  read(position: number): boolean;
  write(style: Style): void;
}

/** Writes the rows of a table as JSON objects of one line each, straight from the spans of their cells. */
export function rowPrinter(
  out: Output,
  list: List,
  space: string,
  serialize: (scalar: Value) => string,
): RowPrinter | undefined {
  const reader = list.records();
  if (!reader?.isRow || reader.names.length === 0) return undefined;
  const { fields } = reader;
  // All that stands between two values is one piece. It has four forms, as either value may be in quotes or not.
  const leads = reader.names.map((name, at) => {
    const lead = `${at === 0 ? '{' : `,${space}`}${JSON.stringify(name)}:${space}`;
    return [lead, `${lead}"`, `"${lead}`, `"${lead}"`];
  });
  return {
    // A field that came from JSON keeps its spelling, which the printer sees to.
    read: (position) =>
      reader.read(position) &&
      fields.every(({ value }) => !value || (value.kind < Kind.Array && !value.span?.syntax.isJson)),
    write() {
      let wasQuoted = 0;
      for (let at = 0; at < fields.length; at++) {
        const field = fields[at];
        const { value, text } = field;
        const isBare = !value && (field.kind === Kind.Number || field.readsAsNumber);
        const isQuoted = Number(!value && !isBare && !needsEscapes(text));
        out.add(leads[at][2 * wasQuoted + isQuoted]);
        out.add(isBare || isQuoted ? text : serialize(field.toValue()));
        wasQuoted = isQuoted;
      }
      out.add(wasQuoted ? '"}' : '}');
    },
  };
}
