import { errorAt } from '../../errors';
import { checkParsedLength } from '../../limits';
import { sizeOf, type Target } from '../../model/collection';
import type { Range } from '../../text/lines';
import { tighten, touchedBy } from '../selection';
import type { Language } from './languages';
import { Lexer } from './lexer';
import { Literal } from './literal';
import { shapeOf, type Shape } from './shape';
import { splitItems } from './split';
import { isMark, type Doubt, type Token } from './tokens';

interface Enclosure {
  readonly group: Token;
  readonly shape: Shape;
}

/** Finds the literals in source code, or in one stretch of a text. */
export class Literals {
  private readonly tokens: readonly Token[];
  private readonly doubts: readonly Doubt[];
  private readonly known = new Map<Token, Literal>();

  constructor(
    private readonly text: string,
    private readonly language: Language,
    { start, end }: Range = { start: 0, end: text.length },
  ) {
    checkParsedLength(text.slice(start, end), 'code');
    const lexer = new Lexer(text, language);
    this.tokens = lexer.read(start, end);
    this.doubts = lexer.doubts;
  }

  /** The literal that is all of the text, but for a semicolon. */
  whole(): Target | undefined {
    const [group, ...rest] = this.tokens;
    if (this.tokens.length === 0 || group.type !== 'group' || !rest.every((token) => isMark(token, ';')))
      return undefined;
    return { collection: this.read({ group, shape: shapeOf(group, undefined, 'elements', this.language) }) };
  }

  /** The first outermost literal of several items, for when there is no cursor to say which is meant. */
  first(): Target | undefined {
    const group = this.tokens.find((token) => token.children.some((child) => isMark(child, ',')));
    return group && this.at({ start: group.start, end: group.end });
  }

  at(selection: Range, isOneOfSeveral = false): Target | undefined {
    const range = tighten(this.text, selection);
    const path = this.around(range);
    if (range.start === range.end) return this.atCursor(path);
    const inner = path.at(-1);
    const outer = path.at(-2);
    if (!inner || inner.shape === 'block') return undefined;
    const isWhole = range.start <= inner.group.start && range.end >= inner.group.end;
    if (isWhole && isOneOfSeveral && inner.shape === 'members' && outer?.shape === 'elements')
      return touchedBy(this.read(outer), range);
    if (!inner.group.children.some((token) => isMark(token, ',')) && inner.shape === 'arguments') return undefined;
    const touched = touchedBy(this.read(inner), range);
    return sizeOf(touched) > 0 ? touched : this.atCursor(path);
  }

  private atCursor(path: readonly Enclosure[]): Target | undefined {
    // A function's body within a literal is a world of its own.
    const reach = path.slice(path.findLastIndex(({ shape }) => shape === 'block') + 1);
    const found =
      reach.findLast(({ shape }) => shape === 'elements') ?? reach.findLast(({ shape }) => shape === 'members');
    return found && { collection: this.read(found) };
  }

  /** The brackets around a range, outermost first. A group that is selected whole is the last. */
  private around({ start, end }: Range): Enclosure[] {
    const path: Enclosure[] = [];
    const isAround = (token: Token): boolean =>
      token.type === 'group' && token.start <= start && end <= token.end && end > token.start && start < token.end;
    for (let group = this.tokens.find(isAround); group; group = group.children.find(isAround)) {
      const outer = path.at(-1);
      path.push({ group, shape: shapeOf(group, outer?.group, outer?.shape, this.language) });
    }
    return path;
  }

  private read({ group, shape }: Enclosure): Literal {
    const known = this.known.get(group);
    if (known) return known;
    const items =
      this.doubts.find(({ offset }) => offset >= group.start && offset < group.end) ??
      splitItems(group.children, this.language);
    if (!Array.isArray(items))
      throw errorAt(this.text, items.offset, `cannot be sure where the items end: ${items.reason}.`);
    const literal = new Literal(this.text, group, items, shape === 'members', this.language);
    this.known.set(group, literal);
    return literal;
  }
}
