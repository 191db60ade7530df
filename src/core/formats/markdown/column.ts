import { ColumnBuilder, type Column } from '../../model/column';
import { Kind } from '../../model/value';
import type { Range } from '../../text/lines';

/** The keys that `decode` makes of one range in each row. A key that stands in its range as it is stays a span of the text. */
export function decodedColumn(
  text: string,
  rows: Uint32Array,
  rangeIn: (row: number) => Range | undefined,
  decode: (markdown: string, row: number) => string,
): Column {
  const builder = new ColumnBuilder(rows.length, text);
  for (let position = 0; position < rows.length; position++) {
    const range = rangeIn(rows[position]);
    if (!range) continue;
    const markdown = text.slice(range.start, range.end);
    const key = decode(markdown, rows[position]);
    const offset = key === markdown ? 0 : markdown.indexOf(key);
    if (offset < 0) builder.setText(position, Kind.Text, key);
    else builder.setSpan(position, Kind.Text, range.start + offset, range.start + offset + key.length);
  }
  return builder.finish();
}
