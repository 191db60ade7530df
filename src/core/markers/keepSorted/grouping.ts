// Divides the lines of a block into items.
import { Balance } from './balance';
import { depthChange } from './blocks';
import type { BlockItem } from './item';
import { indentLength, isBlank } from './letters';
import type { BlockOptions } from './options';
import { Prefixes } from './prefixes';

/** A blank line has the indentation of the next line with text, so that it does not cut an indented part in two. */
function indentsOf(lines: readonly string[]): Int32Array {
  const indents = new Int32Array(lines.length);
  let indent = 0;
  for (let at = lines.length - 1; at >= 0; at--) {
    if (!isBlank(lines[at])) indent = indentLength(lines[at]);
    indents[at] = indent;
  }
  return indents;
}

class Grouper {
  readonly items: BlockItem[] = [];
  private comments: string[] = [];
  private code: string[] = [];
  private balance: Balance;
  private openBlocks = 0;
  /** The indentation of the block's first line of code. Every line that is indented further continues an item. */
  private baseIndent = Infinity;
  private readonly sticky: Prefixes;
  private readonly continuing: Prefixes;

  constructor(
    private readonly options: BlockOptions,
    private readonly commentMark: string | undefined,
  ) {
    const matching = { ignoresCase: !options.case };
    const marks = options.sticky_comments && commentMark !== undefined ? [commentMark] : [];
    this.sticky = new Prefixes([...marks, ...options.sticky_prefixes], matching);
    this.continuing = new Prefixes(options.group_prefixes, matching);
    this.balance = new Balance(commentMark);
  }

  add(line: string, indent: number): void {
    const { group, group_start_regex: starts, group_end_regex: ends, newline_separated: separation } = this.options;
    if (this.continuesItem(line, indent)) {
      this.addCode(line, indent);
    } else if (this.sticky.has(line)) {
      if (this.code.length > 0) this.finishItem();
      this.comments.push(line);
    } else if (ends.length > 0) {
      const isSeparator = separation > 0 && this.code.length === 0 && this.comments.length === 0 && isBlank(line);
      this.addCode(line, indent);
      if (isSeparator || ends.some((pattern) => pattern.test(line))) this.finishItem();
    } else {
      const startsItem = starts.length === 0 || starts.some((pattern) => pattern.test(line));
      if (startsItem && this.code.length > 0) this.finishItem();
      this.addCode(line, indent);
    }
    if (group) this.openBlocks += depthChange(line);
  }

  /** Blank lines at the end of the item become items of their own, so that they do not move with it. */
  finishItem(): void {
    const { comments, code } = this;
    if (comments.length === 0 && code.length === 0) return;
    const blanks = code.splice(Math.max(1, code.findLastIndex((line) => !isBlank(line)) + 1));
    // A copy has no spare room, which matters in a long list of short items.
    this.items.push({ comments, code: code.slice() });
    for (const blank of blanks) this.items.push({ comments: [], code: [blank] });
    this.comments = [];
    this.code = [];
    if (this.options.block) this.balance = new Balance(this.commentMark);
  }

  private continuesItem(line: string, indent: number): boolean {
    if (this.options.block && this.balance.isOpen) return true;
    if (!this.options.group) return false;
    return this.openBlocks > 0 || (this.code.length > 0 && indent > this.baseIndent) || this.continuing.has(line);
  }

  private addCode(line: string, indent: number): void {
    this.code.push(line);
    if (this.options.block) this.balance.read(line);
    if (this.baseIndent === Infinity) this.baseIndent = indent;
  }
}

export function groupLines(
  lines: readonly string[],
  options: BlockOptions,
  commentMark: string | undefined,
): BlockItem[] {
  const grouper = new Grouper(options, commentMark);
  indentsOf(lines).forEach((indent, at) => grouper.add(lines[at], indent));
  grouper.finishItem();
  return grouper.items;
}
