import { samplePositions } from '../../algorithms/indexes';
import { CollateError, misreadError } from '../../errors';
import type {
  ChangedDocument,
  Collection,
  Destination,
  Extent,
  FileType,
  FormatId,
  Meaning,
} from '../../model/collection';
import { columnOf, type Column } from '../../model/column';
import { objectOf, stringValue } from '../../model/construct';
import type { List } from '../../model/list';
import { isContainer, type Value } from '../../model/value';
import type { Enclosure, Language } from '../../syntax/language';
import { Lexer } from '../../syntax/lexer';
import { splitItems, type Item } from '../../syntax/split';
import type { Token } from '../../syntax/tokens';
import { BracketedCollection } from '../../layouts/bracketed/collection';
import { barriersAmongItems } from './barriers';
import { decodeItem } from './decode';
import { fileTypeOf, notationOf } from './notation';

function widthOf(item: Item): number {
  return item[item.length - 1].end - item[0].start;
}

/** What a grammar knows about a literal, beyond what its tokens show. */
export interface LiteralSyntax extends Pick<Collection, 'title' | 'opensList'>, Pick<Meaning, 'barriers' | 'cautions'> {
  readonly hasRepeatableNames?: boolean;
  /** Each member's name past its modifiers, such as `load` for `async load() {}`. */
  readonly sortKeys?: readonly (string | undefined)[];
  /** Throws if the changed document has a new syntax error. */
  checkSyntax(changed: string): void;
}

/** A bracketed list in source code. */
export class Literal extends BracketedCollection {
  readonly format = 'list';
  readonly description: string;
  readonly fileType: FileType;
  readonly meaning: Meaning;
  readonly title?: string;
  private readonly group: Token;
  /** Whether JSON's arrays and objects are also the language's. */
  private readonly writesRecords: boolean;

  constructor(
    text: string,
    { group, shape }: Enclosure,
    private readonly items: readonly Item[],
    private readonly language: Language,
    private readonly syntax?: LiteralSyntax,
  ) {
    const starts = Uint32Array.from(items, (item) => item[0].start);
    const ends = Uint32Array.from(items, (item) => item[item.length - 1].end);
    super({ text, start: group.start, end: group.end, starts, ends }, shape === 'members', notationOf(language));
    this.group = group;
    this.title = syntax?.title;
    this.description = `${language.name} ${syntax?.title ?? 'literal'}`;
    this.fileType = fileTypeOf(language);
    const barriers = syntax?.barriers?.length ? syntax.barriers : barriersAmongItems(text, items, shape, language);
    this.meaning = {
      // Nothing overrides anything in an array, so it can be reversed as a whole.
      barriers: shape === 'elements' ? barriers.map((barrier) => ({ ...barrier, stops: 'sorting' })) : barriers,
      cautions: syntax?.cautions,
      sortKeys: (rows) => this.sortKeys(rows),
      identityOf: syntax?.hasRepeatableNames ? (row) => this.spellingOf(row).replace(/\s*:\s*/, ':') : undefined,
      verify: (changed) => this.verify(changed),
    };
    this.writesRecords = language.literals?.bareBraces !== undefined;
  }

  private get isSet(): boolean {
    return (
      this.language.literals?.bareBraces === 'dictOrSet' && this.group.text === '{' && !this.isNamed && this.length > 0
    );
  }

  value(row: number): Value {
    return { ...decodeItem(this.text, this.items[row], this.isNamed, this.language), item: { collection: this, row } };
  }

  private sortKeys(rows: Uint32Array): Column | undefined {
    const names = this.isNamed ? this.syntax?.sortKeys : undefined;
    // A member with a label has had its name decoded, escapes and all.
    const nameAt = (row: number): string => {
      const { label, name = '' } = this.value(row);
      return label && label.end > label.start ? name : (names?.[row] ?? name);
    };
    return names && columnOf(rows.length, (at) => stringValue(nameAt(rows[at])));
  }

  override canWrite(list: List, destination: Destination): boolean {
    if (list.isNamed !== this.isNamed) return false;
    if (list.source === this || (this.writesRecords && destination === 'source')) return true;
    return samplePositions(list.length).every((position) => {
      const value = list.value(position);
      return !isContainer(value) || (value.edit?.original ?? value).span?.syntax === this.notation.syntax;
    });
  }

  override canBeReplacedBy(format: FormatId, extent: Extent): boolean {
    return this.writesRecords && super.canBeReplacedBy(format, extent);
  }

  private verify({ text, range, written }: ChangedDocument): void {
    this.syntax?.checkSyntax(text);
    if (!written) return;
    if (this.isSet && written.slots.length === 0)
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

  override opensList(row: number, slot?: number): boolean {
    return super.opensList(row) || (this.isNamed && this.syntax?.opensList?.(row, slot) === true);
  }

  protected override siblings(): Value {
    const tag = this.group.text === '{' ? undefined : this.group.text;
    return { ...objectOf(this.length > 0 ? [this.value(0)] : []), tag };
  }

  protected override needsFinalComma(count: number, isLineEnded: boolean): boolean {
    const { hasTuples = false, needsCommaAtLineEnd = false } = this.language.literals ?? {};
    // `(1)` is no tuple, and Go wants a comma before a line break.
    const isTuple = this.group.text === '(' && hasTuples;
    return (isTuple && count === 1 && this.length > 1) || (needsCommaAtLineEnd && isLineEnded);
  }
}
