import { checkDepth } from '../../limits';
import { stringValue } from '../../model/construct';
import { listIn, type List } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { Output, Style } from '../../model/output';
import {
  childrenOf,
  glanceAtChildren,
  isContainer,
  isNonFinite,
  Kind,
  spelling,
  type Comments,
  type Span,
  type Syntax,
  type Value,
} from '../../model/value';
import { hasBreak, indentAt } from '../../text/lines';
import { isLenientJson, jsonComments } from '../../formats/json/scan';
import { gapsOf, layoutOf, nested } from './layout';
import { rowPrinter, type RowPrinter } from './rows';
import { writeBracketed } from './write';

/** The notation of a language with lists such as `[a, b]` and records such as `{name: value}`. */
export interface Notation {
  /** A value that was read in this syntax is copied from its source rather than written anew. */
  readonly syntax: Syntax;
  /** Matches one comment. Has the global flag. */
  readonly comments: RegExp;
  /**
   * The text that is written into, if it is strict JSON. Comments and trailing commas from other texts are then left
   * out.
   */
  readonly strictText?: string;
  /** Whether a span of this syntax, which may come from another text, is valid in this one. All are if left out. */
  readonly canCopy?: (span: Span) => boolean;
  scalar(value: Value): string;
  /**
   * The name and the mark that stand before a member's value, in a new object or among `siblings`. If this gives
   * nothing, the name is written as in JSON.
   */
  label?(member: Value, siblings?: Value): string | undefined;
  /** Writes a name that replaces an unquoted one. If this returns undefined, the whole label is replaced. */
  bareName?(name: string, oldName: string): string | undefined;
}

interface Children {
  readonly length: number;
  readonly isNamed: boolean;
  value(position: number): Value;
  /** Writes the usual children without decoding them. */
  readonly rows?: RowPrinter;
  placed?(position: number, start: number): void;
}

const MAX_INLINE_WIDTH = 80;
const MAX_KNOWN_LABELS = 1000;

const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.|'')*')/;

/**
 * The label of a member with another name in it. The kind of quotes stays, as does all between the name and the value:
 * `'a' : ` becomes `'b' : `. It gives nothing if the label is of no known form.
 */
function renamedLabel({ label, name: oldName = '' }: Value, name: string, notation: Notation): string | undefined {
  if (label?.syntax !== notation.syntax) return undefined;
  const old = spelling(label);
  const quotedName = QUOTED.exec(old)?.[0];
  if (quotedName === undefined) {
    const bare = old.startsWith(oldName) && oldName !== '' ? notation.bareName?.(name, oldName) : undefined;
    return bare === undefined ? undefined : bare + old.slice(oldName.length);
  }
  const staysSingle = old.startsWith("'") && !/['\\\p{C}\u2028\u2029]/u.test(name);
  return (staysSingle ? `'${name}'` : notation.scalar(stringValue(name))) + old.slice(quotedName.length);
}

/** Only plain JSON is laid out anew. Comments, and the many kinds of brackets in code, are safe only in a copy. */
function takesNewLayout(value: Value, span: Span): boolean {
  return (
    value.graft !== undefined &&
    isContainer(value) &&
    span.syntax.isJson === true &&
    jsonComments(spelling(span)).length === 0
  );
}

/** Writes values that an operation built. Whatever they took from a source in the same notation is copied. */
export class Printer {
  /** What stands before the value of a JSON member, by its name. Records repeat their names. */
  private readonly labels = new Map<string, { readonly text: string; readonly space: string }>();

  constructor(
    private readonly out: Output,
    private readonly notation: Notation,
    private readonly notes?: Notes,
  ) {}

  list(list: List, style: Style): void {
    const placed = (position: number, start: number): void => this.out.placed(position, start);
    this.children({ ...this.childrenIn(list, style), placed }, { isInline: style.unit === '' }, style, 0);
  }

  private childrenIn(list: List, { space }: Style): Children {
    const { notation } = this;
    const isPlainJson = notation.syntax.isJson === true && !notation.label && !list.isNamed;
    return {
      length: list.length,
      isNamed: list.isNamed,
      value: (position) => list.value(position),
      rows: isPlainJson
        ? (this.itemCopier(list) ?? rowPrinter(this.out, list, space, (value) => this.scalar(value)))
        : undefined,
    };
  }

  /** Copies the elements of a JSON array, if the list holds those and they need no checks to stand in this text. */
  private itemCopier(list: List): RowPrinter | undefined {
    const { syntax, strictText, canCopy } = this.notation;
    const origin = list.length > 0 ? list.value(0).item?.collection : undefined;
    if (origin !== list.source || origin.bracketSyntax !== syntax) return undefined;
    const { text: source, starts, ends } = origin;
    if (strictText === undefined ? canCopy : strictText !== source) return undefined;
    let row = 0;
    return {
      read: (position) => !origin.comments?.((row = list.rows[position])),
      write: (style) => this.copy({ syntax, source, start: starts[row], end: ends[row] }, style),
    };
  }

  /** An element, or a member with its name. */
  item(value: Value, isMember: boolean, style: Style, depth = 0, siblings?: Value): void {
    if (isMember) this.out.add(this.labelOf(value, siblings) ?? this.jsonLabel(value.name ?? '', style));
    this.value(value, style, depth);
  }

  /** Writes a member that stands for `former` under a new name. Returns false if its label must be written anew. */
  renamed(member: Value, former: Value | undefined, style: Style, depth = 0): boolean {
    const { name } = member;
    if (!former || name === undefined || name === former.name) return false;
    const label = renamedLabel(former, name, this.notation);
    if (label === undefined) return false;
    this.out.add(label);
    this.value(member, style, depth);
    return true;
  }

  private labelOf(member: Value, siblings: Value | undefined): string | undefined {
    const { notation } = this;
    if (notation.label) return notation.label(member, siblings);
    return member.label?.syntax === notation.syntax ? spelling(member.label) : undefined;
  }

  private jsonLabel(name: string, { space }: Style): string {
    const known = this.labels.get(name);
    if (known?.space === space) return known.text;
    const text = `${JSON.stringify(name)}:${space}`;
    if (this.labels.size < MAX_KNOWN_LABELS) this.labels.set(name, { text, space });
    return text;
  }

  /** Writes a value without its name. */
  value(value: Value, style: Style, depth = 0): void {
    checkDepth(depth);
    const span = this.ownSpan(value);
    if (span && !takesNewLayout(value, span)) return this.copy(span, style);
    if (!isContainer(value)) return this.out.add(this.scalar(value));
    const original = value.edit?.original;
    const originalSpan = this.ownSpan(original);
    if (original && originalSpan) return this.edited(value, original, originalSpan, style, depth);

    const items = listIn(value);
    // So many items cannot fit on one line, so none of them has to be looked at to choose the layout.
    if (items && !items.isNamed && items.length > MAX_INLINE_WIDTH)
      return this.children(this.childrenIn(items, style), { isInline: style.unit === '' }, style, depth);
    // Keeping the children would hold a whole document in memory while its root is written.
    const children = glanceAtChildren(value);
    // Flat records stay on one line however long, so that those of a list look alike.
    const isFlatRecord = value.kind === Kind.Object && !children.some((child) => isContainer(child) || child.item);
    const isNamed = value.kind === Kind.Object;
    const fitsLine = (): boolean =>
      isFlatRecord ||
      (this.roomAfter(value, MAX_INLINE_WIDTH, children) >= 0 && !children.some((child) => this.commentsOf(child)));
    // In a tree that has a line for each member, a new branch has that too.
    const isBranch = value.graft !== undefined && (isNamed || children.some(({ kind }) => kind === Kind.Object));
    const isInline = style.unit === '' || (!isBranch && fitsLine());
    this.children({ length: children.length, isNamed, value: (at) => children[at] }, { isInline }, style, depth);
  }

  private scalar(value: Value): string {
    const text = this.notation.scalar(value);
    if (isNonFinite(value) && text.startsWith('"'))
      this.notes?.note(`Wrote ${value.text} as text, because it would not be a valid number here`);
    return text;
  }

  private children(children: Children, { isInline }: { isInline: boolean }, style: Style, depth: number): void {
    const { out } = this;
    const inner = isInline ? style : nested(style);
    const newLine = inner.eol + inner.indent;
    const [commaAndNewLine, commaAndSpace] = [`,${newLine}`, `,${style.space}`];
    let mustBreak = !isInline;
    let isCommaDue = false;
    out.add(children.isNamed ? '{' : '[');
    for (let position = 0; position < children.length; position++) {
      const child = children.rows?.read(position) ? undefined : children.value(position);
      const comments = child && this.commentsOf(child);
      if (mustBreak || comments?.above) out.add(isCommaDue ? commaAndNewLine : newLine);
      else if (position > 0) out.add(isCommaDue ? commaAndSpace : style.space);
      if (comments?.above) out.add(comments.above.replace(/[ \t]*(?:\r\n?|\n)[ \t]*/g, newLine) + newLine);
      const start = out.length;
      if (child) this.item(child, children.isNamed, inner, depth + 1);
      else children.rows?.write(inner);
      children.placed?.(position, start);
      const origin = out.marks && !children.placed ? (child ?? children.value(position)).item : undefined;
      if (origin) out.marks?.push({ start, end: out.length, origin });
      isCommaDue = !comments?.after;
      if (comments?.after) out.add(`${position < children.length - 1 ? ',' : ''} ${comments.after}`);
      mustBreak = !isInline || Boolean(comments?.after);
    }
    if (mustBreak && children.length > 0) out.add(style.eol + style.indent);
    out.add(children.isNamed ? '}' : ']');
  }

  /** A changed container, in the layout and with the comments of the original. */
  private edited(value: Value, original: Value, span: Span, style: Style, depth: number): void {
    const rows = value.edit?.rows ?? [];
    const children = childrenOf(value);
    const layout = layoutOf(original, span);
    const { eol, indent, space } = style;
    const own = hasBreak(spelling(span))
      ? { eol, space, indent: indentAt(span.source, span.start), unit: style.unit || '  ' }
      : { eol, space, indent, unit: '' };
    const lastRow = Math.max(0, layout.starts.length - 1);
    const contents = {
      slots: rows.map((row) => (row < 0 ? lastRow : row)).sort((a, b) => a - b),
      entry: (at: number) => (children[at] === childrenOf(original)[rows[at]] ? rows[at] : children[at]),
      rowOf: (_: Value, at: number) => rows[at],
      // Without its comma, the tuple `(1,)` would be a number in parentheses.
      needsFinalComma: () => original.tag === '(' && value.kind === Kind.Array && children.length === 1,
      print: (child: Value, row: number) => {
        if (!this.renamed(child, childrenOf(original)[row], nested(own), depth + 1))
          this.item(child, value.kind === Kind.Object, nested(own), depth + 1, original);
      },
    };
    const opensList = (row: number): boolean => value.kind === Kind.Object && isContainer(childrenOf(original)[row]);
    this.shifted(own.indent, style.indent, () => {
      this.out.copy(span.source, span.start, layout.start);
      writeBracketed(this.out, layout, gapsOf(layout, this.notation.comments, opensList), contents, own);
    });
  }

  private copy(span: Span, style: Style): void {
    const text = spelling(span);
    if (!hasBreak(text)) return this.out.copy(span.source, span.start, span.end);
    const hasOwnEndings = style.eol === '\n' && !text.includes('\r');
    this.shifted(indentAt(span.source, span.start), style.indent, () =>
      this.out.add(hasOwnEndings ? text : text.replace(/\r\n?|\n/g, style.eol)),
    );
  }

  private shifted(from: string, to: string, write: () => void): void {
    this.out.shifted(from, this.notation.syntax.hasRawLines ? from : to, write);
  }

  /** Whether a source is another text than the strict one. Call it last, because comparing two long texts can be slow. */
  private isForeign(source: string): boolean {
    const { strictText } = this.notation;
    return strictText !== undefined && source !== strictText;
  }

  private ownSpan(value: Value | undefined): Span | undefined {
    const span = value?.span;
    if (!value || span?.syntax !== this.notation.syntax) return undefined;
    if (this.notation.canCopy?.(span) === false) return undefined;
    const isSuspect = this.notation.strictText !== undefined && isContainer(value) && isLenientJson(spelling(span));
    return isSuspect && this.isForeign(span.source) ? undefined : span;
  }

  private commentsOf({ item }: Value): Comments | undefined {
    if (item?.collection.bracketSyntax !== this.notation.syntax) return undefined;
    const comments = item.collection.comments?.(item.row);
    return comments && !this.isForeign(item.collection.text) ? comments : undefined;
  }

  /** How much of `room` is left after writing the value on one line; negative if it does not fit. */
  private roomAfter(value: Value, room: number, knownChildren?: readonly Value[]): number {
    const span = this.ownSpan(value) ?? this.ownSpan(value.edit?.original);
    let left = room - (value.name?.length ?? 0) - 4;
    if (span) return span.end - span.start > left || hasBreak(spelling(span)) ? -1 : left - (span.end - span.start);
    if (!isContainer(value)) return left - value.text.length;
    if (!knownChildren && (listIn(value)?.length ?? 0) > MAX_INLINE_WIDTH) return -1;
    for (const child of knownChildren ?? childrenOf(value)) {
      // Source items that are records read best one to a line.
      if (left < 0 || (child.item && isContainer(child))) return -1;
      left = this.roomAfter(child, left);
    }
    return left;
  }
}
