import { numberEqualSpans } from '../algorithms/hash';
import { numberEqualPairs, type KeyNumbers } from '../algorithms/keyNumbers';
import { comparePlainly } from '../algorithms/select';
import { checkDepth } from '../limits';
import { ColumnBuilder, isAbsent, kindAt, textAt, type Column } from '../model/column';
import { effectiveChildrenOf } from '../model/members';
import { glanceAtChildren, isContainer, Kind, type Value } from '../model/value';
import { readsAsNumber } from '../text/characters';
import { canonicalDecimal } from './decimal';
import { foldCase, inStandardOrder, looseWords } from './looseText';
import { parseNumber, parsePlainNumber } from './numbers';

export interface EqualityOptions {
  readonly ignoreCase?: boolean;
  readonly trim?: boolean;
  readonly normalize?: boolean;
  readonly loose?: boolean;
}

/**
 * What becomes of keys that are missing, null or empty: they equal nothing (`apart`), they all equal
 * each other (`together`), or they are keys like any other (`ordinary`).
 */
export type AbsentKeys = 'apart' | 'together' | 'ordinary';

interface Rules extends EqualityOptions {
  /** Some keys come from a format without types, so `1` and `"1"` are the same. */
  readonly isUntyped: boolean;
}

/** Whether texts are equal only if they are identical. */
export function isStrict({ trim, ignoreCase, normalize, loose }: EqualityOptions): boolean {
  return !trim && !ignoreCase && !normalize && !loose;
}

export function loosen(text: string, { trim, normalize, ignoreCase, loose }: EqualityOptions): string {
  if (loose) return inStandardOrder(looseWords(text));
  const trimmed = trim ? text.trim() : text;
  const folded = ignoreCase ? foldCase(trimmed) : trimmed;
  return normalize ? folded.normalize('NFC') : folded;
}

/** Makes a test of whether a text contains `part`. With `loose`, the words of `part` may be anywhere in it. */
export function containsTest(part: string, options: EqualityOptions): (text: string) => boolean {
  const pieces = options.loose ? looseWords(part) : [loosen(part, options)];
  return (text) => {
    if (options.loose && text.includes(part)) return true;
    const whole = loosen(text, options);
    return pieces.every((piece) => whole.includes(piece));
  };
}

function canonicalScalar(kind: Kind, text: string, rules: Rules): string {
  if (kind !== Kind.Number || rules.isUntyped) return loosen(text, rules);
  const plain = parsePlainNumber(text, 0, text.length);
  if (!Number.isNaN(plain)) return String(plain);
  const number = parseNumber(text);
  return number ? canonicalDecimal(number) : text;
}

/** Whether `canonicalScalar` would give a number the text that it has, as it does for `1.5` but not for `1.50`. */
function isCanonicalNumber({ text, starts, ends }: Column, position: number): boolean {
  const [start, end] = [starts[position], ends[position]];
  return !Number.isNaN(parsePlainNumber(text, start, end)) && readsAsNumber(text, start, end);
}

function canonicalKind(kind: Kind, { isUntyped }: Rules): Kind {
  if (kind === Kind.Missing || kind >= Kind.Array) return kind;
  return isUntyped || kind === Kind.String ? Kind.Text : kind;
}

/** Encodes a value as a text, so that two values are equal exactly when their texts are. */
function canonicalValue(value: Value, rules: Rules, depth = 0): string {
  checkDepth(depth);
  if (!isContainer(value)) {
    const text = canonicalScalar(value.kind, value.text, rules);
    return `${canonicalKind(value.kind, rules)}${text.length}:${text}`;
  }
  const children = effectiveChildrenOf(value, glanceAtChildren(value));
  const parts = children.map((child) => canonicalValue(child, rules, depth + 1));
  const tag = value.tag === undefined ? '' : `#${value.tag.length}:${value.tag}`;
  if (value.kind === Kind.Array) return [tag, '[', ...parts, ']'].join('');
  const members = children.map(({ name = '' }, at) => ({ name, text: `${name.length}:${name}${parts[at]}` }));
  // The sort is stable. In code, members with the same name keep their order, because it decides which counts.
  members.sort((a, b) => comparePlainly(a.name, b.name));
  return [tag, '{', ...members.map(({ text }) => text), '}'].join('');
}

/** A text that two values of a typed format share exactly when they are equal. */
export function equalityTextOf(value: Value): string {
  return canonicalValue(value, { isUntyped: false });
}

export function areEqual(a: Value, b: Value, options: EqualityOptions): boolean {
  if (a.kind === b.kind && !isContainer(a) && a.text === b.text) return true;
  const { trim, ignoreCase, normalize, loose } = options;
  const rules = {
    trim,
    ignoreCase,
    normalize,
    loose,
    isUntyped: [a, b].some(({ kind, isRow }) => kind === Kind.Text || isRow),
  };
  return canonicalValue(a, rules) === canonicalValue(b, rules);
}

function canonicalColumn(column: Column, rules: Rules, absent: AbsentKeys): Column {
  const isExact = isStrict(rules);
  const isCanonical = (position: number): boolean =>
    kindAt(column, position) === Kind.Text && (absent === 'ordinary' || !isAbsent(column, position));
  let canonical = 0;
  while (isExact && canonical < column.length && isCanonical(canonical)) canonical++;
  if (canonical === column.length) return column;

  const builder = new ColumnBuilder(column.length, column.text);
  for (let position = 0; position < column.length; position++) {
    if (absent !== 'ordinary' && isAbsent(column, position)) continue;
    const kind = kindAt(column, position);
    const container = kind >= Kind.Array ? column.containers[position] : undefined;
    if (container) {
      builder.setText(position, kind, canonicalValue(container, rules));
    } else if (!isExact || (kind === Kind.Number && !rules.isUntyped && !isCanonicalNumber(column, position))) {
      const text = canonicalScalar(kind, textAt(column, position), rules);
      if (text !== '' || absent === 'ordinary') builder.setText(position, canonicalKind(kind, rules), text);
    } else {
      builder.setSpan(position, canonicalKind(kind, rules), column.starts[position], column.ends[position]);
    }
  }
  return builder.finish();
}

function hasUntypedText(column: Column): boolean {
  return column.kinds.includes(Kind.Text) || column.containers.some((container) => container?.isRow);
}

/** Gives missing keys the id -1, and renumbers the other ids so that none is skipped. */
function setApart({ ids, count }: KeyNumbers, columns: readonly Column[]): KeyNumbers {
  const list = columns.findIndex((column) => column.kinds.includes(Kind.Missing));
  if (list < 0) return { ids, count };
  const missing = ids[list][columns[list].kinds.indexOf(Kind.Missing)];
  return {
    ids: ids.map((one) => one.map((id) => (id === missing ? -1 : id - Number(id > missing)))),
    count: count - 1,
  };
}

/** Numbers the distinct keys of some lists. `columns[list][key]` holds one key of one list. */
export function numberEqualKeys(
  columns: readonly (readonly Column[])[],
  options: EqualityOptions,
  absent: AbsentKeys,
): KeyNumbers {
  const { trim, ignoreCase, normalize, loose } = options;
  return columns[0]
    .map((_, key) => {
      const sides = columns.map((list) => list[key]);
      const rules = { trim, ignoreCase, normalize, loose, isUntyped: sides.some(hasUntypedText) };
      const canonical = sides.map((column) => canonicalColumn(column, rules, absent));
      const keyNumbers = numberEqualSpans(canonical);
      return absent === 'apart' ? setApart(keyNumbers, canonical) : keyNumbers;
    })
    .reduce(numberEqualPairs);
}
