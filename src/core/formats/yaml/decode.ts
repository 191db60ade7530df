import { isAlias, isCollection, isMap, isPair, isScalar, type ParsedNode, type Scalar } from 'yaml';
import { flatText } from '../../model/jsonText';
import { childrenOf, Kind, NULL, type Span, type Syntax, type Value } from '../../model/value';
import { JSON_NUMBER } from '../../text/characters';
import type { Notation } from '../../layouts/bracketed/print';
import { NodeForm, type EntryTable } from './entryTable';
import { contentEnd, flowLayout } from './layout';
import { partsOf, type EntryNode, type YamlCollection } from './library';
import { entryAt, entryCount, entryOf, MAY_BE_TYPED, ScannedCollection, unquote, valueNodeOf } from './nodes';
import type { ParsedYaml } from './parse';
import { serializeFlowName, serializeFlowScalar } from './scalars';

export interface NodeSpan extends Span {
  readonly node: ParsedNode;
  readonly yaml: ParsedYaml;
}

/** The span of a value that the scanner has read. Few of them are asked for their node. */
class ScannedSpan implements NodeSpan {
  readonly source: string;

  constructor(
    readonly syntax: Syntax,
    readonly start: number,
    readonly end: number,
    readonly yaml: ParsedYaml,
    readonly table: EntryTable,
    readonly entry: number,
  ) {
    this.source = table.text;
  }

  get node(): ParsedNode {
    return valueNodeOf(this.table, this.entry);
  }
}

/**
 * A class, because once many objects of one literal have lived long, V8 puts all later ones straight into its old
 * generation. The members of each record would then be slow to collect, after the records of a long list were kept.
 */
class ScannedValue implements Value {
  name: string | undefined;
  label: Span | undefined;

  constructor(
    readonly kind: Kind,
    readonly text: string,
    readonly span: ScannedSpan,
  ) {}
}

const children = (span: Span): readonly Value[] =>
  span instanceof ScannedSpan ? scannedChildren(span) : decodeChildren(span as NodeSpan);

/** The syntax of text that is valid between brackets, which makes it valid in a block too. */
export const FLOW: Syntax = { children };
export const BLOCK: Syntax = { children };
/** The syntax of text that is never copied elsewhere, because it has a tag or an alias that needs its anchor. */
const ALIASED: Syntax = { children };

export const FLOW_NOTATION: Notation = {
  syntax: FLOW,
  comments: /#[^\r\n]*/g,
  scalar: serializeFlowScalar,
  bareName: serializeFlowName,
};

export function nodeSpanOf({ span }: Value): NodeSpan | undefined {
  return span && 'node' in span ? (span as NodeSpan) : undefined;
}

export function hasAlias(yaml: ParsedYaml, node: ParsedNode): boolean {
  return yaml.aliases.size > 0 && (isAlias(node) || partsOf(node).some((part) => hasAlias(yaml, part)));
}

function scalarOf({ value, source = '' }: Scalar): Pick<Value, 'kind' | 'text'> {
  if (value === null) return NULL;
  if (typeof value === 'boolean') return { kind: Kind.Boolean, text: String(value) };
  if (typeof value === 'string') return { kind: Kind.String, text: value };
  if (JSON_NUMBER.test(source)) return { kind: Kind.Number, text: source };
  // Rewritten rather than taken from the library's double, which has fewer digits.
  const json = source.replace(/^\+/, '').replace(/^(-?)\./, '$10.');
  if (JSON_NUMBER.test(json)) return { kind: Kind.Number, text: json };
  if (typeof value === 'number' && /^[-+]?\.(?:nan|inf)$/i.test(source))
    return { kind: Kind.Number, text: String(value) };
  // Leading zeros are likelier a code, such as a postcode, than a number.
  const isNumber = (typeof value === 'bigint' || Number.isFinite(value)) && !/^0\d/.test(source);
  return isNumber
    ? { kind: Kind.Number, text: (value as number | bigint).toString() }
    : { kind: Kind.Code, text: source };
}

/** A tag such as `!Ref`. The standard ones only say how to read the value. */
function customTag({ tag }: ParsedNode): string | undefined {
  return tag?.startsWith('!') ? tag : undefined;
}

/** A new value, to which its maker may still add. That is several times as fast as copying it. */
type Decoded = { -readonly [Key in keyof Value]: Value[Key] };

export function decodeNode(yaml: ParsedYaml, written: ParsedNode | null, { isInFlow = false } = {}): Decoded {
  if (!written) return { ...NULL };
  const node = (isAlias(written) ? yaml.aliases.get(written) : undefined) ?? written;
  const { range } = node;
  const start = range[0];
  const end = contentEnd(yaml.text, { start, end: range[1] });
  const tag = customTag(node);
  const isFlow = isCollection(node)
    ? node.flow === true && /[[{]/.test(yaml.text[start])
    : isInFlow && node === written;
  let syntax = isFlow ? FLOW : BLOCK;
  if (hasAlias(yaml, node) || (node.tag !== undefined && isScalar(node))) syntax = ALIASED;
  const span: NodeSpan = { syntax, source: yaml.text, start, end, node, yaml };
  if (!isScalar(node)) return { kind: isMap(node) ? Kind.Object : Kind.Array, text: '', span, tag };
  if (tag !== undefined) return { kind: Kind.Code, text: `${tag} ${yaml.text.slice(start, end)}`, span, tag };
  const { kind, text } = scalarOf(node);
  return { kind, text, span };
}

/** Gives what `decodeNode` would for the value of an entry, without making a node. `syntax` is that of its parent. */
function scannedValue(yaml: ParsedYaml, table: EntryTable, entry: number, syntax: Syntax): ScannedValue {
  const form = table.form(entry);
  const start = table.start(entry);
  const end = table.end(entry);
  if (form > NodeForm.Quoted) {
    const isFlow = form >= NodeForm.FlowSequence;
    const ownEnd = isFlow ? end : contentEnd(table.text, { start, end });
    const kind = form === NodeForm.BlockMapping || form === NodeForm.FlowMapping ? Kind.Object : Kind.Array;
    return new ScannedValue(kind, '', new ScannedSpan(isFlow ? FLOW : BLOCK, start, ownEnd, yaml, table, entry));
  }
  const span = new ScannedSpan(syntax, start, end, yaml, table, entry);
  const rawText = table.text.slice(start, end);
  if (form === NodeForm.Quoted) return new ScannedValue(Kind.String, unquote(rawText), span);
  if (JSON_NUMBER.test(rawText)) return new ScannedValue(Kind.Number, rawText, span);
  if (!MAY_BE_TYPED.test(rawText)) return new ScannedValue(Kind.String, rawText, span);
  const { kind, text } = scalarOf(span.node as Scalar);
  return new ScannedValue(kind, text, span);
}

function scannedEntry(yaml: ParsedYaml, table: EntryTable, entry: number, syntax: Syntax): Decoded {
  if (table.form(entry) === NodeForm.Parsed) return decodeParsedEntry(yaml, entryOf(table, entry));
  const value = scannedValue(yaml, table, entry, syntax);
  if (table.keyEnd(entry) > table.head(entry)) {
    const key = table.key(entry);
    value.name = key[0] === '"' || key[0] === "'" ? unquote(key) : key;
  }
  return value;
}

function scannedChildren(span: ScannedSpan): Value[] {
  const { yaml, table, entry, syntax, source } = span;
  const own: Value[] = [];
  let mayMerge = false;
  for (let child = entry + 1; child < table.next(entry); child = table.next(child)) {
    const value = scannedEntry(yaml, table, child, syntax);
    if (syntax === FLOW) value.label = { syntax, source, start: table.head(child), end: table.start(child) };
    else mayMerge ||= value.name === '<<';
    own.push(value);
  }
  return mayMerge ? withMerged(yaml, span.node as YamlCollection, own) : own;
}

export function decodeEntry(yaml: ParsedYaml, parent: YamlCollection, row: number): Decoded {
  return parent instanceof ScannedCollection
    ? scannedEntry(yaml, parent.table, parent.children[row], parent.flow ? FLOW : BLOCK)
    : decodeParsedEntry(yaml, entryAt(parent, row), { isInFlow: parent.flow === true });
}

function decodeParsedEntry(yaml: ParsedYaml, entry: EntryNode, { isInFlow = false } = {}): Decoded {
  if (!isPair(entry)) return decodeNode(yaml, entry, { isInFlow });
  const { key, value } = entry;
  const name = isScalar(key) ? key.source : flatText(decodeNode(yaml, key, { isInFlow }));
  const member = decodeNode(yaml, value, { isInFlow });
  member.name = name;
  return member;
}

/** Whether an entry is a `<<` that brings in the members of other mappings. */
export function isMerge(parent: YamlCollection, row: number): boolean {
  const entry = entryAt(parent, row);
  return isPair(entry) && isScalar(entry.key) && entry.key.source === '<<' && entry.key.type === 'PLAIN';
}

/** The members that `<<` brings into a mapping, including those that it overrides. */
export function mergedMembers(yaml: ParsedYaml, parent: YamlCollection): Value[] {
  return parent.items
    .flatMap((_, row) => (isMerge(parent, row) ? [decodeEntry(yaml, parent, row)] : []))
    .flatMap((merge) => (merge.kind === Kind.Array ? childrenOf(merge) : [merge]))
    .flatMap(childrenOf);
}

/** A mapping's own members, then those that `<<` brings in under other names. */
function withMerged(yaml: ParsedYaml, parent: YamlCollection, entries: Value[]): Value[] {
  if (entries.every(({ name }) => name !== '<<')) return entries;
  const own = entries.filter((_, row) => !isMerge(parent, row));
  const names = new Set(own.map(({ name }) => name));
  const merged = mergedMembers(yaml, parent).filter(({ name }) => !names.has(name) && names.add(name));
  return [...own, ...merged];
}

function decodeChildren({ yaml, node, syntax }: NodeSpan): Value[] {
  if (!isCollection(node)) return [];
  const own = Array.from({ length: entryCount(node) }, (_, row) => decodeEntry(yaml, node, row));
  if (syntax !== FLOW) return withMerged(yaml, node, own);
  // The bracketed writer finds a member's extent from its label and its value.
  const { starts, ends } = flowLayout(yaml.text, node);
  return own.map((child, row) => {
    const end = ends[row];
    const start = Math.min(child.span?.start ?? end, end);
    child.label = { syntax: start < end ? FLOW : BLOCK, source: yaml.text, start: starts[row], end: start };
    child.span = Object.assign(child.span ?? { syntax: BLOCK, source: yaml.text }, { start, end });
    return child;
  });
}
