import { ColumnBuilder, columnOf, type Column } from '../../model/column';
import { textValue } from '../../model/construct';
import { fieldOf, type Field } from '../../model/field';
import type { ItemSource } from '../../model/list';
import { isContainer, Kind } from '../../model/value';
import type { Spans } from '../../text/spans';
import { equalityTextOf } from '../../types/equality';
import { decodeElement, kindOf } from './decode';
import { CLOSE_OBJECT, OPEN_OBJECT, skipColon, skipSeparator, skipString, skipTrivia, skipValue } from './scan';

const ABSENT = -1;
const UNSURE = -2;

function hasEscape(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 92) return true;
  return false;
}

/** Where the value of an object's last member of that name starts, without decoding any other. */
function findMember(text: string, open: number, name: string): number {
  if (text.charCodeAt(open) !== OPEN_OBJECT) return UNSURE;
  let found = ABSENT;
  for (let at = skipTrivia(text, open + 1); text.charCodeAt(at) !== CLOSE_OBJECT;) {
    const nameEnd = skipString(text, at);
    const length = nameEnd - at - 2;
    if (length >= name.length && hasEscape(text, at, nameEnd)) return UNSURE;
    const valueStart = skipColon(text, nameEnd);
    if (length === name.length && text.startsWith(name, at + 1)) found = valueStart;
    at = skipSeparator(text, skipValue(text, valueStart), CLOSE_OBJECT);
  }
  return found;
}

/** The keys of a list's elements, read straight from the text. Only containers and texts with escapes are decoded. */
export function jsonColumn(
  items: ItemSource & Spans & { text: string },
  field: Field | undefined,
  rows: Uint32Array,
): Column | undefined {
  if (typeof field === 'number' || items.isNamed) return undefined;
  const { text, starts } = items;
  const builder = new ColumnBuilder(rows.length, text);
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    const start = field ? findMember(text, starts[row], field.name) : starts[row];
    if (field && start < 0) {
      if (start === UNSURE || field.path) builder.set(position, fieldOf(items.value(row), field));
      continue;
    }
    const kind = kindOf(text[start]);
    const end = field ? skipValue(text, start) : items.ends[row];
    if (kind < Kind.String) builder.setSpan(position, kind, start, end);
    else if (kind === Kind.String && !hasEscape(text, start, end)) builder.setSpan(position, kind, start + 1, end - 1);
    else builder.set(position, decodeElement(text, start, end));
  }
  return builder.finish();
}

/**
 * The texts by which whole records are compared. It gives nothing for plain values, which `jsonColumn` reads faster.
 */
export function jsonEqualityTexts(items: ItemSource, rows: Uint32Array): Column | undefined {
  if (items.isNamed || rows.length === 0 || !isContainer(items.value(rows[0]))) return undefined;
  return columnOf(rows.length, (position) => textValue(equalityTextOf(items.value(rows[position]))));
}
