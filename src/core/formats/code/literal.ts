import { samplePositions } from '../../algorithms/indexes';
import { CollateError, misreadError } from '../../errors';
import type { Arrangement, FileType, FormatId } from '../../model/collection';
import { objectOf } from '../../model/construct';
import type { List } from '../../model/list';
import { isContainer, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { BracketedCollection } from '../bracketed/collection';
import { decodeItem } from './decode';
import type { Language } from './languages';
import { Lexer } from './lexer';
import { notationOf, SPREAD } from './notation';
import { splitItems, type Item } from './split';
import type { Token } from './tokens';

function widthOf(item: Item): number {
  return item[item.length - 1].end - item[0].start;
}

/** A bracketed list in source code. */
export class Literal extends BracketedCollection {
  readonly format = 'list';
  readonly description: string;
  readonly fileType: FileType;
  readonly hasSpreads: boolean;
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
    this.hasSpreads = isNamed && items.some(([{ start }]) => SPREAD.test(text.slice(start, start + 4)));
    this.writesRecords = language.family === 'javascript' || language.family === 'python';
  }

  private get isPythonSet(): boolean {
    return this.language.family === 'python' && this.group.text === '{' && !this.isNamed && this.length > 0;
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
    if (this.isPythonSet && written.slots.length === 0)
      throw new CollateError('Nothing was changed, because a set with no items left would be `{}`, which is a dict.');
    const lexer = new Lexer(text, this.language);
    const [group] = lexer.read(range.start, range.end);
    const items = splitItems(group.children, this.language);
    const isSame =
      group.end === range.end &&
      lexer.doubts.length === 0 &&
      Array.isArray(items) &&
      items.length === written.slots.length &&
      (written.rows?.every((row, at) => widthOf(items[at]) === widthOf(this.items[row])) ?? true);
    if (!isSame) throw misreadError('Put parentheses around items such as `a < b`.');
  }

  protected override siblings(): Value {
    const tag = this.group.text === '{' ? undefined : this.group.text;
    return { ...objectOf(this.length > 0 ? [this.value(0)] : []), tag };
  }

  protected override needsFinalComma(count: number, isLineEnded: boolean): boolean {
    const { family } = this.language;
    // `(1)` is no tuple, and Go wants a comma before a line break.
    const isTuple = this.group.text === '(' && (family === 'python' || family === 'rust');
    return (isTuple && count === 1 && this.length > 1) || (family === 'go' && isLineEnded);
  }
}
