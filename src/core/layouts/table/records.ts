import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import { FieldSpan } from '../../model/records';
import { Kind } from '../../model/value';
import type { CellSerializer } from './cells';

/**
 * Makes a function that writes the item at a position as a row, straight from the spans of its fields. That function
 * returns false for an item that must be decoded.
 */
export function recordWriter(
  out: Output,
  serializer: CellSerializer,
  list: List,
  columns: readonly string[],
): ((position: number) => boolean) | undefined {
  const { rowSeparator: separator, cellSyntax } = serializer.dialect;
  // A lone cell may need quotes to stay a row.
  const reader = columns.length > 1 ? list.records() : undefined;
  if (separator === undefined || !reader) return undefined;
  const { names } = reader;
  if (reader.isRow && (names.length !== columns.length || names.some((name, at) => name !== columns[at])))
    return undefined;
  const byName = new Map(names.map((name, at) => [name, reader.fields[at]]));
  const fields = columns.map((name) => byName.get(name) ?? new FieldSpan());
  return (position) => {
    if (!reader.read(position)) return false;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      const { source, start, end } = field;
      if (field.syntax === cellSyntax) {
        // Copying the source's own separator lets the output join neighbouring cells into one piece.
        const takesSeparator = at > 0 && start > 0 && source[start - 1] === separator;
        if (at > 0 && !takesSeparator) out.add(separator);
        out.copy(source, takesSeparator ? start - 1 : start, end);
      } else {
        if (at > 0) out.add(separator);
        if (serializer.isCopied(field)) out.copy(source, start + field.quotes, end - field.quotes);
        else if (field.kind !== Kind.Missing) out.add(serializer.serialize(field.toValue()));
      }
    }
    return true;
  };
}
