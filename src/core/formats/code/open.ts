// What a cursor or a selection means in source code, markup or configuration.
import { attempt, noListAtCursorError, noListError } from '../../errors';
import { sizeOf, type Target } from '../../model/collection';
import type { Language } from '../../syntax/language';
import { hasBreak, trimRange, wholeLines, type Range } from '../../text/lines';
import { openPlainText } from '../detect';
import type { Document, Locate } from '../format';
import { lines } from '../lines/format';
import { bracketedAt } from '../list/format';
import { orLines } from '../selection';
import { blocksIn } from './blocks';
import { inlineListIn } from './inline';
import { Literals } from './literals';

class CodeLocator {
  private readonly text: string;
  private lexed?: Literals;
  private inLines?: Locate;

  constructor(
    private readonly document: Document,
    private readonly language: Language,
  ) {
    this.text = document.text;
  }

  private get code(): Literals {
    return (this.lexed ??= new Literals(this.text, this.language));
  }

  private get hasOwnRules(): boolean {
    return this.language.literals !== undefined && !this.language.literals.isGeneric;
  }

  lines(selection?: Range): Target {
    this.inLines ??= this.hasOwnRules ? lines.open(this.document) : openPlainText(this.document);
    return this.inLines(selection);
  }

  locate(selection: Range | undefined, isOneOfSeveral: boolean): Target {
    const { expects } = this.document;
    const { hasOwnRules } = this;
    if (!selection) return (hasOwnRules ? this.code.whole() : undefined) ?? this.lines();
    const isCursor = selection.start === selection.end;
    // A search is of the lines, unless it is within a literal for sure. Only lines can be blank.
    if (expects?.isSearch && (isCursor || expects.wantsBlanks)) {
      const literal = hasOwnRules
        ? (this.code.at(selection, isOneOfSeveral) ?? (isCursor ? this.code.whole() : undefined))
        : undefined;
      return literal ?? this.lines(selection);
    }
    return isCursor ? this.atCursor(selection.start) : this.inSelection(selection, isOneOfSeveral);
  }

  private atCursor(offset: number): Target {
    const found = this.code.atOrBeside(offset) ?? this.code.whole();
    if (!found) throw noListAtCursorError();
    return found;
  }

  private inSelection(selection: Range, isOneOfSeveral: boolean): Target {
    const { code, text } = this;
    const range = trimRange(text, selection);
    const covered = wholeLines(text, range);
    const isOneLine = !hasBreak(text.slice(range.start, range.end));
    const isPartOfLine = isOneLine && text.slice(covered.start, covered.end).trim().length > range.end - range.start;
    if (!isPartOfLine && this.isProse(trimRange(text, covered))) return this.lines(selection);
    const literal = code.at(selection, isOneOfSeveral);
    if (literal && sizeOf(literal) > 1) return literal;
    const inline = isPartOfLine ? inlineListIn(code, range) : undefined;
    // Several selections of one item each are one list together.
    if (inline ?? (isOneOfSeveral && (literal ?? isOneLine))) return inline ?? literal ?? this.lines(selection);

    const givesWayToLines = this.document.expects?.leavesSource ?? false;
    const exact = attempt(() => bracketedAt(this.document, range));
    if (exact && sizeOf(exact) > 1 && !code.language.literals) return exact;
    const blocks = isOneLine || literal ? undefined : blocksIn(code, covered, { givesWayToLines });
    if (blocks) return { collection: blocks };
    const inside = code.within(isOneLine ? range : covered);
    if (inside.length === 1) return { collection: inside[0] };
    if (literal) return literal;
    if (inside.length > 1)
      throw noListError(
        `No list stands out among the ${inside.length} that are selected`,
        'Put the cursor in one of them',
      );
    throw noListError('No list in the selection', 'Put the cursor in a list, select several whole statements');
  }

  /** Whether whole lines are within one string or comment, or are all comments. */
  private isProse(range: Range): boolean {
    const { code } = this;
    const isAround = ({ start, end }: Range): boolean => start < range.start && end > range.end;
    const overlaps = ({ start, end }: Range): boolean => start < range.end && end > range.start;
    const tokens = (code.around(range).findLast(({ group }) => isAround(group))?.group.children ?? code.tokens).filter(
      overlaps,
    );
    const isOneLine = ({ start, end }: Range): boolean => !hasBreak(this.text.slice(start, end));
    if (tokens.length > 0) return isAround(tokens[0]);
    return code.comments.filter(overlaps).every((comment) => isAround(comment) || isOneLine(comment));
  }
}

export function openCode(document: Document, language: Language): Locate {
  const locator = new CodeLocator(document, language);
  return orLines(
    document,
    (selection, { isOneOfSeveral = false } = {}) => locator.locate(selection, isOneOfSeveral),
    (selection) => locator.lines(selection),
  );
}
