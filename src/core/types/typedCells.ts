// Cells and lines have no type, but JSON and YAML need one. Each column gets one for all of its cells.
import { cached } from '../algorithms/cached';
import { checkDepth } from '../limits';
import { altered } from '../model/construct';
import { listIn, type List } from '../model/list';
import type { Notes } from '../model/notes';
import type { FieldSpan, RecordReader } from '../model/records';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../model/value';
import { JSON_NUMBER, MAX_EXACT_DIGITS, readsAsNumber } from '../text/characters';
import { quoted } from '../text/phrases';
import { noteDecimalMark } from './assumptions';
import { parseNumber, type DecimalMark } from './numbers';
import { isPlaceholder } from './words';

/** The name of the column that the items themselves form. No header starts with this character, so it cannot clash. */
const ITEMS = '\0';

/** Whether a double would turn a number into an infinity or into zero. Such a cell is more likely an id, as `12e4567` is. */
function isBeyondDoubles(text: string): boolean {
  const number = Number(text);
  return number === 0 ? /^[^eE]*[1-9]/.test(text) : !Number.isFinite(number);
}

/** The decimal mark that the user named, or `unsure` for a table whose points may separate thousands. */
type CellMark = DecimalMark | 'unsure' | undefined;

/** What the cells of one column hold. */
class TypeTally {
  private hasNumbers = false;
  private hasWords = false;
  private hasEmpty = false;
  /**
   * Without knowing its column, a writer takes `1.5` for a number (a usual one), but `1.50` for a string (an unusual
   * one).
   */
  private hasUsualNumber = false;
  private hasUnusualNumber = false;
  private placeholder?: string;
  private beyondDoubles?: string;
  private longInteger?: string;
  /** A number such as `1.200`, which the user may mean as 1200. */
  private ambiguousNumber?: string;
  /** Whether a number's text may change, because the user named its decimal mark. */
  readonly rewritesNumbers: boolean;

  constructor(private readonly mark: CellMark) {
    this.rewritesNumbers = mark !== undefined && mark !== 'unsure';
  }

  /** A cell as JSON writes its number, if it is one. With a decimal comma, `1.200,50` gives `1200.50`. */
  numberIn(cell: string): string | undefined {
    const { mark } = this;
    const isNamed = mark === 'point' || mark === 'comma';
    const text = isNamed ? cell.replaceAll(mark === 'comma' ? '.' : ',', '').replace(',', '.') : cell;
    return JSON_NUMBER.test(text) && (!isNamed || parseNumber(cell, mark)) ? text : undefined;
  }

  add(kind: Kind, cell: string): void {
    if (kind === Kind.Number) this.hasNumbers = true;
    if (kind === Kind.String) this.hasWords = true;
    if (kind !== Kind.Text || (this.hasWords && this.hasUsualNumber)) return;
    const text = this.numberIn(cell);
    if (cell === '') {
      this.hasEmpty = true;
    } else if (text !== undefined) {
      if (this.mark === 'unsure' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) this.ambiguousNumber ??= text;
      this.hasNumbers = true;
      if (readsAsNumber(text)) this.hasUsualNumber = true;
      else if (isBeyondDoubles(text)) this.beyondDoubles ??= text;
      else this.hasUnusualNumber = true;
      if (text.length > MAX_EXACT_DIGITS && /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)))
        this.longInteger ??= text;
    } else if (!this.hasWords && isPlaceholder(cell)) this.placeholder ??= cell;
    else this.hasWords = true;
  }

  /** As `add`, but it makes no string for the cells that tell nothing new. */
  addSpan(field: FieldSpan): void {
    const isUsual = field.kind === Kind.Text && field.readsAsNumber;
    const mayBeGrouped = this.mark !== undefined && field.source[field.end - field.quotes - 4] === '.';
    const isPlain = isUsual && !mayBeGrouped && !this.rewritesNumbers;
    if (isPlain && field.end - field.start <= MAX_EXACT_DIGITS) this.hasNumbers = this.hasUsualNumber = true;
    else if (isUsual || !this.hasWords) this.add(field.kind, field.text);
  }

  get isNumeric(): boolean {
    return this.hasNumbers && !this.hasWords && this.placeholder === undefined && this.beyondDoubles === undefined;
  }

  /** Whether a writer would give some cell another type than the column's. */
  get needsTyping(): boolean {
    if (this.rewritesNumbers) return true;
    return this.isNumeric ? this.hasEmpty || this.hasUnusualNumber : this.hasUsualNumber;
  }

  report({ note }: Notes): void {
    if (this.isNumeric) noteDecimalMark({ decimal: 'point', ambiguousNumber: this.ambiguousNumber }, { note });
    if (this.hasNumbers && !this.hasWords && this.placeholder !== undefined)
      note(`Wrote a column of numbers as text, because it has the placeholder ${quoted(this.placeholder)}`);
    if (!this.hasWords && this.beyondDoubles !== undefined)
      note(`Wrote a column as text, because ${quoted(this.beyondDoubles)} is out of range for a number`);
    if (this.isNumeric && this.longInteger !== undefined)
      note(`Wrote ${quoted(this.longInteger)} as a number, which some programs will round when they read it`);
  }
}

/** A container that is copied from a typed format has no cells in it. */
function mayHoldCells(value: Value): boolean {
  return isContainer(value) && (value.isRow === true || !value.span);
}

/**
 * Names the column of a container's child. A row's cells are in their table's columns wherever the row stands, and the
 * elements of an array share one column, unless the array is a tuple.
 */
function columnOfChild(container: Value, column: string, child: Value, at: number): string {
  if (container.isRow) return child.name ?? `\0${at}`;
  return `${column}\0/${child.name ?? (child.item ? '' : at)}`;
}

function rowReaderOf(list: List): RecordReader | undefined {
  const reader = list.records();
  return reader?.isRow ? reader : undefined;
}

function tallyColumns(list: List, mark: CellMark): Map<string, TypeTally> {
  const tallies = new Map<string, TypeTally>();
  const newTally = (): TypeTally => new TypeTally(mark);
  const tallyOf = (column: string): TypeTally => cached(tallies, column, newTally);
  const visit = (value: Value, column: string, depth: number): void => {
    checkDepth(depth);
    const items = listIn(value);
    if (!isContainer(value)) tallyOf(column).add(value.kind, value.text);
    else if (mayHoldCells(value) && !(items && visitRows(items, depth + 1)))
      childrenOf(value).forEach((child, at) => visit(child, columnOfChild(value, column, child, at), depth + 1));
  };
  /** Reading rows as spans is much faster than decoding them. Returns false if the items are not rows. */
  const visitRows = (rows: List, depth: number): boolean => {
    const reader = rowReaderOf(rows);
    if (!reader) return false;
    const columns = reader.names.map(tallyOf);
    for (let position = 0; position < rows.length; position++) {
      if (!reader.read(position)) visit(rows.value(position), ITEMS, depth);
      else {
        for (let at = 0; at < columns.length; at++) {
          const field = reader.fields[at];
          if (field.value) visit(field.value, reader.names[at], depth + 1);
          else columns[at].addSpan(field);
        }
      }
    }
    return true;
  };
  if (!visitRows(list, 0))
    for (let position = 0; position < list.length; position++) visit(list.value(position), ITEMS, 0);
  return tallies;
}

/**
 * Gives cells the types that JSON or YAML needs. A column becomes numbers if each cell is a valid JSON number or empty,
 * and its empty cells become null. Any other column is text throughout. `mark` lets cells such as `1.200,5` count too.
 */
export function withTypedCells(list: List, notes: Notes, mark?: CellMark): List {
  const tallies = tallyColumns(list, mark);
  for (const tally of tallies.values()) tally.report(notes);
  if (![...tallies.values()].some((tally) => tally.needsTyping)) return list;

  const typed = (value: Value, column: string): Value => {
    if (value.kind === Kind.Text) {
      const tally = tallies.get(column);
      if (!tally?.needsTyping) return value;
      if (!tally.isNumeric) return readsAsNumber(value.text) ? altered(value, { kind: Kind.String }) : value;
      if (value.text === '') return altered(value, NULL);
      if (tally.rewritesNumbers)
        return altered(value, { kind: Kind.Number, text: tally.numberIn(value.text), span: undefined });
      // Most cells have no origin of their own. Building a small value for them is much faster than `altered`.
      const isBare = !value.item && !value.from;
      return isBare ? { kind: Kind.Number, text: value.text, name: value.name } : altered(value, { kind: Kind.Number });
    }
    if (!mayHoldCells(value)) return value;
    const items = listIn(value);
    if (items && rowReaderOf(items)) return altered(value, { items: typedList(items) });
    const before = childrenOf(value);
    const children = before.map((child, at) => typed(child, columnOfChild(value, column, child, at)));
    return children.every((child, at) => child === before[at]) ? value : altered(value, { children, span: undefined });
  };
  const typedRows = (reader: RecordReader): RecordReader => {
    const changing = reader.names
      .map((name, at) => ({ name, field: reader.fields[at], tally: tallies.get(name) }))
      .filter(({ tally }) => tally?.needsTyping);
    const read = (position: number): boolean => {
      if (!reader.read(position) || reader.fields.some(({ kind }) => kind >= Kind.Array)) return false;
      for (const { name, field, tally } of changing) {
        if (field.kind !== Kind.Text) continue;
        if (field.value || !tally?.isNumeric || tally.rewritesNumbers || field.end - field.start === 2 * field.quotes)
          field.hold(typed(field.toValue(), name));
        else field.retype(Kind.Number);
      }
      return true;
    };
    return { ...reader, read };
  };
  const typedList = (items: List): List =>
    items
      .map((item) => typed(item, ITEMS))
      .withRecords(() => {
        const reader = rowReaderOf(items);
        return reader && typedRows(reader);
      });
  const result = typedList(list);
  return list.sections ? result.inSections(list.sections) : result;
}
