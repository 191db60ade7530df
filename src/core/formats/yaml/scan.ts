// The fast reader. It accepts only what is plainly valid and has one reading: blocks whose keys and values each take one
// line. It hands any other entry to the library, and gives up on a text whose entries cannot be read apart. It reports no
// errors, since the library then reads the whole text and does so.
import { checkParsedParts, MAX_YAML_PARTS } from '../../limits';
import { contentStart, CR, LF, SPACE } from '../../text/lines';
import { EntryTable, NodeForm } from './entryTable';
import { countTokens, parseLoneEntry } from './library';

const [HASH, COMMA, DASH, COLON] = Array.from('#,-:', (mark) => mark.charCodeAt(0));

/** Deeper values are left to the full parser, which names the limit on nesting. */
const MAX_LEVELS = 100;
/** YAML allows a key 1,024 characters. */
const MAX_KEY_LENGTH = 1000;
/** The column of the end of the text, which closes every block. */
const END = -1;

/** Control characters, a CR without an LF, and a byte-order mark that is not at the start. */
// eslint-disable-next-line no-control-regex -- it looks for control characters
const UNUSUAL = /[\0-\x08\v\f\x0e-\x1f]|\r(?!\n)|(?!^)\ufeff/;
const DOCUMENT_START = /--- *(?: #[^\r\n]*)?\r?\n/y;
const REST_OF_LINE = /(?: +(?:#[^\r\n]*)?)?(?:\r?\n|$)/y;

// The repetitions are bounded so that a very long scalar cannot exhaust the stack of the pattern matcher.
const QUOTED = String.raw`"[^"\\\t\r\n]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\t\r\n]*){0,9999}"|'[^'\r\n]*(?:''[^'\r\n]*){0,9999}'(?!')`;

/** A scalar on one line. Without quotes, it ends before any of `stops`, a colon that no text follows, or a comment. */
function scalarPattern(stops: string): RegExp {
  const ends = String.raw` \t\r\n${stops}`;
  const first = String.raw`(?!---|\.\.\.)(?:[^-?:,[\]{}#&*!|>'"%@\x60${ends}]|-(?=[^:${ends}]))`;
  const word = `[^:${ends}]*`;
  return new RegExp(`${first}${word}(?:(?::(?=[^${ends}])| +(?=[^#:${ends}]))${word}){0,9999}|${QUOTED}`, 'y');
}

const BLOCK_SCALAR = scalarPattern('');
const FLOW_SCALAR = scalarPattern(String.raw`,[\]{}`);

/** Each method that reads gives false, or an offset of -1, if the text is outside the subset. */
class YamlScanner {
  readonly table: EntryTable;
  /** The start of the entry that made the scanner give up. */
  obstacle?: number;
  /** The first character of the next line that has content, and its column. */
  private at = 0;
  private column = END;
  /** Where the last of the comments above that line ends, and the least of their columns. */
  private commentsEnd = 0;
  private commentsColumn = Infinity;
  /** The greatest column of those among them that do not belong to the latest value. */
  private looseColumn = END;
  /** Where the latest value ends, with the comments that the library would count as its own. */
  private valueEnd = 0;
  private handedTokens = 0;

  constructor(private readonly text: string) {
    this.table = new EntryTable(text);
  }

  readDocument(): boolean {
    this.findContent(contentStart(this.text), Infinity);
    const afterMarker = this.column === 0 ? this.match(DOCUMENT_START, this.at) : -1;
    if (afterMarker >= 0) this.findContent(afterMarker, Infinity);
    if (this.column !== END && this.readBlock(this.table.open(0, 0), 0) && this.column === END) return true;
    this.obstacle ??= this.at;
    return false;
  }

  private open(head: number, keyEnd: number): number {
    checkParsedParts(this.table.length + this.handedTokens, MAX_YAML_PARTS, 'YAML', 'values');
    return this.table.open(head, keyEnd);
  }

  private match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private skipSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  private afterLine(at: number): number {
    return this.text.indexOf('\n', at) + 1 || this.text.length;
  }

  /** The start of the next line, if this one has no more than a comment left. */
  private finishLine(at: number): number {
    return this.text.charCodeAt(at) === LF ? at + 1 : this.match(REST_OF_LINE, at);
  }

  private isIndicator(at: number, mark: number): boolean {
    if (this.text.charCodeAt(at) !== mark) return false;
    const next = this.text.charCodeAt(at + 1);
    return next === SPACE || next === LF || next === CR || at + 1 === this.text.length;
  }

  /** Passes blank lines and comments. The first comments belong to the latest value while they are deeper than `column`. */
  private findContent(from: number, column: number): void {
    const { text } = this;
    this.valueEnd = this.commentsEnd = from;
    this.commentsColumn = Infinity;
    this.looseColumn = END;
    for (let line = from; ; line = this.afterLine(this.at)) {
      this.at = this.skipSpaces(line);
      this.column = this.at < text.length ? this.at - line : END;
      const code = text.charCodeAt(this.at);
      if (code === HASH) {
        this.commentsEnd = this.afterLine(this.at);
        this.commentsColumn = Math.min(this.commentsColumn, this.column);
        if (this.commentsColumn > column) this.valueEnd = this.commentsEnd;
        else this.looseColumn = Math.max(this.looseColumn, this.column);
      } else if (code !== LF && code !== CR) return;
    }
  }

  private keyEnd(pattern: RegExp, at: number): number {
    const end = this.match(pattern, at);
    return end >= 0 && end - at <= MAX_KEY_LENGTH && this.isIndicator(end, COLON) ? end : -1;
  }

  /** Reads the block that starts at the next content as the value of `parent`. */
  private readBlock(parent: number, level: number): boolean {
    const { table, at: start, column } = this;
    if (level > MAX_LEVELS) return this.giveUp(start);
    const isSequence = this.isIndicator(start, DASH);
    while (this.column === column && (!isSequence || this.isIndicator(this.at, DASH))) {
      const keyEnd = isSequence ? this.at : this.keyEnd(BLOCK_SCALAR, this.at);
      if (keyEnd < 0) return false;
      const entry = this.open(this.at, keyEnd);
      const isRead = this.readValue(entry, column, level) && this.column <= column;
      if (!isRead && !this.handOver(entry, column)) return false;
    }
    table.close(parent, isSequence ? NodeForm.BlockSequence : NodeForm.BlockMapping, start, this.valueEnd);
    // To the library, an indented block takes in all the comments below it if any is as deep as its entries.
    if (column > 0 && this.looseColumn >= column) this.valueEnd = this.commentsEnd;
    return true;
  }

  /** Whether the next content is within an entry. A sequence may stand in the same column as its key. */
  private isWithin(entry: number, column: number): boolean {
    if (this.column !== column) return this.column > column;
    return this.table.keyEnd(entry) > this.table.head(entry) && this.isIndicator(this.at, DASH);
  }

  /** Reads what follows the dash or the colon of an entry in a block. */
  private readValue(entry: number, column: number, level: number): boolean {
    const { table } = this;
    const [head, keyEnd] = [table.head(entry), table.keyEnd(entry)];
    const start = this.skipSpaces(keyEnd + 1);
    if (keyEnd === head && (this.isIndicator(start, DASH) || this.keyEnd(BLOCK_SCALAR, start) >= 0)) {
      this.at = start;
      this.column = column + start - head;
      return this.readBlock(entry, level + 1);
    }
    const end = this.readInline(entry, BLOCK_SCALAR, start, level);
    const nextLine = this.finishLine(end < 0 ? keyEnd + 1 : end);
    if (nextLine < 0) return false;
    this.findContent(nextLine, column);
    if (end >= 0) return true;
    if (this.isWithin(entry, column)) return this.readBlock(entry, level + 1);
    table.close(entry, NodeForm.Plain, start, start);
    this.valueEnd = this.commentsEnd;
    return true;
  }

  /** Reads a scalar, or a collection in brackets on one line, and gives its end. */
  private readInline(entry: number, scalar: RegExp, start: number, level: number): number {
    const first = this.text[start];
    if (first === '[') return this.readFlow(entry, NodeForm.FlowSequence, start, level + 1);
    if (first === '{') return this.readFlow(entry, NodeForm.FlowMapping, start, level + 1);
    const end = this.match(scalar, start);
    if (end >= 0)
      this.table.close(entry, first === '"' || first === "'" ? NodeForm.Quoted : NodeForm.Plain, start, end);
    return end;
  }

  private readFlow(parent: number, form: NodeForm, start: number, level: number): number {
    const { text, table } = this;
    if (level > MAX_LEVELS) return -1;
    const isMapping = form === NodeForm.FlowMapping;
    const closer = isMapping ? '}' : ']';
    let at = this.skipSpaces(start + 1);
    for (let hasEntry = text[at] !== closer; hasEntry;) {
      const keyEnd = isMapping ? this.keyEnd(FLOW_SCALAR, at) : at;
      if (keyEnd < 0) return -1;
      const valueStart = isMapping ? this.skipSpaces(keyEnd + 1) : at;
      const end = this.readInline(this.open(at, keyEnd), FLOW_SCALAR, valueStart, level);
      if (end < 0) return -1;
      at = this.skipSpaces(end);
      hasEntry = text.charCodeAt(at) === COMMA;
      if (hasEntry) at = this.skipSpaces(at + 1);
    }
    if (text[at] !== closer) return -1;
    table.close(parent, form, start, at + 1);
    return at + 1;
  }

  /** Has the library read an entry, which reaches as far as the lines are indented under it. */
  private handOver(entry: number, column: number): boolean {
    if (this.obstacle !== undefined) return false;
    const { text, table } = this;
    const start = table.head(entry);
    this.findContent(this.afterLine(start), column);
    while (this.isWithin(entry, column)) {
      // After such a comment, the library may take the entries that follow for more lines of this one.
      if (this.commentsColumn <= column) return this.giveUp(start);
      this.findContent(this.afterLine(this.at), column);
    }
    const end = this.column === END ? text.length : this.at - this.column;
    this.handedTokens += countTokens(text.slice(start, end), MAX_YAML_PARTS);
    const lone =
      entry + this.handedTokens > MAX_YAML_PARTS ? undefined : parseLoneEntry(text, { start, end }, column, MAX_LEVELS);
    if (!lone) return this.giveUp(start);
    table.dropAfter(entry);
    table.parsed.set(entry, lone.entry);
    table.close(entry, NodeForm.Parsed, start, lone.end);
    this.findContent(this.afterLine(lone.end - 1), Infinity);
    return true;
  }

  private giveUp(obstacle: number): false {
    this.obstacle = obstacle;
    return false;
  }
}

/** The entries of a text that is one block collection, or else the offset of what only the full parser can read. */
export function scanYaml(text: string): EntryTable | number {
  const unusual = text.search(UNUSUAL);
  if (unusual >= 0) return unusual;
  const scanner = new YamlScanner(text);
  return scanner.readDocument() ? scanner.table : (scanner.obstacle ?? 0);
}
