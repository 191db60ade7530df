// The rest of the format works on the library's nodes. For a scanned text they are made from its table when they are asked
// for, and are not kept. So `items` makes every entry anew, and one entry is read with `entryAt`.
import { isPair, Pair, Scalar, Schema, YAMLMap, YAMLSeq, type ParsedNode, type ScalarTag } from 'yaml';
import { JSON_NUMBER } from '../../text/characters';
import { NodeForm, type EntryTable } from './entryTable';
import type { EntryNode, Headed, YamlCollection } from './library';

/** The types that a scalar without quotes may have, other than text. */
const TYPES = new Schema({ schema: 'core' }).tags.filter((tag): tag is ScalarTag => 'test' in tag);
/** Every scalar that has one of those types matches this. */
export const MAY_BE_TYPED = /^(?:[-+.\d~][-+.\w]*|null|true|false|)$/i;

function plainValue(source: string): unknown {
  if (!MAY_BE_TYPED.test(source)) return source;
  if (JSON_NUMBER.test(source)) return Number(source);
  const type = TYPES.find(({ test }) => test?.test(source));
  const value = type ? type.resolve(source, () => undefined, { intAsBigInt: true }) : source;
  return value instanceof Scalar ? value.value : value;
}

/** The scanner accepts only those escapes that JSON has too. */
export function unquote(rawText: string): string {
  const inner = rawText.slice(1, -1);
  if (rawText[0] === "'") return inner.includes("'") ? inner.replaceAll("''", "'") : inner;
  return inner.includes('\\') ? (JSON.parse(rawText) as string) : inner;
}

class ScannedScalar {
  readonly source: string;
  readonly type: Scalar.Type;

  constructor(
    readonly table: EntryTable,
    private readonly start: number,
    private readonly end: number,
  ) {
    const rawText = table.text.slice(start, end);
    this.type = 'PLAIN';
    if (table.text[start] === '"') this.type = 'QUOTE_DOUBLE';
    else if (table.text[start] === "'") this.type = 'QUOTE_SINGLE';
    this.source = this.type === 'PLAIN' ? rawText : unquote(rawText);
  }

  get range(): number[] {
    return [this.start, this.end, this.end];
  }

  get value(): unknown {
    return this.type === 'PLAIN' ? plainValue(this.source) : this.source;
  }
}

class ScannedPair {
  constructor(
    readonly key: ParsedNode,
    readonly value: ParsedNode,
  ) {}
}

/** The value of entry `entry` in a table. */
export abstract class ScannedCollection {
  readonly flow: boolean;
  private knownChildren?: readonly number[];

  constructor(
    readonly table: EntryTable,
    readonly entry: number,
  ) {
    this.flow = table.form(entry) >= NodeForm.FlowSequence;
  }

  get range(): number[] {
    const end = this.table.end(this.entry);
    return [this.table.start(this.entry), end, end];
  }

  /** The number in the table of each row's entry. */
  get children(): readonly number[] {
    return (this.knownChildren ??= this.table.children(this.entry));
  }

  get items(): EntryNode[] {
    return this.children.map((child) => entryOf(this.table, child));
  }

  get heads(): number[] {
    return this.children.map((child) => this.table.head(child));
  }
}

class ScannedSequence extends ScannedCollection {}
class ScannedMapping extends ScannedCollection {}

// The library's `isMap` and its like go by a symbol that its constructors define on each node, which is slow. These classes
// take it from one such node instead.
for (const [{ prototype }, model] of [
  [ScannedScalar, new Scalar(null)],
  [ScannedPair, new Pair(null)],
  [ScannedSequence, new YAMLSeq()],
  [ScannedMapping, new YAMLMap()],
] as const) {
  for (const symbol of Object.getOwnPropertySymbols(model))
    Object.defineProperty(prototype, symbol, { value: Reflect.get(model, symbol) });
}

function asNode(node: ScannedScalar | ScannedCollection): ParsedNode {
  return node as unknown as ParsedNode;
}

/** The value of an entry that the scanner has read itself. */
export function valueNodeOf(table: EntryTable, entry: number): ParsedNode {
  const form = table.form(entry);
  if (form <= NodeForm.Quoted) return asNode(new ScannedScalar(table, table.start(entry), table.end(entry)));
  const isMapping = form === NodeForm.BlockMapping || form === NodeForm.FlowMapping;
  return asNode(isMapping ? new ScannedMapping(table, entry) : new ScannedSequence(table, entry));
}

export function entryOf(table: EntryTable, entry: number): EntryNode {
  const parsed = table.form(entry) === NodeForm.Parsed ? table.parsed.get(entry) : undefined;
  if (parsed) return parsed;
  const value = valueNodeOf(table, entry);
  if (table.keyEnd(entry) === table.head(entry)) return value;
  return new ScannedPair(asNode(new ScannedScalar(table, table.head(entry), table.keyEnd(entry))), value) as EntryNode;
}

export function entryCount(parent: YamlCollection): number {
  return (parent instanceof ScannedCollection ? parent.children : parent.items).length;
}

export function entryAt(parent: YamlCollection, row: number): EntryNode {
  return parent instanceof ScannedCollection ? entryOf(parent.table, parent.children[row]) : parent.items[row];
}

export function valueNodeAt(parent: YamlCollection, row: number): ParsedNode | null {
  const entry = entryAt(parent, row);
  return isPair(entry) ? entry.value : entry;
}

/** Where the dash or key of each entry of a block collection is. */
export function headsOf(node: YamlCollection & Headed): readonly number[] {
  return node.heads ?? [];
}

export function isScanned(node: unknown): node is { readonly table: EntryTable } {
  return node instanceof ScannedScalar || node instanceof ScannedCollection;
}

/** Whether two nodes stand for the same value of the same text. */
export function isSameNode(a: ParsedNode | null | undefined, b: ParsedNode | null | undefined): boolean {
  return a === b || (isScanned(a) && isScanned(b) && a.table === b.table && a.range[0] === b.range[0]);
}

/**
 * The text of an entry from its dash or key to its last scalar or bracket, if the scanner has read all of it. Such a text
 * means the same wherever it stands in the same column.
 */
export function selfContainedText(parent: YamlCollection, row: number): string | undefined {
  if (!(parent instanceof ScannedCollection)) return undefined;
  const { table } = parent;
  const entry = parent.children[row];
  let end = 0;
  for (let inner = entry; inner < table.next(entry); inner++) {
    const form = table.form(inner);
    if (form === NodeForm.Parsed) return undefined;
    if (form !== NodeForm.BlockSequence && form !== NodeForm.BlockMapping) end = Math.max(end, table.end(inner));
  }
  return table.text.slice(table.head(entry), end);
}
