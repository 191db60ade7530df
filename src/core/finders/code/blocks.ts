// Finds the statements, declarations or elements that some whole lines hold, from brackets and indentation alone.
import { attempt, noListError, type CollateError } from '../../errors';
import { barriersAt } from '../../model/barriers';
import { Kind } from '../../model/value';
import { isMark, type Token } from '../../syntax/tokens';
import { hasBreak, indentAt, lineAndColumn, lineEnd, lineStart, trimRange, type Range } from '../../text/lines';
import { Siblings } from '../../layouts/siblings/collection';
import { textWithoutComments, withoutSeparators, type Unseparated } from '../../layouts/siblings/layout';
import { Literals } from './literals';
import { fileTypeOf } from './notation';
import type { ParsedCode } from './tree/parsed';

/** The tokens that start on one line. Brackets and strings among them may run on over further lines. */
type Line = readonly Token[];

/** A line that goes on with the block above it, though it is indented no deeper. */
const CLOSING_LINE =
  /^(?:@else\b|(?:end\w*|else|elif|elsif|elseif|except|finally|catch|rescue|ensure|fi|done|esac|until|then|do|where)\b(?!\s*[=:.(]\s*\S)|<\/|\/?>|\{\s*$|\\end\b|\{%-?\s*(?:end|el))/i;
const CONDITIONAL_DIRECTIVE = /^[ \t]*#[ \t]*(?:if|el|endif|region|endregion)/m;
const ACCESS_LABEL = /^(?:(?:public|protected|private)(?:\s+\w+)?|signals|Q_SIGNALS)\s*:(?!:)/;
const LABEL = /^(?:case\b.*|default):$/;
const LAST_RESORT = /^(?:default\s*:|(?:case\s+)?_\s*(?:=>|->|:)|else\s*->)/;
const TRAILING_SEPARATORS = [',', ';', '|', '&&', '||'];
const LEADING_SEPARATORS = [',', '|', '&', '&&', '||'];

export function cutError(text: string, offset: number, what: string): CollateError {
  const place = lineAndColumn(text, offset);
  return noListError(`The selection cuts through ${what} on line ${place.line}`, 'Select whole blocks', place);
}

class BlockReader {
  private readonly text: string;

  constructor(private readonly code: Literals) {
    this.text = code.text;
  }

  /** The tokens of each block in a range of whole lines. */
  read(range: Range): Line[] {
    const { code, text } = this;
    const enclosing = code.around(range).findLast(({ group }) => group.start < range.start && group.end > range.end);
    const tokens = (enclosing?.group.children ?? code.tokens).filter(
      ({ start, end }) => start < range.end && end > range.start,
    );
    this.checkBalanced(tokens, range);
    const lines = this.linesOf(tokens);
    const label = code.language.hasPreprocessor && lines.find((line) => ACCESS_LABEL.test(this.startOf(line)));
    if (label) throw cutError(text, label[0].start, 'the access label');
    const blocks: Line[][] = [];
    for (const line of lines) {
      const block = blocks.at(-1);
      if (block && this.continues(block, line)) block.push(line);
      else if (this.depthOf(line) < this.depthOf(lines[0]) || this.isClosing(line))
        throw cutError(text, line[0].start, 'a block');
      else blocks.push([line]);
    }
    this.checkEnds(blocks);
    return blocks.map((block) => block.flat());
  }

  /** A block without its decorators and comments, and with its white space collapsed. */
  textOf(block: Line, { start, end }: Range): string {
    const lines = this.linesOf(block.filter((token) => token.start >= start && token.end <= end));
    const from = (lines.find((line) => !this.isDecorator(line)) ?? block)[0].start;
    return textWithoutComments(this.text, { start: from, end }, this.code.comments);
  }

  private checkBalanced(tokens: Line, { start, end }: Range): void {
    const { code, text } = this;
    const crosses = (part: Range): boolean =>
      part.start < end && part.end > start && (part.start < start || part.end > end);
    const cut = tokens.find(crosses);
    if (cut)
      throw cutError(text, cut.start, cut.type === 'group' ? 'the brackets that open' : 'the string that starts');
    const comment = code.comments.find(crosses);
    if (comment) throw cutError(text, comment.start, 'the comment that starts');
    const doubt = code.doubts.find(({ offset }) => offset >= start && offset < end && text[offset] !== '#');
    if (doubt) throw cutError(text, doubt.offset, `a block that Collate cannot follow, because ${doubt.reason}`);
    const isDirective = (token: Token): boolean =>
      token.text === '#' &&
      CONDITIONAL_DIRECTIVE.test(text.slice(lineStart(text, token.start), lineEnd(text, token.start)));
    const directive = code.language.hasPreprocessor && tokens.find(isDirective);
    if (directive) throw cutError(text, directive.start, 'a conditional block');
  }

  /** The lines around the selection must not belong to its first or its last block. */
  private checkEnds(blocks: readonly Line[][]): void {
    const [first, last] = [blocks.at(0)?.[0][0], blocks.at(-1)];
    if (!first || !last) return;
    const above: Token[] = [];
    for (let token = first.previous; token; token = this.startsLine(token) ? undefined : token.previous)
      above.unshift(token);
    if (above.length > 0 && this.isDecorator(above)) throw cutError(this.text, above[0].start, 'the block that starts');
    const next = last.at(-1)?.at(-1)?.next;
    if (next && !this.isContinued(next) && this.continues(last, [next]))
      throw cutError(this.text, last[0][0].start, 'the block that starts');
  }

  private startsLine({ previous, start }: Token): boolean {
    return !previous || hasBreak(this.text.slice(previous.end, start));
  }

  /** Whether a backslash joins the line that a token starts to the one before. */
  private isContinued({ previous, start }: Token): boolean {
    return previous !== undefined && /^[ \t]*\\[\r\n]/.test(this.text.slice(previous.end, start));
  }

  private linesOf(tokens: Line): Line[] {
    // Where the selection starts within a continued line, each part of that line is an item.
    const splitsContinued = tokens.length > 0 && this.isContinued(tokens[0]);
    const lines: Token[][] = [];
    for (const token of tokens) {
      const isNew = lines.length === 0 || (this.startsLine(token) && (splitsContinued || !this.isContinued(token)));
      if (isNew && lines.length > 0 && splitsContinued && !this.isContinued(token))
        throw cutError(this.text, token.start, 'a continued block that ends');
      if (isNew) lines.push([token]);
      else lines[lines.length - 1].push(token);
    }
    return lines;
  }

  private depthOf([first]: Line): number {
    return indentAt(this.text, first.start).length;
  }

  private startOf([{ start }]: Line): string {
    return this.text.slice(start, lineEnd(this.text, start)).trimEnd();
  }

  private isClosing(line: Line): boolean {
    return CLOSING_LINE.test(this.startOf(line));
  }

  private isDecorator(line: Line): boolean {
    return this.code.language.decorator?.test(line.map(({ text }) => text).join('')) ?? false;
  }

  private continues(block: readonly Line[], line: Line): boolean {
    const depth = this.depthOf(block[0]);
    if (this.depthOf(line) !== depth) return this.depthOf(line) > depth;
    const previous = block[block.length - 1];
    // A case with no statements of its own falls through to the next.
    if (this.isDecorator(previous) || LABEL.test(this.startOf(previous))) return true;
    const openAngles =
      block.filter((one) => isMark(one.at(-1), '<')).length - block.filter(([first]) => isMark(first, '>')).length;
    if (openAngles > 0 || (this.code.language.literals && isMark(previous.at(-1), '=', '=>', '->', '.'))) return true;
    // An `end` closes this block only if the block has a body; otherwise it closes one that began further up.
    const hasBody =
      block.length > 1 ||
      previous.some(({ text }) => text === '{') ||
      !/^(?:end|fi|done|esac|<\/|\\end)/i.test(this.startOf(line));
    return this.isClosing(line) && hasBody;
  }
}

function unseparated(block: Line): Unseparated {
  const [first, last] = [block[0], block[block.length - 1]];
  const hasBody = block.length > 1;
  return {
    start: first.start,
    end: last.end,
    leading:
      hasBody && isMark(first, ...LEADING_SEPARATORS) ? { mark: first.text, bodyStart: block[1].start } : undefined,
    trailing:
      hasBody && isMark(last, ...TRAILING_SEPARATORS)
        ? { mark: last.text, bodyEnd: block[block.length - 2].end }
        : undefined,
  };
}

function spansOfBlocks(text: string, blocks: readonly Line[]): { bodies: Range[]; extent: Range } {
  const { bodies, extent } = withoutSeparators(text, blocks.map(unseparated), 'ifShared');
  const backslash = /^[ \t]*\\(?=[\r\n])/.exec(text.slice(extent.end, lineEnd(text, extent.end) + 1));
  return { bodies, extent: { ...extent, end: extent.end + (backslash?.[0].length ?? 0) } };
}

/** The blocks that some whole lines hold. Nothing if they hold fewer than two. Throws if the lines cut through a block. */
export function blocksIn(code: Literals, lines: Range, parsed?: ParsedCode): Siblings | undefined {
  const { text, language } = code;
  const reader = new BlockReader(code);
  const blocks = reader.read(trimRange(text, lines));
  if (blocks.length < 2) return undefined;
  const { bodies, extent } = spansOfBlocks(text, blocks);
  const texts = blocks.map((block, row) => reader.textOf(block, bodies[row]));
  // The last declaration of a style rule may lack its semicolon. If no other lends it one, it cannot move up.
  const isUnended =
    /^[\w$@-]+\s*:.*[^;}]$/.test(texts[texts.length - 1]) &&
    texts.some((one) => /[;}]$/.test(one)) &&
    text[code.around(extent).at(-1)?.group.start ?? -1] === '{' &&
    bodies.every(({ end }) => text[end] !== ',' && text[end] !== ';');
  const isFixed = (row: number): boolean => LAST_RESORT.test(texts[row]) || (isUnended && row === texts.length - 1);
  return new Siblings(text, {
    bodies,
    extent,
    comments: code.comments,
    // What stands at the top of a file, such as its licence, is about the file.
    commentsFrom: code.tokens[0] === blocks[0][0] ? Math.max(lines.start, Number(text.startsWith('#!'))) : undefined,
    description: `${language.name} blocks`,
    noun: 'item',
    fileType: fileTypeOf(language),
    canBecomeLines: true,
    opensList: (row) => /[[{]|\(\s*[\r\n]/.test(text.slice(bodies[row].start, bodies[row].end)),
    barriers: barriersAt(
      blocks.length,
      { isFixed },
      isUnended
        ? 'The last declaration stayed last, because it has no semicolon'
        : 'The case that catches all others stayed in its place',
    ),
    valueOf: (row) => ({ kind: Kind.Text, text: texts[row] }),
    reread(changed, range) {
      parsed?.afterChange(changed);
      const again = attempt(() => new BlockReader(new Literals(changed, language)).read(trimRange(changed, range)));
      return again && (again.length > 0 ? spansOfBlocks(changed, again).bodies : []);
    },
  });
}
