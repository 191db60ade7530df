// Finds items that consist of a line, the deeper lines below it, and a closing line.
import { IndexBuffer } from '../../algorithms/indexes';
import { SPACE, TAB } from '../../text/lines';
import { findMarkerLines } from '../../text/markerLines';
import { scanLines, type Spans } from '../../text/spans';

const TAB_WIDTH = 4;
const BLANK = 0xffffffff;

const CLOSING_MARK = /^(?:[)\]}]|\/?>$|<\/|\*\/)/;
const CLOSING_WORD =
  /^(?:end(?:[ _]?(?:if|for|foreach|while|do|case|def|func|function|sub|module|loop))?|fi|done|esac)[;.,)]*(?:\s+(?:#|\/\/|--).*)?$/i;
const OPENS_BLOCK = /^(?:if|unless|for|while|until|try|begin|case|def|class|module|function)\b|(?:\bdo|\bthen|[([{])$/;
const CONTINUES_BLOCK = /^(?:else|elif|elsif|elseif|except|catch|finally|rescue|ensure|when|then|do)\b/;

/** The lines from `first` up to but not including `last`. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** The items of one level: for each, the line that it starts on and the last line that it takes. */
export interface Level extends Spans {
  readonly firstLines: Uint32Array;
  readonly lastLines: Uint32Array;
}

function depthOf(text: string, start: number, end: number): number {
  let depth = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE && code !== TAB) return depth;
    depth += code === TAB ? TAB_WIDTH - (depth % TAB_WIDTH) : 1;
  }
  return BLANK;
}

/** The lines of a text with their indentation, from which the items of any level are read. */
export class IndentedText {
  readonly lines: Spans;
  private readonly depths: Uint32Array;
  /** Where the lines start that hold a marker. They are no items. */
  private readonly markers: ReadonlySet<number>;

  constructor(
    readonly text: string,
    start: number,
  ) {
    const lines = scanLines(text, start);
    this.lines = lines;
    this.markers = new Set(
      findMarkerLines(text, { start, end: text.length }).flatMap((one) => (one.isAlone ? one.start : [])),
    );
    this.depths = lines.starts.map((lineStart, line) => depthOf(text, lineStart, lines.ends[line]));
  }

  /**
   * The items that start at the least indentation among some lines. Deeper lines before the first have no parent there.
   * They belong to no item, since moving them would give them one.
   */
  level({ first, last }: LineRange): Level {
    const { depths, lines } = this;
    let least = BLANK;
    for (let line = first; line < last; line++) least = Math.min(least, depths[line]);
    const [heads, tails] = [new IndexBuffer(), new IndexBuffer()];
    let [head, tail] = [-1, -1];
    for (let line = first; line < last; line++) {
      if (depths[line] === BLANK || (depths[line] === least && this.markers.has(lines.starts[line]))) continue;
      if (depths[line] === least && (head < 0 || !this.continues(head, tail, line))) {
        if (head >= 0) tails.push(tail);
        heads.push((head = line));
      }
      tail = line;
    }
    if (head >= 0) tails.push(tail);
    const [firstLines, lastLines] = [heads.toArray(), tails.toArray()];
    return {
      firstLines,
      lastLines,
      starts: firstLines.map((line) => lines.starts[line]),
      ends: lastLines.map((line) => lines.ends[line]),
    };
  }

  /** The runs of deeper lines in an item. There are several where a line such as `} else {` divides them. */
  bodies({ firstLines, lastLines }: Level, row: number): LineRange[] {
    const { depths } = this;
    const [head, tail] = [firstLines[row], lastLines[row]];
    const found: LineRange[] = [];
    let first = head + 1;
    for (let line = first; line <= tail + 1; line++) {
      if (line <= tail && depths[line] > depths[head]) continue;
      if (line > first) found.push({ first, last: line });
      first = line + 1;
    }
    return found;
  }

  private content(line: number): string {
    return this.text.slice(this.lines.starts[line], this.lines.ends[line]).trim();
  }

  /** Whether a line that is as deep as `head` still belongs to the item that so far ends on `tail`. */
  private continues(head: number, tail: number, line: number): boolean {
    const { depths } = this;
    const content = this.content(line);
    const followsChildren = depths[tail] > depths[head];
    if (CLOSING_MARK.test(content)) return followsChildren || /[([{>]$/.test(this.content(tail));
    // A brace on a line of its own opens the block of the line above.
    if (content === '{') return tail === head && !/[,;}]$/.test(this.content(head));
    if (CONTINUES_BLOCK.test(content)) return followsChildren && OPENS_BLOCK.test(this.content(head));
    if (!CLOSING_WORD.test(content)) return false;
    // In an outline, "Done" may be a heading like any other.
    const hasChildren = depths[line + 1] > depths[line] && depths[line + 1] !== BLANK;
    const isCodeWord = !/^Done/.test(content);
    return !hasChildren && (followsChildren ? isCodeWord : tail === head && OPENS_BLOCK.test(this.content(head)));
  }
}
