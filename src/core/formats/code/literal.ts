import { samplePositions } from '../../algorithms/indexes';
import { misreadError } from '../../errors';
import type { Arrangement, FileType, FormatId } from '../../model/collection';
import type { List } from '../../model/list';
import { isContainer, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { BracketedCollection } from '../bracketed/collection';
import { decodeItem, notationOf } from './decode';
import type { Language } from './languages';
import { Lexer } from './lexer';
import { splitItems, type Item } from './split';
import type { Token } from './tokens';

/** A bracketed list in source code. */
export class Literal extends BracketedCollection {
  readonly format = 'list';
  readonly description: string;
  readonly fileType: FileType;
  /** Whether JSON's arrays and objects are also the language's. */
  private readonly writesRecords: boolean;

  constructor(
    text: string,
    private readonly group: Token,
    private readonly items: readonly Item[],
    isNamed: boolean,
    private readonly language: Language,
  ) {
    const starts = Uint32Array.from(items, (item) => item[0].start);
    const ends = Uint32Array.from(items, (item) => item[item.length - 1].end);
    super({ text, start: group.start, end: group.end, starts, ends }, isNamed, notationOf(language));
    this.description = `${language.name} literal`;
    this.fileType = language.fileType;
    this.writesRecords = language.family === 'javascript' || language.family === 'python';
  }

  value(row: number): Value {
    return { ...decodeItem(this.text, this.items[row], this.isNamed, this.language), item: { collection: this, row } };
  }

  override holds(list: List, isAlone: boolean): boolean {
    if (list.isNamed !== this.isNamed) return false;
    if (list.source === this || (this.writesRecords && !isAlone)) return true;
    return samplePositions(list.length).every((position) => {
      const value = list.value(position);
      return !isContainer(value) || (value.edit?.original ?? value).span?.syntax === this.notation.syntax;
    });
  }

  override embeds(format: FormatId, isPartial: boolean): boolean {
    return this.writesRecords && super.embeds(format, isPartial);
  }

  verify(text: string, range: Range, written?: Arrangement): void {
    if (!written) return;
    const lexer = new Lexer(text, this.language);
    const [group] = lexer.read(range.start, range.end);
    const items = splitItems(group.children, this.language);
    const isSame =
      group.end === range.end &&
      lexer.doubts.length === 0 &&
      Array.isArray(items) &&
      items.length === written.slots.length;
    if (!isSame) throw misreadError('Put parentheses around items such as `a < b`.');
  }

  protected override needsFinalComma(count: number, isLineEnded: boolean): boolean {
    const { family } = this.language;
    // `(1)` is no tuple, and Go wants a comma before a line break.
    const isTuple = this.group.text === '(' && (family === 'python' || family === 'rust');
    return (isTuple && count === 1 && this.length > 1) || (family === 'go' && isLineEnded);
  }
}
