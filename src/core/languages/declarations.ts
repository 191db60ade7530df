// Rules and helpers for lists of declarations. They mostly serve languages with declared types, such as Java, Go and C.
import type { Caution, ListRule } from '../syntax/listRules';
import type { NodeTest, SyntaxNode } from '../syntax/tree';
import { array, usedBeforeSet, whenReordered } from './lists';

export const GUARD_STAYS = 'No case moved past one that has a condition, or that catches what others match';
export const INITIALIZER_STAYS = 'No member moved past an initializer block, which runs in its place';
export const HEADER_STAYS =
  'Nothing moved past a line that must keep its place, such as the package, an import or a directive';

export const ordinalsChange = whenReordered(
  /./,
  'The ordinal of each constant comes from its place, so it has changed',
);

export function layoutChanges(isField: NodeTest): Caution {
  return whenReordered(
    isField,
    'The fields changed their order, which the layout and positional initializers depend on',
  );
}

export function patternsOverlap(isPattern: NodeTest): Caution {
  return whenReordered(isPattern, 'Patterns are tried in their order, so another may now match first');
}

/** Warns if a field's initializer uses a field that now stands after it. */
export function fieldsUseEachOther(isField: (member: SyntaxNode) => boolean): Caution {
  const isOther = (member: SyntaxNode): boolean => !isField(member);
  return usedBeforeSet({ isDeferred: isOther, isHoisted: isOther });
}

/** Values that get their meaning from their places, as in `Point{1, 2}`. A cursor in a row of a table means the table. */
export function positionalValues(
  container: NodeTest,
  isRow: (container: SyntaxNode) => boolean = () => false,
): ListRule {
  const warning = 'If these values are given to fields or parameters by position, they now go to other ones';
  const valuesShift: Caution = (before, after) =>
    before.some((value, at) => value !== after[at]) ? warning : undefined;
  return array(container, { isRecord: isRow, cautions: [valuesShift] });
}

/** The named children that are no comments. */
export function partsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children.filter(({ isNamed, type }) => isNamed && !type.endsWith('comment')) ?? [];
}

/** The nearest sibling on one side that is named and no comment. */
export function neighbour(node: SyntaxNode, side: 'before' | 'after'): SyntaxNode | undefined {
  const siblings = node.parent?.children ?? [];
  const step = side === 'before' ? -1 : 1;
  for (let at = siblings.indexOf(node) + step; at >= 0 && at < siblings.length; at += step)
    if (siblings[at].isNamed && !siblings[at].type.endsWith('comment')) return siblings[at];
  return undefined;
}

/** The key of an import. Without its semicolon, `System` comes before `System.IO`. */
export function withoutSemicolon({ text }: SyntaxNode): string {
  return text.replace(/\s*;$/, '').replace(/\s+/g, ' ');
}

/** The arguments of a call such as `of(key, value, key, value)`, in which a key moves with its value. */
export function keysAndValues(container: NodeTest): ListRule {
  const isKey = (node: SyntaxNode): boolean => partsOf(node.parent).indexOf(node) % 2 === 0;
  return { container, noun: 'pair', name: false, joinsNext: isKey, cursorReaches: 'literals' };
}
