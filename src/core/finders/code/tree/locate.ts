// What a cursor or a selection means in a syntax tree.
import { cached } from '../../../algorithms/cached';
import { sequence } from '../../../algorithms/indexes';
import { attempt, noListError } from '../../../errors';
import type { Collection, Target } from '../../../model/collection';
import type { Member } from '../../../syntax/listRules';
import { nodesAround, passes, type SyntaxNode } from '../../../syntax/tree';
import {
  contains,
  hasBreak,
  lineAndColumn,
  lineEnd,
  lineStart,
  overlapping,
  overlaps,
  trimRange,
  wholeLines,
  type Range,
} from '../../../text/lines';
import { touchedBy } from '../../../layouts/selection';
import { Literal } from '../literal';
import { collectionOf } from './collection';
import { listOf, listsIn, type TreeList } from './members';
import type { ParsedCode } from './parsed';

export class TreeLocator {
  private readonly lists = new Map<SyntaxNode, TreeList[]>();
  private readonly collections = new Map<TreeList, Collection>();

  constructor(
    readonly code: ParsedCode,
    private readonly fieldNames: readonly string[],
  ) {}

  /** Whether the grammar could not, or does not, look into the text around a range. */
  isOpaqueAt(range: Range): boolean {
    return nodesAround(this.code.tree.root, range).some((node) => node.isError || passes(node, this.code.rules.opaque));
  }

  /** The string, heredoc or comment that a range lies within. */
  textAround(range: Range): Range | undefined {
    const path = nodesAround(this.code.tree.root, range);
    const text = path.findLast((node) => passes(node, this.code.rules.texts));
    const hasCode = text && path.slice(path.indexOf(text) + 1).some((node) => this.listsAmong(node).length > 0);
    const around = hasCode ? undefined : (text ?? this.code.commentAt(range.start));
    // The line that closes a comment of several lines is no line within it.
    const isOneLineComment = !text && around !== undefined && !hasBreak(this.code.text.slice(around.start, around.end));
    return around && around.start < range.start && range.end < around.end + Number(isOneLineComment)
      ? around
      : undefined;
  }

  /** The first node that some ranges cut through, if they are not each whole children of one node. */
  nodeCutBy(ranges: readonly Range[]): SyntaxNode | undefined {
    const parts = ranges.map((range) => this.codeIn(range));
    const all = { start: parts[0].start, end: parts[parts.length - 1].end };
    const { children } =
      nodesAround(this.code.tree.root, all).findLast((node) => node.children.length > 0) ?? this.code.tree.root;
    return children.find((node) => {
      const own = this.codeIn(node);
      const touching = overlapping(parts, own);
      return touching.length > 0 && !contains(touching[0], own) && !contains(own, all);
    });
  }

  /** The list that a cursor means, with the others around it. */
  atCursor(offset: number): Target | undefined {
    const cursor = this.snapped(offset);
    const around = this.listsAround(cursor);
    const likely = this.likeliest(around, cursor);
    if (!likely) return undefined;
    return {
      collection: this.collectionFor(likely),
      isBelowRecord: passes(likely.container, likely.rule.isBelowRecord),
      enclosing: () => around.flatMap((list) => attempt(() => this.collectionFor(list)) ?? []),
    };
  }

  /** The members that a selection covers, if there are several. In a literal it is enough to touch them. */
  inSelection(selection: Range): Target | undefined {
    const range = this.codeIn(selection);
    for (const list of this.listsHolding(range)) {
      const touched = overlapping(list.members, range);
      if (touched.length === 1) this.checkNoneParted(touched, selection);
      if (touched.length < 2 && !(list.brackets?.start === range.start && list.brackets.end === range.end)) continue;
      const whole = list.rule.literal ? attempt(() => this.collectionFor(list)) : undefined;
      if (whole instanceof Literal) return touchedBy(whole, range);
      const lines = hasBreak(this.code.text.slice(range.start, range.end))
        ? wholeLines(this.code.text, trimRange(this.code.text, selection))
        : selection;
      this.checkNoneParted(touched, lines);
      if (!touched.every((member) => this.isCovered(member, lines))) continue;
      const part = listOf(list.rule, list.container, touched);
      return { collection: collectionOf(this.code, part, lines) };
    }
    return undefined;
  }

  /** The one member that a selection covers, as a row of its whole list. */
  memberAt(selection: Range): Target | undefined {
    const range = this.codeIn(selection);
    for (const list of this.listsHolding(range)) {
      const row = list.members.findIndex((member) => contains(member, range));
      if (row >= 0 && this.isCovered(list.members[row], selection))
        return { collection: this.collectionFor(list), rows: sequence(1, row) };
    }
    return undefined;
  }

  /** The outermost lists of several members that lie wholly within a range, and that a cursor could mean. */
  within(range: Range): Collection[] {
    const visit = (node: SyntaxNode): TreeList[] => {
      const lists = this.listsAmong(node).filter((list) => contains(range, list));
      const found = lists.filter(({ rule, members }) => !rule.cursorReaches && members.length > 1);
      // What a function of several lines happens to hold is not what was selected.
      const isBody =
        lists.some(({ rule }) => rule.cursorReaches === 'nothing') &&
        contains(range, node) &&
        node.start > this.code.skipForward(range.start) &&
        hasBreak(node.text);
      return found.length > 0 || isBody ? found : overlapping(node.children, range).flatMap(visit);
    };
    return visit(this.code.tree.root).map((list) => this.collectionFor(list));
  }

  /** Refuses lines that hold only some of the nodes that move as one, such as the second of two cases that share a body. */
  private checkNoneParted(touched: readonly Member[], lines: Range): void {
    const { text } = this.code;
    const selected = touched.flatMap(({ nodes }) => nodes).filter((node) => overlaps(node, lines));
    const parted = touched.find(({ nodes }) => nodes.some((node) => !overlaps(node, lines)));
    if (!parted || selected.length < 2 || !hasBreak(text.slice(lines.start, lines.end).trim())) return;
    const place = lineAndColumn(text, parted.start);
    throw noListError(
      `The selection cuts through items that move as one, from line ${place.line} on`,
      'Select all of them',
      place,
    );
  }

  /** A cursor in the indentation, or after the end of a line, is taken to be at the nearest text of its line. */
  private snapped(offset: number): number {
    const { text } = this.code;
    const line = trimRange(text, { start: lineStart(text, offset), end: lineEnd(text, offset) });
    return line.start === line.end ? offset : Math.max(line.start, Math.min(line.end, offset));
  }

  /** A selection without the white space, comments and separators at its ends. */
  private codeIn(selection: Range): Range {
    const { code } = this;
    let [start, end] = [code.skipForward(selection.start), code.skipBack(selection.end)];
    if (end - start > 1 && ',|&'.includes(code.text[start])) start = code.skipForward(start + 1);
    while (end - start > 1 && ',;|&\\'.includes(code.text[end - 1])) end = code.skipBack(end - 1);
    return { start, end: Math.max(start, end) };
  }

  /** Decorators above a selection come along, as comments do. */
  private isCovered({ start, end, node, name }: Member, selection: Range): boolean {
    const { text } = this.code;
    const nameAt = name === undefined ? -1 : text.indexOf(name, node.start);
    const isDecorated = /^[@#[]/.test(text[start]) && nameAt >= selection.start;
    const own = Math.max(start, node.start);
    return (own >= selection.start || isDecorated) && this.codeIn({ start, end }).end <= selection.end;
  }

  private listsAmong(node: SyntaxNode): TreeList[] {
    return cached(this.lists, node, () => this.code.rules.lists.flatMap((rule) => listsIn(this.code, node, rule)));
  }

  /** The lists that hold all of a range, innermost first. */
  private listsHolding(range: Range): TreeList[] {
    const holds = ({ brackets, start, end }: TreeList): boolean => contains(brackets ?? { start, end }, range);
    return nodesAround(this.code.tree.root, range)
      .reverse()
      .flatMap((node) => this.listsAmong(node).filter(holds));
  }

  private collectionFor(list: TreeList): Collection {
    return cached(this.collections, list, () => collectionOf(this.code, list));
  }

  /** Whether a cursor is between a list's brackets or, where it has none, on its members or their comments and separators. */
  private isInside(list: TreeList, cursor: number): boolean {
    const { code } = this;
    if (list.brackets) return cursor > list.brackets.start && cursor < list.brackets.end;
    const inside = list.rule.inside?.(list.container);
    if (inside) return cursor >= inside.start && cursor <= inside.end;
    const isOnLastLine =
      cursor <= lineEnd(code.text, list.end) && this.codeIn({ start: list.start, end: cursor }).end <= list.end;
    const isOnLead =
      /^[,|&]?\s*$/.test(code.text.slice(cursor, list.start)) && !hasBreak(code.text.slice(cursor, list.start));
    return (cursor >= list.start || isOnLead) && (cursor <= list.end || isOnLastLine);
  }

  /** The lists that a cursor may mean, innermost first. */
  private listsAround(cursor: number): TreeList[] {
    const { code } = this;
    const before = Math.max(
      0,
      Math.min(cursor, this.codeIn({ start: lineStart(code.text, cursor), end: cursor }).end) - 1,
    );
    const paths = [cursor, Math.max(0, cursor - 1), before].map((at) =>
      nodesAround(code.tree.root, { start: at, end: at }),
    );
    const depth = Math.max(...paths.map(({ length }) => length));
    const nodes = new Set(
      Array.from({ length: depth }, (_, at) => paths.flatMap((path) => path.at(depth - 1 - at) ?? [])).flat(),
    );
    const body = paths[0].findLast((node) => node.start < cursor && this.hidesListsAround(node));
    const all = [...nodes].filter((node) => !body || contains(body, node)).flatMap((node) => this.listsAmong(node));
    const inside = all.filter((list) => this.isInside(list, cursor));
    // Beside a list that is itself a member, the cursor is in the list that holds it.
    const isMember = ({ container }: TreeList): boolean =>
      inside.some(
        ({ rule, members }) =>
          !rule.cursorReaches &&
          members.some(({ node }) => node.end === container.end && node.start === container.start),
      );
    const touched = all.find(
      (list) =>
        list.brackets &&
        [list.brackets.start, list.brackets.end].includes(cursor) &&
        !list.rule.cursorReaches &&
        !isMember(list),
    );
    const around: TreeList[] = [];
    let reaches: 'all' | 'literals' = 'all';
    for (const list of touched ? [touched, ...inside] : inside) {
      const { cursorReaches, literal } = list.rule;
      if (cursorReaches === 'nothing') break;
      if (cursorReaches) reaches = 'literals';
      else if (reaches === 'all' || literal) around.push(list);
    }
    return around;
  }

  /** An empty body or an empty list of parameters holds no list, but it still hides those around it. A bare label does not. */
  private hidesListsAround(node: SyntaxNode): boolean {
    const { bodies, lists } = this.code.rules;
    const isBarrier = lists.some(
      ({ cursorReaches, container }) => cursorReaches === 'nothing' && passes(node, container),
    );
    return passes(node, bodies) || (isBarrier && !node.text.endsWith(':') && this.listsAmong(node).length === 0);
  }

  private likeliest(around: readonly TreeList[], cursor: number): TreeList | undefined {
    const { fieldNames } = this;
    const hasFields = ({ rule, members }: TreeList): boolean =>
      members.some(({ node }) => fieldNames.every((name) => Object.hasOwn(rule.fields?.(node) ?? {}, name)));
    const candidates = around.filter(({ rule, members }) => members.length > 1 || (rule.literal ?? rule.keepsCursor));
    const [first = around.at(0), ...outer] = candidates as (TreeList | undefined)[];
    if (!first) return undefined;
    if (first.rule.literal === 'members') {
      // A cursor in a record means the array of records.
      const end = candidates.findIndex(({ rule }) => rule.literal !== 'members');
      if (candidates[end]?.rule.literal === 'elements') return candidates[end];
    }
    const keyed = fieldNames.length > 0 && !first.rule.literal ? candidates.find(hasFields) : undefined;
    return keyed ?? (first.rule.isRecord?.(first.container, cursor) ? (outer.at(0) ?? first) : first);
  }
}
