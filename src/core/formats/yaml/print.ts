import { isAlias, isCollection, isPair, type ParsedNode } from 'yaml';
import { cached } from '../../algorithms/cached';
import { CollateError } from '../../errors';
import { checkDepth, MAX_DEPTH } from '../../limits';
import { Output } from '../../model/output';
import { effectiveChildrenOf } from '../../model/members';
import { childrenOf, isContainer, Kind, spelling, type Comments, type Value } from '../../model/value';
import { hasBreak, indentAt } from '../../text/lines';
import { quoted } from '../../text/phrases';
import { Printer } from '../../layouts/bracketed/print';
import { textOfGaps } from '../../layouts/gaps';
import { BLOCK, FLOW, FLOW_NOTATION, isMerge, mergedMembers, nodeSpanOf, type NodeSpan } from './decode';
import { blockLayout, type BlockLayout } from './layout';
import { parseLoneEntry, type YamlCollection } from './library';
import { entryAt, entryCount, isSameNode, isScanned, valueNodeAt } from './nodes';
import type { ParsedYaml } from './parse';
import { rewriteKey, serializeScalar, serializeString } from './scalars';

// Text is built here without indentation and with LF line endings. The callers indent it and convert the endings.

/** A value as YAML. A block starts on a line of its own after a key. */
interface YamlText {
  readonly text: string;
  readonly isBlock?: boolean;
}

/** Indents all lines but the first. */
function hang(text: string, width = 2): string {
  return text.replace(/\n(?=[^\n])/g, `\n${' '.repeat(width)}`);
}

export function indent(text: string, width: number): string {
  return ' '.repeat(width) + hang(text, width);
}

export function outdent(text: string, width: number): string {
  const plain = text.replace(/\r\n?/g, '\n');
  return width === 0 ? plain : plain.replace(new RegExp(`^ {1,${width}}`, 'gm'), '');
}

const USUAL_INDENT = 2;
const NESTED_KEY = /^( *)[^\s#-][^\r\n]*:(?: +[&#][^\r\n]*)?\r?\n(?: *(?:#[^\r\n]*)?\r?\n)*\1( +)[^\s#-]/m;
const indentWidths = new WeakMap<ParsedYaml, number>();

/** How far a text indents a mapping under its key. */
export function indentWidthOf(yaml: ParsedYaml): number {
  return cached(indentWidths, yaml, ({ text }) => NESTED_KEY.exec(text)?.[2].length ?? USUAL_INDENT);
}

/** The entries from `first` to `last`, without their indentation. */
function entryLines(source: string, layout: BlockLayout, first: number, last = first): string {
  const text = source.slice(layout.starts[first], layout.ends[last]);
  return outdent(first === 0 && layout.startsMidLine ? ' '.repeat(layout.column) + text : text, layout.column);
}

/** The source from an entry's dash or key up to `end`, with the key changed if the member has another name now. */
function fromHead(source: string, head: number, end: number, entry: unknown, former: Value, { name }: Value): string {
  const key = isPair(entry) ? (entry.key as ParsedNode | null) : null;
  if (!key || name === undefined || name === former.name) return source.slice(head, end);
  const [start, keyEnd] = key.range;
  return source.slice(head, start) + rewriteKey(source.slice(start, keyEnd), name) + source.slice(keyEnd, end);
}

/** An entry of a block collection, and the value that it was read as. */
export interface SourceEntry {
  readonly source: string;
  readonly node: YamlCollection;
  readonly layout: BlockLayout;
  readonly row: number;
  readonly former: Value;
}

/**
 * An entry from its dash or key on, if only its name or something inside its collection changed. All else is copied, so
 * the text has the indentation of the source.
 */
export function patchedEntry(
  { source, node, layout, row, former }: SourceEntry,
  value: Value,
  depth = 0,
): string | undefined {
  const upTo = (end: number): string => fromHead(source, layout.heads[row], end, entryAt(node, row), former, value);
  const span = nodeSpanOf(value.edit?.original ?? value);
  if (!span || !isSameNode(span.node, nodeSpanOf(former)?.node)) return undefined;
  if (!value.edit) return value.kind === former.kind && value.text === former.text ? upTo(layout.ends[row]) : undefined;
  const inner = span.node;
  if (!isSameNode(inner, valueNodeAt(node, row)) || !isCollection(inner) || childrenOf(value).length === 0)
    return undefined;
  if (inner.flow && span.syntax !== FLOW) return undefined;
  const { text } = write(value, depth + 1);
  const restFrom = (start: number): string => source.slice(start, layout.ends[row]);
  if (inner.flow) return upTo(span.start) + hang(text, indentAt(source, span.start).length) + restFrom(span.end);
  const { starts, ends, column, startsMidLine } = blockLayout(source, inner);
  const lines = startsMidLine ? hang(text, column) : indent(text, column);
  return upTo(starts[0]) + lines + restFrom(ends[ends.length - 1]);
}

/** The comments on an entry's key and value, each without its `#`. The scanner keeps none, so the library reads them. */
function ownComments({ source, node, layout, row }: SourceEntry): string[] {
  const range = { start: layout.heads[row], end: layout.heads.at(row + 1) ?? node.range[1] };
  const isUnread = isScanned(valueNodeAt(node, row)) && source.slice(range.start, range.end).includes('#');
  const entry =
    (isUnread ? parseLoneEntry(source, range, layout.column, MAX_DEPTH)?.entry : undefined) ?? entryAt(node, row);
  const [key, value] = isPair(entry) ? [entry.key, entry.value] : [null, entry];
  return [key?.comment, value?.commentBefore, value?.comment].flatMap((one) => one?.split('\n') ?? []);
}

/** An entry whose name or value changed. A scalar is swapped where it stands, which keeps the comments around it. */
export function changedEntry(sourceEntry: SourceEntry, child: Value, depth: number): string {
  const { source, node, layout, row, former } = sourceEntry;
  const entry = entryAt(node, row);
  const old = valueNodeAt(node, row);
  const above = outdent(source.slice(layout.starts[row], layout.heads[row]), layout.column);
  const patched = patchedEntry(sourceEntry, child, depth);
  if (patched !== undefined) return above + outdent(patched, layout.column);
  const yaml = nodeSpanOf(former)?.yaml;
  const width = yaml && indentWidthOf(yaml);
  const { text, isBlock } = write(child, depth + 1);
  const [start, end] = old && !isAlias(old) && old.tag === undefined ? old.range : [0, 0];
  if (start === end || isBlock || hasBreak(source.slice(layout.heads[row], end))) {
    const remark = ownComments(sourceEntry)
      .map((comment) => ` #${comment}`)
      .join('');
    return above + entryText(child, isPair(entry), depth, width, old?.anchor).replace(/(?=\n|$)/, () => remark);
  }
  return (
    above +
    fromHead(source, layout.heads[row], start, entry, former, child) +
    hang(text) +
    outdent(source.slice(end - 1, layout.ends[row]), layout.column).slice(1)
  );
}

/** Refuses a mapping that has lost a member which its `<<` would bring back. */
function checkMerged(value: Value, { yaml, node }: NodeSpan): void {
  const names = new Set(childrenOf(value).map(({ name }) => name));
  const lost = mergedMembers(yaml, node as YamlCollection).find(({ name }) => !names.has(name));
  if (lost)
    throw new CollateError(
      `Nothing was changed, because << would still bring in the field ${quoted(lost.name ?? '')}. Change it where it is defined.`,
    );
}

/** A changed block collection. Blank lines and `<<` keep their places, and the other entries take those that are left. */
function writeEdited(value: Value, original: Value, span: NodeSpan, depth: number): YamlText {
  const { source } = span;
  const node = span.node as YamlCollection;
  checkMerged(value, span);
  const layout = blockLayout(source, node);
  const rows = [...layout.heads.keys()];
  const ownRows = rows.filter((row) => !isMerge(node, row));
  const entries = childrenOf(value).flatMap((child, at): { row?: number; text: string }[] => {
    const index = value.edit?.rows[at] ?? -1;
    const row = index < 0 ? undefined : ownRows.at(index);
    const former = childrenOf(original)[index];
    const isUnchanged = child === former;
    // An unchanged member that came from `<<` is not written, because `<<` still supplies it.
    const writeEntry = child.graft ? commentedEntry : entryText;
    if (row === undefined)
      return isUnchanged
        ? []
        : [{ text: writeEntry(child, value.kind === Kind.Object, depth, indentWidthOf(span.yaml)) }];
    if (isUnchanged) return [{ row, text: entryLines(source, layout, row) }];
    return [{ row, text: changedEntry({ source, node, layout, row, former }, child, depth) }];
  });
  const kept = new Set(entries.map(({ row }) => row));
  let next = 0;
  const slots = rows.filter((row) => kept.has(row) || isMerge(node, row));
  const gapsBetween = (from: number, to: number): string[] =>
    rows.slice(from, to).map((row) => outdent(source.slice(layout.ends[row], layout.starts[row + 1]), layout.column));
  const placed = slots.map((row, at) => {
    const gaps = gapsBetween(slots[at - 1] ?? 0, row);
    const gap = textOfGaps(gaps) || (at > 0 ? gaps[gaps.length - 1] : '');
    return gap.slice(1) + (kept.has(row) ? entries[next++].text : entryLines(source, layout, row));
  });
  const lines = [...placed, ...entries.slice(next).map(({ text }) => text)];
  const closing = textOfGaps(gapsBetween(slots.at(-1) ?? 0, rows.length - 1)).trimEnd();
  return { text: lines.join('\n') + closing, isBlock: true };
}

function writeFlow(value: Value): YamlText {
  const out = new Output();
  new Printer(out, FLOW_NOTATION).value(value, { eol: '\n', indent: '', unit: '', space: ' ' });
  return { text: out.toString() };
}

function writeCopy(span: NodeSpan): YamlText | undefined {
  if (span.syntax !== BLOCK && span.syntax !== FLOW) return undefined;
  if (!isCollection(span.node) || span.node.flow) {
    const text = spelling(span);
    return hasBreak(text) || text === '' ? undefined : { text };
  }
  const layout = blockLayout(span.source, span.node);
  return { text: entryLines(span.source, layout, 0, layout.ends.length - 1), isBlock: true };
}

/** `width` is how far the text around a grafted value indents. */
function write(value: Value, depth: number, width = USUAL_INDENT): YamlText {
  checkDepth(depth);
  const span = nodeSpanOf(value);
  const isIndentedAnew =
    value.graft && value.kind === Kind.Object && span?.syntax === BLOCK && indentWidthOf(span.yaml) !== width;
  const copy = span && !isIndentedAnew ? writeCopy(span) : undefined;
  if (copy) return copy;
  if (!isContainer(value)) return { text: serializeScalar(value) };
  const children = effectiveChildrenOf(value);
  if (children.length === 0) return { text: value.kind === Kind.Object ? '{}' : '[]' };

  const original = value.edit?.original;
  const originalSpan = original && nodeSpanOf(original);
  if (originalSpan?.syntax === FLOW) return writeFlow(value);
  if (original && originalSpan && isCollection(originalSpan.node) && !originalSpan.node.flow) {
    return writeEdited(value, original, originalSpan, depth);
  }
  return {
    text: children.map((child) => commentedEntry(child, value.kind === Kind.Object, depth, width)).join('\n'),
    isBlock: true,
  };
}

/** A value as the whole content of a document. */
export function rootText(value: Value): string {
  return write(value, 0).text;
}

function entryText(value: Value, isMember: boolean, depth: number, width = USUAL_INDENT, anchor?: string): string {
  const { text, isBlock } = write(value, depth + 1, width);
  // A container from code has its type's name for a tag, which YAML has no place for.
  const tag = isContainer(value) && value.tag?.startsWith('!') ? [value.tag] : [];
  const properties = [...(anchor === undefined ? [] : [`&${anchor}`]), ...tag];
  const head = [isMember ? `${serializeString(value.name ?? '')}:` : '-', ...properties].join(' ');
  return isBlock && head !== '-'
    ? `${head}\n${indent(text, value.graft ? width : USUAL_INDENT)}`
    : `${head} ${hang(text)}`;
}

/** The comments of an entry in a block. Those above it begin at `start`. */
export function commentsOfEntry(
  { source, node, layout, row }: Omit<SourceEntry, 'former'>,
  start = layout.starts[row],
): Comments | undefined {
  const value = valueNodeAt(node, row);
  const above = source.slice(start, layout.heads[row]).trim();
  const isInline = value && !(isCollection(value) && !value.flow);
  const rest = isInline ? source.slice(value.range[1], layout.ends[row]) : '';
  const after = rest.trim().replace(/\s*\n\s*/g, ' ');
  return above === '' && after === '' ? undefined : { above, after };
}

const parentBlocks = new WeakMap<NodeSpan, Omit<SourceEntry, 'former' | 'row'>>();

/** The comments that a grafted member has in the block that it came from. */
function commentsOfGraft({ graft: { parent, row = 0 } = {} }: Value): Comments | undefined {
  const span = parent && nodeSpanOf(parent);
  const node = span?.syntax === BLOCK ? span.node : undefined;
  if (!parent || !span || !isCollection(node) || node.flow) return undefined;
  const { source } = span;
  const block = cached(parentBlocks, span, () => ({ source, node, layout: blockLayout(source, node) }));
  // With a `<<` among them, the members are not numbered as the entries are.
  return childrenOf(parent).length === entryCount(block.node) ? commentsOfEntry({ ...block, row }) : undefined;
}

/** An element with its dash, or a member with its key, and the comments of the source item that it stands for. */
export function commentedEntry(value: Value, isMember: boolean, depth = 0, width = USUAL_INDENT): string {
  const { item, edit } = value;
  const original = edit && nodeSpanOf(edit.original);
  const text = entryText(value, isMember, depth, width, original?.node.anchor);
  const comments = item?.collection.format === 'yaml' ? item.collection.comments?.(item.row) : commentsOfGraft(value);
  if (!comments) return text;
  const above = comments.above.split(/\s*\n\s*/).filter((line) => line !== '');
  const isOneLine = !text.includes('\n');
  const after = comments.after === '' ? [] : [comments.after];
  return [...above, ...(isOneLine ? [[text, ...after].join(' ')] : [...after, text])].join('\n');
}
