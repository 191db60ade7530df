// Checks the blocks between `keep-sorted` markers. docs/keep-sorted.md describes the options.
import { applyEdits, trimEdit, type Edit } from '../../engine/write/edits';
import { plural } from '../../text/phrases';
import { disorderFinding, errorFinding, type Finding, type MarkedFile } from '../finding';
import type { MarkedText } from '../markedText';
import { arrangeLines, comesToRest } from './arrange';
import { findBlocks, lineTerminatorOf, type Block } from './blocks';
import { Body } from './body';
import { keepsNestedBlocks } from './nesting';
import { readOptions } from './options';
import { writtenOptions } from './optionSyntax';

const TORN_BLOCK =
  'Sorting this block would tear apart a block within it. Check its group, skip_lines and remove_duplicates options.';
const NO_REST =
  'This list would change every time it is sorted, because its lines then form other items. Indent its items alike.';

class Checker {
  readonly findings: Finding[] = [];
  private readonly file: MarkedFile;
  private readonly terminator: string;

  constructor(private readonly marked: MarkedText) {
    this.file = marked.file;
    this.terminator = lineTerminatorOf(this.file.text);
  }

  /** Adds the findings of a block and of those in it, and gives its body with all of them fixed. */
  check(block: Block): string {
    const { text } = this.file;
    const { start, end } = block.body;
    const before = text.slice(start, end);
    const nestedBodies = block.nested.map((nested): Edit => ({
      start: nested.body.start - start,
      end: nested.body.end - start,
      text: this.check(nested),
    }));
    const withNestedFixed = applyEdits(before, nestedBodies);
    this.file.onMarker?.(block.marker);
    const fixed = this.fix(block, withNestedFixed);
    if (!fixed) return withNestedFixed;
    const whole = { start, end, text: fixed.text };
    // This edit also fixes the nested blocks. It stays untrimmed so that it overlaps their edits, and only one is
    // applied.
    const edit = withNestedFixed === before ? trimEdit(text, whole) : whole;
    if (edit)
      this.findings.push(disorderFinding(block.marker, fixed.message, edit, this.marked.warningsAboutLines(whole)));
    return fixed.text;
  }

  /** Returns the fixed body, or undefined if it is in order already or the block's options have an error. */
  private fix(block: Block, text: string): { text: string; message: string } | undefined {
    const written = writtenOptions(this.file.text, block.options);
    const { options, errors } = readOptions(written);
    for (const error of errors) this.findings.push(error);
    if (errors.length > 0) return undefined;
    const body = new Body(text, this.terminator);
    const skipped = options.skip_lines;
    if (skipped.atStart + skipped.atEnd > body.length) {
      const option = written.findLast(({ name }) => name === 'skip_lines') ?? block.marker;
      this.findings.push(errorFinding(option, `This skips more than the block's ${plural(body.length, 'line')}.`));
      return undefined;
    }
    const arranged = arrangeLines(body.linesToSort(skipped), options, block.commentMark);
    if (!arranged) return undefined;
    const fixed = body.textWith(arranged.lines, skipped);
    const isTorn = block.nested.length > 0 && !keepsNestedBlocks(text, fixed);
    if (!isTorn && comesToRest(arranged, options, block.commentMark)) return { text: fixed, message: arranged.message };
    this.findings.push(errorFinding(block.marker, isTorn ? TORN_BLOCK : NO_REST));
    return undefined;
  }
}

/**
 * The findings in the order of the text. An outer block is judged as if its nested blocks had been fixed, and its edit
 * fixes them too.
 */
export function checkKeepSorted(marked: MarkedText): Finding[] {
  const { outermost, errors } = findBlocks(marked.file.text);
  if (errors.length > 0) return [...errors];
  const checker = new Checker(marked);
  for (const block of outermost) checker.check(block);
  return checker.findings.sort((a, b) => a.start - b.start);
}
