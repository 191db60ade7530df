// Reads the fields of JSON records straight from the text. Only containers and texts with escapes are decoded.
import type { KeyNumbers } from '../../algorithms/keyNumbers';
import type { Collection } from '../../model/collection';
import { ColumnBuilder, type Column } from '../../model/column';
import { fieldOf, type Field } from '../../model/field';
import type { Shortcuts } from '../../model/list';
import { FieldSpan, type RecordReader } from '../../model/records';
import { Kind, type Value } from '../../model/value';
import { decodeElement, decodeMember, JSON_SYNTAX, kindOf } from './decode';
import { jsonEqualityIds } from './equality';
import type { RecordIndex, RecordShape } from './recordIndex';

/** A reader clears every field whenever the shape changes, which is slow if each record has few of very many names. */
const MAX_READER_FIELDS = 500;

/** Makes a function that works something out once for each shape. */
function byShape<T>(compute: (shape: RecordShape) => T): (shape: RecordShape) => T {
  const known: (T | undefined)[] = [];
  return (shape) => (known[shape.id] ??= compute(shape));
}

export class JsonFields implements Shortcuts {
  private knownToHaveEscapes?: boolean;

  constructor(
    private readonly items: Collection,
    private readonly index: RecordIndex,
    /** An item of JSON Lines may have spaces around its value, so it cannot be read straight from the text as a member can. */
    private readonly layout = { hasSpacesAround: false },
  ) {}

  /** Of a repeated name only the last counts, which takes decoding. The notes tell whether there is one. */
  equalityIds(rows: Uint32Array): KeyNumbers | undefined {
    return this.items.notes?.length ? undefined : jsonEqualityIds(this.items, rows);
  }

  private get hasEscapes(): boolean {
    const { text, start, end } = this.items;
    return (this.knownToHaveEscapes ??= text.slice(start, end).includes('\\'));
  }

  private point(field: FieldSpan, start: number, end: number): void {
    const { text } = this.index;
    const kind = kindOf(text[start]);
    field.point(kind, text, JSON_SYNTAX, start, end, Number(kind === Kind.String));
    const isEscaped = kind === Kind.String && this.hasEscapes && field.text.includes('\\');
    if (isEscaped || kind >= Kind.Array) field.value = decodeElement(text, start, end);
  }

  private wholeColumn(rows: Uint32Array): Column {
    const builder = new ColumnBuilder(rows.length, this.index.text);
    const span = new FieldSpan();
    rows.forEach((row, position) => {
      this.point(span, this.items.starts[row], this.items.ends[row]);
      builder.setField(position, span);
    });
    return builder.finish();
  }

  column(field: Field | undefined, rows: Uint32Array): Column | undefined {
    if (field === undefined) return this.layout.hasSpacesAround ? undefined : this.wholeColumn(rows);
    if (typeof field === 'number') return undefined;
    const { index } = this;
    const builder = new ColumnBuilder(rows.length, index.text);
    const span = new FieldSpan();
    const placeIn = placesOf(field.name);
    const decode = this.fieldReader(field);
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      const shape = index.shapeOf(row);
      const place = shape ? placeIn(shape) : -1;
      if (shape && place >= 0) {
        this.point(span, index.start(row, place, shape.members[place]), index.end(row, place));
        builder.setField(position, span);
      } else builder.set(position, decode(row));
    }
    return builder.finish();
  }

  fieldReader(field: Field): (row: number) => Value | undefined {
    const { index, items } = this;
    if (typeof field === 'number') return (row) => fieldOf(items.value(row), field);
    const { name, path } = field;
    const first = path?.[0];
    const [placeOfName, placeOfPath] = [placesOf(name), typeof first === 'string' ? placesOf(first) : undefined];
    const memberAt = (row: number, { members }: RecordShape, place: number): Value => {
      const start = index.start(row, place, members[place]) - members[place].labelLength;
      return decodeMember(index.text, start, index.end(row, place));
    };
    return (row) => {
      const shape = index.shapeOf(row);
      if (shape && placeOfName(shape) >= 0) return memberAt(row, shape, placeOfName(shape));
      if (shape && !path) return undefined;
      if (!shape || !placeOfPath) return fieldOf(items.value(row), field);
      // Only the member that the path starts with is decoded.
      const children = placeOfPath(shape) < 0 ? [] : [memberAt(row, shape, placeOfPath(shape))];
      return fieldOf({ kind: Kind.Object, text: '', children }, field);
    };
  }

  memberNames(rows: Uint32Array): string[] | undefined {
    const shapes = new Set<RecordShape>();
    let previous: RecordShape | undefined;
    for (const row of rows) {
      const shape = this.index.shapeOf(row);
      if (!shape) return undefined;
      if (shape !== previous) shapes.add((previous = shape));
    }
    return [...new Set([...shapes].flatMap(({ members }) => members.map(({ name }) => name)))];
  }

  records(): RecordReader | undefined {
    const { index } = this;
    const byName = new Map(index.shapes.flatMap((shape) => (shape?.last ? [[shape.last.name, new FieldSpan()]] : [])));
    if (byName.size > MAX_READER_FIELDS) return undefined;
    const fields = [...byName.values()];
    const fieldsIn = byShape(({ members }) => [...new Set(members.flatMap(({ name }) => byName.get(name) ?? []))]);
    let previous: RecordShape | undefined;
    const read = (row: number): boolean => {
      const shape = index.shapeOf(row);
      if (!shape) return false;
      const { members } = shape;
      const own = fieldsIn(shape);
      // A record that has one name twice is left to the decoder.
      if (own.length < members.length) return false;
      if (shape !== previous) for (const field of fields) field.hold(undefined);
      previous = shape;
      for (let place = 0; place < own.length; place++)
        this.point(own[place], index.start(row, place, members[place]), index.end(row, place));
      return true;
    };
    return { names: [...byName.keys()], fields, isRow: false, read };
  }
}

/** JSON parsers agree that the last of two equal names wins. */
function placesOf(name: string): (shape: RecordShape) => number {
  return byShape(({ members }) => members.findLastIndex((member) => member.name === name));
}
