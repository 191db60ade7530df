import { cached } from '../../algorithms/cached';
import { attempt, errorAt } from '../../errors';
import { checkParsedLength } from '../../limits';
import { sizeOf, type Target } from '../../model/collection';
import type { Enclosure, Language } from '../../syntax/language';
import { Lexer } from '../../syntax/lexer';
import { hasCommas, shapeOf } from '../../syntax/shape';
import { splitItems, type Item } from '../../syntax/split';
import { endsValue, isMark, type Doubt, type Token } from '../../syntax/tokens';
import { contains, hasBreak, overlapping, type Range } from '../../text/lines';
import type { SelectionContext } from '../../formats/format';
import { tighten, touchedBy } from '../../layouts/selection';
import { Literal } from './literal';

function isLiteral({ shape }: Enclosure): boolean {
  return shape === 'elements' || shape === 'members';
}

/** Finds the literals in source code, or in one range of a text, from its brackets, strings and comments. */
export class Literals {
  readonly tokens: readonly Token[];
  readonly doubts: readonly Doubt[];
  readonly comments: readonly Range[];
  private readonly known = new Map<Token, Literal>();

  constructor(
    readonly text: string,
    readonly language: Language,
    { start, end }: Range = { start: 0, end: text.length },
  ) {
    checkParsedLength(text.slice(start, end), 'code');
    const lexer = new Lexer(text, language);
    this.tokens = lexer.read(start, end);
    this.doubts = lexer.doubts;
    this.comments = lexer.comments;
  }

  /** The literal that is all of the text, but for a semicolon or a comma after it. */
  whole(): Target | undefined {
    const [group, ...rest] = this.tokens;
    if (this.tokens.length === 0 || group.type !== 'group' || !rest.every((token) => isMark(token, ';', ',')))
      return undefined;
    // With nothing around them to say otherwise, the brackets are read as they would be within a list.
    const enclosure = this.enclosureOf(group, { group: { ...group, text: '[' }, shape: 'elements' });
    return this.language.literals?.isGeneric && !this.isPlainList(group)
      ? undefined
      : { collection: this.read(enclosure) };
  }

  /** The first outermost literal of several items, for when there is no cursor to say which is meant. */
  first(): Target | undefined {
    const group = this.tokens.find(hasCommas);
    return group && this.at({ start: group.start, end: group.end });
  }

  /** The literal around a cursor, or the items that a selection touches. */
  at(selection: Range, { isOneOfSeveral }: SelectionContext = {}): Target | undefined {
    const range = tighten(this.text, selection);
    const path = this.around(range);
    if (range.start === range.end) return this.innermost(path);
    const inner = path.at(-1);
    const outer = path.at(-2);
    if (!inner || inner.shape === 'block') return undefined;
    const isWhole = contains(range, inner.group);
    if (isWhole && isOneOfSeveral && inner.shape === 'members' && outer?.shape === 'elements')
      return touchedBy(this.read(outer), range);
    if (inner.shape === 'arguments' && !this.isPlainList(inner.group)) return undefined;
    const touched = touchedBy(this.read(inner), range);
    return sizeOf(touched) > 0 ? touched : this.innermost(path);
  }

  /** As `at`, but a cursor that touches a literal's bracket from outside means that literal, unless it is an item of a list. */
  atOrBeside(offset: number): Target | undefined {
    const path = this.around({ start: offset, end: offset });
    const outer = path.at(-1);
    const groups = (outer?.group.children ?? this.tokens).filter(({ type }) => type === 'group');
    const touched = [...groups.filter(({ start }) => start === offset), ...groups.filter(({ end }) => end === offset)]
      .map((group) => this.enclosureOf(group, outer))
      .find((one) => isLiteral(one) && one.group.children.length > 0);
    return this.innermost(touched && outer?.shape !== 'elements' ? [...path, touched] : path);
  }

  /** The outermost literals of several items that lie wholly within a range. */
  within(range: Range): Literal[] {
    const visit = (tokens: readonly Token[], outer: Enclosure | undefined): Literal[] =>
      overlapping(tokens, range)
        .filter(({ type }) => type === 'group')
        .flatMap((group) => {
          const enclosure = this.enclosureOf(group, outer);
          const isInside = contains(range, group);
          if (isInside && isLiteral(enclosure) && this.isPlainList(group)) return [this.read(enclosure)];
          // What a function of several lines happens to hold is not what was selected.
          const isBody = isInside && enclosure.shape === 'block' && hasBreak(this.text.slice(group.start, group.end));
          return isBody ? [] : visit(group.children, enclosure);
        });
    return visit(this.tokens, undefined);
  }

  /** The brackets around a range, outermost first. A group that is selected whole is the last. */
  around({ start, end }: Range): Enclosure[] {
    const path: Enclosure[] = [];
    const isAround = (token: Token): boolean =>
      token.type === 'group' && token.start <= start && end <= token.end && end > token.start && start < token.end;
    for (let group = this.tokens.find(isAround); group; group = group.children.find(isAround))
      path.push(this.enclosureOf(group, path.at(-1)));
    return path;
  }

  private innermost(path: readonly Enclosure[]): Target | undefined {
    // A cursor in the body of a function does not mean the literal that holds the function.
    const reach = path.slice(path.findLastIndex(({ shape }) => shape === 'block') + 1);
    const found =
      reach.findLast(({ shape }) => shape === 'elements') ?? reach.findLast(({ shape }) => shape === 'members');
    return found && { collection: this.read(found), enclosing: () => this.readable(reach.filter(isLiteral).reverse()) };
  }

  /** The literals up to the first that cannot be read. Skipping that one would give its number to another. */
  private readable(enclosures: readonly Enclosure[]): Literal[] {
    const unreadable = enclosures.findIndex((one) => attempt(() => this.read(one)) === undefined);
    return enclosures.slice(0, unreadable < 0 ? undefined : unreadable).map((one) => this.read(one));
  }

  private enclosureOf(group: Token, outer: Enclosure | undefined): Enclosure {
    const enclosure = { group, shape: shapeOf(group, outer, this.language) };
    const isUnproven = this.language.literals?.isGeneric && isLiteral(enclosure) && !this.isPlainList(group);
    return isUnproven ? { group, shape: group.text === '{' ? 'block' : 'arguments' } : enclosure;
  }

  private itemsOf(group: Token): Item[] | Doubt {
    return (
      this.doubts.find(({ offset }) => offset >= group.start && offset < group.end) ??
      splitItems(group.children, this.language)
    );
  }

  /** Whether the brackets hold several items, and no two values follow each other as statements do. */
  private isPlainList(group: Token): boolean {
    const items = hasCommas(group) ? this.itemsOf(group) : [];
    const startsStatement = ({ type, start, previous }: Token): boolean =>
      type === 'word' && endsValue(previous) && hasBreak(this.text.slice(previous?.end, start));
    if (!Array.isArray(items) || items.length < 2) return false;
    return !this.language.literals?.isGeneric || !group.children.some(startsStatement);
  }

  private read(enclosure: Enclosure): Literal {
    return cached(this.known, enclosure.group, (group) => {
      const items = this.itemsOf(group);
      if (Array.isArray(items)) return new Literal(this.text, enclosure, items, this.language);
      throw errorAt(this.text, items.offset, `cannot be sure where the items end: ${items.reason}.`);
    });
  }
}
