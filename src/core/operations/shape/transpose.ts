import { checkResultSize } from '../../limits';
import { arrayOf, embedded, named, objectOf } from '../../model/construct';
import { cellsUnder, fieldNamesOf, headerCell } from '../../model/fieldNames';
import { List } from '../../model/list';
import { childrenOf, glanceAtChildren, Kind, NULL, originsOf, partsOrSelf, type Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { itemError } from '../records';

/** Lower than for other results, because every cell must be decoded before the first row can be written. */
const MAX_CELLS = 10_000_000;
/** A member or an element takes more memory than a cell of a table does. */
const MAX_OTHER_VALUES = 3_000_000;

/** Records become one object of columns. */
function columnsByName(list: List, items: readonly Value[]): List {
  const stray = items.find((item) => item.kind !== Kind.Object);
  if (stray) throw itemError(stray, 'this item is not a record, though others are.');
  const names = fieldNamesOf(list);
  checkResultSize(names.length * items.length, MAX_CELLS);
  const rows = items.map((item) => new Map(childrenOf(item).map((member) => [member.name, member])));
  const columnOf = (name: string): Value =>
    (list.isNamed ? objectOf : arrayOf)(rows.map((row, at) => named(items[at].name, row.get(name) ?? NULL)));
  return List.build(names.length, (at) => named(names[at], columnOf(names[at])), { isNamed: true });
}

/** Whether the field names become the first column. They do not for records made from lines, which have no header. */
function hasHeader(list: List): boolean {
  if (list.source.fields) return true;
  const origin = originsOf(list.value(0)).at(0);
  return origin?.collection.value(origin.row).kind !== Kind.Text;
}

export const transpose = defineOperation({
  id: 'transpose',
  title: 'Transpose Rows and Columns',
  family: 'shape',
  help: "Turns rows into columns; a table's header becomes its first column. Records become an object of columns, and back.",
  resultName: 'transposed',
  opensNewDocument: true,
  reshapes: true,
  options: {},
  example: { format: 'csv', text: 'k,v\na,1\nb,2', result: 'k,a,b\nv,1,2' },
  summary: gave('Made', 'row'),
  run(list, _, { canNestLists }) {
    let cellCount = 0;
    for (let position = 0; position < list.length; position++)
      cellCount += glanceAtChildren(list.value(position)).length;
    checkResultSize(cellCount, list.length > 0 && list.value(0).isRow ? MAX_CELLS : MAX_OTHER_VALUES);
    const items = list.values();
    const hasRecords = items.some((item) => item.kind === Kind.Object);
    // A format that cannot nest values writes records as rows, so they are transposed as rows.
    const areFlat = !canNestLists && !list.isNamed && (hasRecords || list.source.fields !== undefined);
    const isRow = areFlat || items.some((item) => item.isRow);
    if (!isRow && hasRecords) return columnsByName(list, items);
    const fields = isRow ? fieldNamesOf(list) : (list.source.fields ?? []);
    const header = fields.length > 0 && hasHeader(list) ? [fields.map((name) => headerCell([list], name))] : [];
    const rows = [...header, ...items.map(isRow ? cellsUnder(fields) : partsOrSelf)];
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
    checkResultSize(width * rows.length, MAX_CELLS);
    const build = (column: number): Value => {
      const cells = rows.map((row, at) => embedded(list.isNamed ? items[at].name : undefined, row.at(column) ?? NULL));
      return { ...(list.isNamed ? objectOf : arrayOf)(cells), isRow };
    };
    return List.build(width, build, { fields: isRow ? [] : undefined });
  },
});
