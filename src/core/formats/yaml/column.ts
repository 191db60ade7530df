import { ColumnBuilder, type Column } from '../../model/column';
import { fieldOf, type Field } from '../../model/field';
import type { ItemSource } from '../../model/list';
import { Kind } from '../../model/value';
import { JSON_NUMBER } from '../../text/characters';
import { NodeForm, type EntryTable } from './entryTable';
import { MAY_BE_TYPED, type ScannedCollection } from './nodes';

const UNSURE = -1;

function isQuoted({ text }: EntryTable, at: number): boolean {
  return text[at] === '"' || text[at] === "'";
}

/** The last member of that name in an entry's value, without decoding any other. A `<<` may still supply one that it lacks. */
function findMember(table: EntryTable, entry: number, name: string): number {
  const form = table.form(entry);
  if (form !== NodeForm.BlockMapping && form !== NodeForm.FlowMapping) return UNSURE;
  let found = UNSURE;
  for (let member = entry + 1; member < table.next(entry); member = table.next(member)) {
    const head = table.head(member);
    if (isQuoted(table, head)) return UNSURE;
    if (table.keyEnd(member) - head === name.length && table.text.startsWith(name, head)) found = member;
  }
  return found;
}

/** Sets the key to an entry's value, if that is a text or a number that needs no decoding. */
function trySpan(builder: ColumnBuilder, position: number, table: EntryTable, entry: number): boolean {
  const [form, start, end] = [table.form(entry), table.start(entry), table.end(entry)];
  if (form > NodeForm.Quoted) return false;
  const rawText = table.text.slice(start, end);
  if (form === NodeForm.Quoted) {
    if (/\\|''/.test(rawText)) return false;
    builder.setSpan(position, Kind.String, start + 1, end - 1);
  } else if (JSON_NUMBER.test(rawText)) builder.setSpan(position, Kind.Number, start, end);
  else if (MAY_BE_TYPED.test(rawText)) return false;
  else builder.setSpan(position, Kind.String, start, end);
  return true;
}

/** The keys of a scanned collection's items, read straight from the text where they can be. */
export function scannedColumn(
  items: ItemSource,
  { table, children }: ScannedCollection,
  field: Field | undefined,
  rows: Uint32Array,
): Column | undefined {
  if (typeof field === 'number' || (field ? field.name === '<<' : items.isNamed)) return undefined;
  const builder = new ColumnBuilder(rows.length, table.text);
  rows.forEach((row, position) => {
    const entry = field ? findMember(table, children[row], field.name) : children[row];
    if (entry !== UNSURE && trySpan(builder, position, table, entry)) return;
    builder.set(position, field ? fieldOf(items.value(row), field) : items.value(row));
  });
  return builder.finish();
}
