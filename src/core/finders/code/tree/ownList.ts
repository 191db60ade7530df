// Whether a marker above a member means a list within that member, and so must move with it.
import { passes, type SyntaxNode } from '../../../syntax/tree';
import { hasBreak } from '../../../text/lines';
import { hasBlankLine } from '../../../layouts/groups/headings';
import { listsIn, type TreeList } from './members';
import type { ParsedCode } from './parsed';

/** What may follow a list that is the whole body of an item. */
export const AFTER_BODY = /^(?:[\s)\]};,]|<\/[^>]*>|as const|end\b)*$/;
const EMPTY_VALUE = /[:=]\s*(?:\[\s*\]|\{\s*\})[\s;,]*$/;

function hasList(code: ParsedCode, node: SyntaxNode, counts: (list: TreeList) => boolean): boolean {
  const { rules } = code;
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const container = next;
    if (passes(container, rules.bodies)) continue;
    const lists = rules.lists.flatMap((rule) => listsIn(code, container, rule));
    if (lists.some((list) => !list.rule.cursorReaches && counts(list))) return true;
    if (!lists.some(({ rule }) => rule.cursorReaches === 'nothing')) waiting.push(...container.children);
  }
  return false;
}

export function opensList(code: ParsedCode, { rule, members }: TreeList, row: number, slot = row): boolean {
  const { text } = code;
  const { node, end } = members[row];
  const startsGroup = (at: number): boolean =>
    at === 0 || hasBlankLine(text.slice(members[at - 1].end, members[at].start));
  const leadsOthers = startsGroup(slot) && slot + 1 < members.length;
  // Above the first of several imports, a marker means the imports.
  if (rule.hasImports && leadsOthers && !startsGroup(slot + 1)) return false;
  const isBody = (list: TreeList): boolean =>
    hasBreak(text.slice(list.start, list.end)) || AFTER_BODY.test(text.slice(list.end, end));
  // The attributes of the first element are only a detail of the list that starts with it.
  const counts = (list: TreeList): boolean =>
    (list.brackets ?? list).start > node.start && (!leadsOthers || isBody(list));
  return hasList(code, node, counts) || EMPTY_VALUE.test(text.slice(node.start, end));
}
