import type { List } from '../../model/list';
import { Kind } from '../../model/value';
import { withTypedCells } from '../../types/typedCells';
import type { Context } from '../definition';

function isUntyped(list: List): boolean {
  const first = list.length > 0 ? list.value(0) : undefined;
  return first?.kind === Kind.Text || first?.isRow === true;
}

/** The other lists as their items are to enter `list`. On their way into JSON or YAML, cells get their column's type. */
export function incomingLists(list: List, context: Context): readonly List[] {
  if (!context.nests || isUntyped(list)) return context.others;
  return context.others.map((other) => (isUntyped(other) ? withTypedCells(other, context) : other));
}
