// Applies a language's table to a node, which gives the lists among its children.
import type { ListRule, Member } from '../../../syntax/listRules';
import { child, passes, type SyntaxNode } from '../../../syntax/tree';
import { indentAt, lineStart, type Range } from '../../../text/lines';
import type { ParsedCode } from './parsed';

/** A list in a syntax tree. Its range is that from its first member to its last. */
export interface TreeList extends Range {
  readonly rule: ListRule;
  readonly container: SyntaxNode;
  readonly members: readonly Member[];
  /** The container's brackets, if they hold this list and nothing else. */
  readonly brackets?: Range;
}

const SEPARATORS = [',', ';', '|', '&'];
const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];

/** Whether a child neither is a member nor ends a run of them: a comment, a separator or a line break. */
function isFiller({ rules }: ParsedCode, node: SyntaxNode): boolean {
  if (node.isError) return false;
  if (rules.comments.includes(node.type) || (!node.isNamed && SEPARATORS.includes(node.type))) return true;
  return /^[\s\\]*$/.test(node.text);
}

function partsOf(container: SyntaxNode, rule: ListRule): readonly SyntaxNode[] {
  if (!rule.isChain) return container.children;
  const parts: SyntaxNode[] = [];
  // A chain is as deep as it is long, so it is not walked by recursion.
  const waiting = container.children.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (passes(node, rule.container)) waiting.push(...node.children.toReversed());
    else parts.push(node);
  }
  return parts;
}

/** The text of the node that a language's `namePath` leads to, without quotes. */
export function nameOf({ rules }: ParsedCode, node: SyntaxNode): string | undefined {
  const next = (from: SyntaxNode): SyntaxNode | undefined => {
    for (const step of (from.hasChildren ?? from.children.length > 0) ? rules.namePath : []) {
      const found = child(from, step);
      if (found) return found;
    }
    return undefined;
  };
  let name = next(node);
  for (let deeper = name; deeper; deeper = next(deeper)) name = deeper;
  return name?.text.replace(/^(["'`])(.*)\1$/s, '$2');
}

/**
 * Where a member ends. Grammars put a comment after it now inside and now outside, so its indentation decides: one on a line
 * of its own that is indented deeper than the member is the member's last line.
 */
function endOf(code: ParsedCode, start: number, node: SyntaxNode): number {
  const { text } = code;
  const isOwnLine = (offset: number): boolean => text.slice(lineStart(text, offset), offset).trim() === '';
  const codeEnd = Math.max(start, code.skipBack(node.end));
  if (!code.commentAt(code.skipSpace(codeEnd)) || !isOwnLine(start)) return codeEnd;
  let end = codeEnd;
  for (let at = codeEnd; at < text.length; at++) {
    const comment = code.commentAt(at);
    if (!comment && !/\s/.test(text[at])) return SEPARATORS.includes(text[at]) ? codeEnd : end;
    if (!comment) continue;
    if (isOwnLine(comment.start) && indentAt(text, comment.start).length <= indentAt(text, start).length) break;
    if (isOwnLine(comment.start)) end = comment.end;
    at = comment.end - 1;
  }
  return end;
}

/**
 * The range and the name are found only when asked for, since most lists are looked at only to see whether they hold the
 * cursor. Spreading an instance would leave them out, so `endingAt` makes the copies.
 */
class LazyMember implements Member {
  readonly nodes: readonly SyntaxNode[];
  private knownStart?: number;
  private knownEnd?: number;
  private knownName?: string;
  private isNameKnown = false;

  constructor(
    private readonly code: ParsedCode,
    private readonly rule: ListRule,
    readonly node: SyntaxNode,
    private readonly attachedFrom: number | undefined,
  ) {
    this.nodes = [node];
  }

  get start(): number {
    return Math.min(this.codeStart, this.node.end);
  }

  get end(): number {
    return (this.knownEnd ??= endOf(this.code, this.codeStart, this.node));
  }

  get name(): string | undefined {
    const { rule, node } = this;
    if (rule.name === false || node.isError) return undefined;
    if (!this.isNameKnown) this.knownName = rule.name ? rule.name(node) : nameOf(this.code, node);
    this.isNameKnown = true;
    return this.knownName;
  }

  private get codeStart(): number {
    return (this.knownStart ??= this.attachedFrom ?? this.code.skipForward(this.node.start));
  }
}

function endingAt(member: Member, end: number, nodes = member.nodes): Member {
  return { node: member.node, nodes, start: member.start, end, name: member.name };
}

/** Takes in the lines of comments that follow a member without a gap, unless they stand right above other code. */
function withCommentsBelow(code: ParsedCode, member: Member): Member {
  const { text } = code;
  let { end } = member;
  for (let at = end, breaks = 0; at < text.length && breaks < 2; at++) {
    const comment = code.commentAt(at);
    if (comment) [end, at, breaks] = [breaks > 0 ? comment.end : end, comment.end - 1, 0];
    else if (text[at] === '\n') breaks++;
    else if (/\S/.test(text[at])) return member;
  }
  return endingAt(member, end);
}

function runsIn(code: ParsedCode, parts: readonly SyntaxNode[], rule: ListRule): Member[][] {
  const runs: Member[][] = [[]];
  let attachedFrom: number | undefined;
  let joinsNext = false;
  for (const node of parts) {
    const run = runs[runs.length - 1];
    if (passes(node, code.rules.attachments)) {
      attachedFrom ??= node.start;
      continue;
    }
    // An error counts as a member, so that the list that it stands in is refused as a whole.
    const isMember = node.isError || (node.isNamed && (rule.members === undefined || passes(node, rule.members)));
    const joined = joinsNext && isMember ? run.pop() : undefined;
    if (joined) run.push(endingAt(joined, endOf(code, joined.start, node), [...joined.nodes, node]));
    else if (isMember) run.push(new LazyMember(code, rule, node, attachedFrom));
    else if (run.length > 0) runs.push([]);
    const earlyEnd = isMember ? rule.earlyEnd?.(node) : undefined;
    if (earlyEnd !== undefined) {
      run[run.length - 1] = endingAt(run[run.length - 1], earlyEnd);
      runs.push([]);
    }
    joinsNext = isMember && !node.isError && passes(node, rule.joinsNext);
    attachedFrom = undefined;
  }
  return runs
    .filter((run) => run.length > 0)
    .map((run) => (rule.takesCommentsBelow ? run.map((member) => withCommentsBelow(code, member)) : run));
}

function bracketsAround(parts: readonly SyntaxNode[], members: readonly Member[]): Range | undefined {
  const open = parts.findLast(({ end }) => end <= members[0].start);
  const close = parts.find(({ start }) => start >= members[members.length - 1].end);
  const isPair =
    open && close && OPENERS.includes(open.isNamed ? open.text : open.text.slice(-1)) && CLOSERS.includes(close.text);
  return isPair ? { start: open.end - 1, end: close.end } : undefined;
}

export function listOf(rule: ListRule, container: SyntaxNode, members: readonly Member[], brackets?: Range): TreeList {
  return { rule, container, members, brackets, start: members[0].start, end: members[members.length - 1].end };
}

/** The lists that one rule finds among the children of a node. */
export function listsIn(code: ParsedCode, container: SyntaxNode, rule: ListRule): TreeList[] {
  const isInnerLink = rule.isChain && container.parent && passes(container.parent, rule.container);
  if (!passes(container, rule.container) || isInnerLink) return [];
  if (rule.split) {
    const members = rule
      .split(container)
      .map(({ start, end }) => ({ start, end, node: container, nodes: [container] }));
    return members.length > 0 ? [listOf(rule, container, members)] : [];
  }
  const parts = partsOf(container, rule).filter((node) => !isFiller(code, node));
  return runsIn(code, parts, rule).map((members) => listOf(rule, container, members, bracketsAround(parts, members)));
}
