// The kinds of list, and the cautions about them, that many languages share.
import type { Caution, ListRule, Member } from '../syntax/listRules';
import { passes, type NodeTest, type SyntaxNode } from '../syntax/tree';
import { quoted } from '../text/phrases';

/** Warns whenever the members that pass a test change their order among themselves. */
export function whenReordered(test: NodeTest, warning: string): Caution {
  return (before, after) => {
    const kept = new Set(after);
    const [old, now] = [before, after].map((members) =>
      members.filter((one) => kept.has(one) && passes(one.node, test)),
    );
    return old.some((member, at) => member !== now[at]) ? warning : undefined;
  };
}

/** Warns if a member whose value comes from its place, as in an enum without numbers, now follows a different member. */
export function implicitValues(isImplicit: NodeTest): Caution {
  return (before, after) => {
    const oldPlaces = new Map(before.map((member, at) => [member, at]));
    const moved = after.find(
      (member, at) => passes(member.node, isImplicit) && before[(oldPlaces.get(member) ?? 0) - 1] !== after[at - 1],
    );
    return (
      moved &&
      `The value of ${quoted(moved.name ?? moved.node.text)} comes from its place in the list, so it may have changed`
    );
  };
}

/** The pattern for the letters of all scripts is slow, so it is kept for the texts that need it. */
function wordsIn(text: string): string[] {
  return text.match(/[^\t-~]/.test(text) ? /[\p{L}_][\p{L}\d_]*/gu : /[A-Za-z_]\w*/g) ?? [];
}

/**
 * Warns if a member mentions another that used to stand before it and now stands after it. `isDeferred` picks the members,
 * such as functions, whose text runs only later, and `isHoisted` those that can be used before the place where they stand.
 */
export function usedBeforeSet({
  isDeferred,
  isHoisted,
}: { isDeferred?: NodeTest; isHoisted?: NodeTest } = {}): Caution {
  return (before, after) => {
    const oldPlaces = new Map(before.map((member, at) => [member, at]));
    const later = new Map<string, Member>();
    for (const member of after.toReversed()) {
      const words = passes(member.node, isDeferred) ? [] : wordsIn(member.node.text);
      const wasBefore = (other: Member | undefined): boolean =>
        other !== undefined && (oldPlaces.get(other) ?? 0) < (oldPlaces.get(member) ?? 0);
      const used = words.find((word) => wasBefore(later.get(word)));
      if (used !== undefined) return `${quoted(used)} is now used before it is set`;
      if (member.name !== undefined && !passes(member.node, isHoisted))
        later.set(member.name.replace(/^[$#@]/, ''), member);
    }
    return undefined;
  };
}

const exitMovedUp: Caution = (before, after) => {
  const exit = after.findIndex(({ node }) =>
    /^(?:return|break|continue|throw|raise|goto|exit)\b(?!\s*[=:])/.test(node.text),
  );
  const oldPlace = before.indexOf(after[exit]);
  const isCutOff = exit >= 0 && after.slice(exit + 1).some((member) => before.indexOf(member) < oldPlace);
  return isCutOff ? `Statements now stand after ${quoted(after[exit].node.text)}, where they never run` : undefined;
};

export function unquoted(text: string | undefined): string | undefined {
  return text?.replace(/^(["'`])(.*)\1$/s, '$2');
}

/** Picks the nodes of the type `body` that belong to a node of the type `owner`, such as the block of a class. */
export function isBodyOf(owner: string, body: string): (node: SyntaxNode) => boolean {
  return ({ type, parent }) => type === body && parent?.type === owner;
}

/** Whether a case lets control run on into the next. `exits` are the types of statements that prevent that. */
export function fallsThrough(exits: readonly string[], blocks: readonly string[]): (node: SyntaxNode) => boolean {
  const isExit = (node: SyntaxNode | undefined): boolean =>
    node !== undefined && (exits.includes(node.type) || (blocks.includes(node.type) && isExit(lastStatement(node))));
  const lastStatement = ({ children }: SyntaxNode): SyntaxNode | undefined =>
    children.findLast(({ isNamed, type }) => isNamed && !type.includes('comment'));
  return (node) => !isExit(lastStatement(node));
}

export function array(container: NodeTest, more?: Partial<ListRule>): ListRule {
  return { container, noun: 'item', literal: 'elements', name: false, ...more };
}

export function record(container: NodeTest, more?: Partial<ListRule>): ListRule {
  return { container, literal: 'members', hasUniqueNames: true, ...more };
}

export function callArguments(container: NodeTest, more?: Partial<ListRule>): ListRule {
  return { container, noun: 'argument', literal: 'arguments', cursorReaches: 'literals', name: false, ...more };
}

export function parameters(container: NodeTest, more?: Partial<ListRule>): ListRule {
  return callArguments(container, { noun: 'parameter', cursorReaches: 'nothing', ...more });
}

export function statements(container: NodeTest, more?: Partial<ListRule>): ListRule {
  const cautions = [...(more?.cautions ?? [usedBeforeSet()]), exitMovedUp];
  return { container, noun: 'statement', cursorReaches: 'nothing', ...more, cautions };
}

/** A run of imports among the statements of a container. */
export function imports(
  container: NodeTest,
  members: NodeTest,
  moduleOf: (member: SyntaxNode) => string | undefined,
  more?: Partial<ListRule>,
): ListRule {
  const fields: ListRule['fields'] = (member) => ({ module: unquoted(moduleOf(member)) });
  return { container, members, noun: 'import', name: false, sortsEachGroup: true, hasImports: true, fields, ...more };
}

export const SIDE_EFFECT_STAYS = 'No import moved past one that is there for its side effect';
const CATCH_ALL_STAYS = 'No case moved past the one that catches all others';

export function cases(container: NodeTest, catchAll: NodeTest, more?: Partial<ListRule>): ListRule {
  return { container, noun: 'case', name: false, fixed: [catchAll, CATCH_ALL_STAYS], ...more };
}

/** Warns if a case that is no plain value, and so may match what another does, has passed any other. */
export function overlappingCases(mayOverlap: NodeTest): Caution {
  return (before, after) => {
    const kept = new Set(after);
    const oldPlaces = new Map(before.filter((member) => kept.has(member)).map((member, at) => [member, at]));
    let latest = -1;
    const hasPassed = after.some((member, at) => {
      latest = Math.max(latest, oldPlaces.get(member) ?? 0);
      return (latest > at || oldPlaces.get(member) !== at) && passes(member.node, mayOverlap);
    });
    return hasPassed ? 'Cases are tried in their order, so another may now match first' : undefined;
  };
}
