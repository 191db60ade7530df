// The one place that decides what type a column has.
import { isAbsent, textAt, type Column } from '../model/column';
import { Kind } from '../model/value';
import { isDate, readDates, readTimes } from './dateColumn';
import { parseTime } from './dates';
import { readNumbers } from './numberColumn';
import { parseInfinity, parseLoneNumber } from './numbers';
import { rememberedForColumns } from './remembered';
import { splitSize } from './sizes';
import {
  readCells,
  type ReadingAttempt,
  type ColumnOptions,
  type ColumnType,
  type TypedColumn,
  type ValueType,
} from './typedColumn';
import { isDuration, readDurations, readSizes } from './unitColumn';
import { isBlank, isPlaceholder, parseBoolean } from './words';

const SAMPLE_SIZE = 24;

interface Reader {
  /** A quick test of one cell. Trying it on a sample rules out most types without reading the whole column. */
  fits(text: string, attempt: ReadingAttempt): boolean;
  read(column: Column, attempt: ReadingAttempt): TypedColumn | undefined;
}

function readBooleans(column: Column, { isGuess }: ReadingAttempt): TypedColumn | undefined {
  const read = (position: number): number => Number(parseBoolean(textAt(column, position)));
  const cells = readCells(column, read, () => !isGuess);
  return cells && { ...cells, type: 'boolean', assumed: {}, exact: () => undefined };
}

/**
 * The first type that fits every cell wins. So `9:30` is a time of day, but a duration if the column also has `45:10`.
 */
const READERS: Readonly<Record<ValueType, Reader>> = {
  number: { fits: (text) => (parseLoneNumber(text) ?? parseInfinity(text)) !== undefined, read: readNumbers },
  date: { fits: isDate, read: readDates },
  time: { fits: (text) => parseTime(text) !== undefined, read: readTimes },
  duration: { fits: isDuration, read: readDurations },
  size: { fits: (text) => splitSize(text) !== undefined, read: readSizes },
  boolean: { fits: (text) => parseBoolean(text) !== undefined, read: readBooleans },
};

/** Some cells that hold a value, from all over the column. It is empty only if no cell holds one. */
function sampleOf(column: Column): string[] {
  const stride = Math.max(1, Math.floor(column.length / SAMPLE_SIZE));
  const texts: string[] = [];
  for (let position = 0; position < column.length;) {
    const text = textAt(column, position);
    const isValue = !isAbsent(column, position) && !isBlank(column, position) && !isPlaceholder(text);
    if (isValue) texts.push(text);
    position += isValue ? stride : 1;
  }
  return texts;
}

function blankPositions(column: Column): number[] {
  const positions: number[] = [];
  for (let at = 0; at < column.length; at++) if (isAbsent(column, at) || isBlank(column, at)) positions.push(at);
  return positions;
}

function asText(column: Column): TypedColumn {
  let missing: number[] | undefined;
  return {
    type: 'text',
    values: new Float64Array(0),
    // Computed on demand, since most callers want only the type of a column of text.
    get missing() {
      return (missing ??= blankPositions(column));
    },
    placeholders: [],
    misfits: [],
    assumed: {},
    exact: () => undefined,
  };
}

/** Reads a column as the type that the user named. It accepts more spellings than `inferColumn`, and allows misfits. */
export function readColumn(column: Column, type: ValueType, options: ColumnOptions = {}): TypedColumn {
  return READERS[type].read(column, { ...options, isGuess: false }) ?? asText(column);
}

const remembered = rememberedForColumns<ColumnType>();

function typeOfWhole(column: Column, { locale }: ColumnOptions): ColumnType {
  return remembered(column, locale ?? '', () => inferColumn(column, { locale }).type);
}

/** Gives a column the one type that all of its cells have, apart from missing ones and placeholders; else text. */
export function inferColumn(column: Column, options: ColumnOptions = {}): TypedColumn {
  const sample = sampleOf(column);
  if (sample.length === 0) {
    // If a filter left only placeholders, they keep the type of the column that they came from.
    const type = options.wholeColumn ? typeOfWhole(options.wholeColumn(), options) : 'text';
    return type === 'text' ? asText(column) : readColumn(column, type, options);
  }
  const attempt = { ...options, isGuess: true };
  for (const reader of Object.values(READERS)) {
    const typed = sample.every((text) => reader.fits(text, attempt)) ? reader.read(column, attempt) : undefined;
    if (typed) return typed;
  }
  return asText(column);
}

/** A field that holds only arrays, or only objects, is called that rather than text. */
export function shownTypeOf({ kinds }: Column, { type }: TypedColumn): ColumnType | 'array' | 'object' {
  const holdsOnly = (wanted: Kind): boolean =>
    kinds.includes(wanted) && kinds.every((kind: Kind) => kind === wanted || kind <= Kind.Null);
  if (holdsOnly(Kind.Array)) return 'array';
  return holdsOnly(Kind.Object) ? 'object' : type;
}
