// What a cursor or a selection means in source code, markup or configuration.
import { attempt, CollateError, isNoListError, noListAtCursorError, noListError } from '../../errors';
import { findInlineList } from '../../formats/list/inline';
import { hasOwnLiterals } from '../../languages';
import { sizeOf, type Collection, type Target } from '../../model/collection';
import { parserFor } from '../../syntax/grammars';
import type { Language } from '../../syntax/language';
import { nodesAround } from '../../syntax/tree';
import { hasBreak, lineAndColumn, overlapping, overlaps, trimRange, wholeLines, type Range } from '../../text/lines';
import { namedFields, type Document, type Locate, type SelectionContext } from '../../formats/format';
import { tryBracketedAt } from '../../formats/list/format';
import { blocksIn, cutError } from './blocks';
import { inlineListIn } from './inline';
import { Literals } from './literals';
import { TreeLocator } from './tree/locate';
import { ParsedCode } from './tree/parsed';

export class CodeLocator {
  private readonly text: string;
  private readonly hasOwnRules: boolean;
  private lexed?: Literals;
  private parsed?: ParsedCode;
  private tree?: TreeLocator;

  constructor(
    private readonly document: Document,
    private readonly language: Language,
    private readonly lines: Locate,
  ) {
    this.text = document.text;
    this.hasOwnRules = hasOwnLiterals(language);
  }

  private get code(): Literals {
    return (this.lexed ??= new Literals(this.text, this.language));
  }

  locate(selection: Range | undefined, context: SelectionContext): Target {
    const { hasOwnRules } = this;
    if (!selection) return (hasOwnRules ? this.code.whole() : undefined) ?? this.lines();
    const isCursor = selection.start === selection.end;
    // Only a literal that is certain counts as data. Among selected statements, only lines can be blank.
    if (context.isDataOnly && (isCursor || this.document.expects?.wantsBlanks)) {
      if (!hasOwnRules) return this.lines(selection);
      return this.code.at(selection, context) ?? (isCursor ? this.code.whole() : undefined) ?? this.lines(selection);
    }
    try {
      return isCursor ? this.atCursor(selection.start) : this.inSelection(selection, context);
    } catch (problem) {
      const { syntax, name } = this.language;
      if (!isNoListError(problem) || !syntax || parserFor(syntax.grammar)) throw problem;
      const advice = `Most lists in ${name} need its grammar, which is not loaded: await prepare(request) before run(request).`;
      throw new CollateError(`${problem.message} ${advice}`, problem.details);
    }
  }

  /** Nothing where the lexer is to find the lists, because there is no grammar or it does not see into this text. */
  private treeAt(range: Range): TreeLocator | undefined {
    this.parsed ??= ParsedCode.of(this.text, this.language);
    this.tree ??= this.parsed && new TreeLocator(this.parsed, namedFields(this.document));
    return this.tree?.isOpaqueAt(range) ? undefined : this.tree;
  }

  private atCursor(offset: number): Target {
    const { text } = this;
    const cursor = { start: offset, end: offset };
    // Empty brackets hold no node, but an empty literal is still a list that items can be put in.
    const before = text.slice(Math.max(0, offset - 200), offset).trimEnd();
    const after = text.slice(offset, offset + 200).trimStart();
    const isInEmptyBrackets = ['[]', '{}', '()'].includes(before.slice(-1) + after.slice(0, 1));
    const tree = this.treeAt(cursor);
    const empty = tree && isInEmptyBrackets && this.hasOwnRules ? this.code.at(cursor) : undefined;
    if (empty && sizeOf(empty) === 0) return empty;
    // A cursor right after the bracket that ends a macro's arguments touches a list that only the lexer can find.
    const isAfterOpaque = offset > 0 && !this.treeAt({ start: offset - 1, end: offset });
    const found = tree?.atCursor(offset) ?? (!tree || isAfterOpaque ? this.code.atOrBeside(offset) : undefined);
    const whole = found ?? (/^\s*[[{(]/.test(text) ? this.code.whole() : undefined);
    if (whole) return whole;
    this.checkNoSyntaxError(cursor);
    throw noListAtCursorError();
  }

  /** Says so if it is a syntax error that hides the list from the grammar. */
  private checkNoSyntaxError(range: Range): void {
    const error = this.parsed && nodesAround(this.parsed.tree.root, range).find(({ isError }) => isError);
    if (!error) return;
    const place = lineAndColumn(this.text, error.start);
    throw noListError(
      `No list at the cursor, or none that can be read: the code from line ${place.line} on has a syntax error`,
      'Fix it',
      place,
    );
  }

  private inSelection(selection: Range, context: SelectionContext): Target {
    const { text } = this;
    const range = trimRange(text, selection);
    const covered = wholeLines(text, range);
    const isOneLine = !hasBreak(text.slice(range.start, range.end));
    const isPartOfLine = isOneLine && text.slice(covered.start, covered.end).trim().length > range.end - range.start;
    const tree = this.treeAt(range);
    if (!isPartOfLine && this.isProse(trimRange(text, covered), tree)) return this.lines(selection);
    const listed = this.listedIn(selection, tree, context);
    if (listed && sizeOf(listed) > 1) return listed;
    let inline: Collection | undefined;
    if (isPartOfLine) inline = tree?.textAround(range) ? findInlineList(text, range) : inlineListIn(this.code, range);
    if (inline) return { collection: inline };
    // Several selections of one item each are one list together.
    if (context.isOneOfSeveral && (listed ?? isOneLine)) return listed ?? this.lines(selection);

    const exact = this.language.literals ? undefined : tryBracketedAt(this.document, range);
    if (exact && sizeOf(exact) > 1) return exact;
    const isOneSibling = isOneLine || listed !== undefined || tree?.memberAt(covered) !== undefined;
    const blocks = isOneSibling ? undefined : blocksIn(this.code, covered, this.parsed);
    if (blocks) {
      this.checkWholeNodes(blocks, tree);
      return { collection: blocks };
    }
    const inside = (tree ?? this.code).within(isOneLine ? range : covered);
    if (inside.length === 1) return { collection: inside[0] };
    if (listed) return listed;
    if (inside.length > 1)
      throw noListError(
        `No list stands out among the ${inside.length} that are selected`,
        'Put the cursor in one of them',
      );
    throw noListError('No list in the selection', 'Put the cursor in a list, select several whole statements');
  }

  /** The members of one list that a selection covers. One member of a literal counts, and so does one of several selections. */
  private listedIn(selection: Range, tree: TreeLocator | undefined, context: SelectionContext): Target | undefined {
    if (!tree) return this.code.at(selection, context);
    const literal = (): Target | undefined =>
      this.hasOwnRules ? attempt(() => this.code.at(selection, context)) : undefined;
    const lone = (found: Target | undefined): Target | undefined => (found && sizeOf(found) === 1 ? found : undefined);
    const isOneLine = !hasBreak(this.text.slice(selection.start, selection.end).trim());
    if (context.isOneOfSeveral)
      return lone(literal()) ?? tree.inSelection(selection) ?? (isOneLine ? undefined : tree.memberAt(selection));
    return tree.inSelection(selection) ?? lone(literal());
  }

  /** Indentation alone does not show every block: a table of TOML has none, and HTML may have any. */
  private checkWholeNodes({ starts, ends }: Collection, tree: TreeLocator | undefined): void {
    const cut = tree?.nodeCutBy(Array.from(starts, (start, row) => ({ start, end: ends[row] })));
    if (cut) throw cutError(this.text, cut.start, 'the block that starts');
  }

  /** Whether whole lines are within one string or comment, or are all comments. */
  private isProse(range: Range, tree: TreeLocator | undefined): boolean {
    if (tree?.textAround(range)) return true;
    if (tree && tree.code.skipForward(range.start) < range.end) return false;
    const { code } = this;
    const isAround = ({ start, end }: Range): boolean => start < range.start && end > range.end;
    const siblings = code.around(range).findLast(({ group }) => isAround(group))?.group.children ?? code.tokens;
    const first = siblings.find((token) => overlaps(token, range));
    const isOneLine = ({ start, end }: Range): boolean => !hasBreak(this.text.slice(start, end));
    if (first) return isAround(first);
    return overlapping(code.comments, range).every((comment) => isAround(comment) || isOneLine(comment));
  }
}
