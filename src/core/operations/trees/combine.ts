// What `difference`, `intersect`, `union`, `update` and `reorder` make of two trees.
import { inPlaceOf } from '../../model/assign';
import { isCollection } from '../../model/collection';
import { altered, grafted } from '../../model/construct';
import type { List } from '../../model/list';
import { orderAmongMembers } from '../../model/memberBarriers';
import type { Notes } from '../../model/notes';
import { childrenOf, spelling, type Value } from '../../model/value';
import { withinBarriers } from '../../model/withinBarriers';
import { plural } from '../../text/phrases';
import { areEqual, type EqualityOptions } from '../../types/equality';
import type { StepContext } from '../definition';
import { isBranch, isInclusion, walkTrees, type TreeRules } from './walk';

function walkEach(lists: readonly List[], rules: TreeRules, options: EqualityOptions, notes: Notes): List {
  return lists.reduce((list, other) => walkTrees(list, other, rules, options, notes));
}

/** How many members hold a value of their own, at any depth. An empty object is such a value. */
function countLeaves(members: readonly Value[]): number {
  const waiting = [...members];
  let count = 0;
  for (let member = waiting.pop(); member; member = waiting.pop()) {
    const children = isBranch(member) ? childrenOf(member) : [];
    if (children.length === 0) count++;
    for (const child of children) waiting.push(child);
  }
  return count;
}

export function deepDifference(list: List, options: EqualityOptions, context: StepContext): List {
  const rules: TreeRules = {
    leaves: () => undefined,
    branches: (member) => (childrenOf(member).length > 0 ? member : undefined),
  };
  const result = walkEach([list, ...context.others], rules, options, context);
  context.say(`Found ${plural(countLeaves(result.values()), 'member')} only in the first list`);
  return result;
}

export function deepIntersection(lists: readonly List[], options: EqualityOptions, context: StepContext): List {
  const result = walkEach(lists, { alone: (member) => (isInclusion(member) ? member : undefined) }, options, context);
  context.say(`Found ${plural(countLeaves(result.values()), 'member')} in every list`);
  return result;
}

/** The value of `partner` under the name and with the comments of `member`. */
function replaced(member: Value, partner: Value): Value {
  // The shorthand `{ a }` has an empty label, which would leave the new value without a name.
  const label = member.label && member.label.end > member.label.start ? member.label : undefined;
  return altered(inPlaceOf(member, grafted(partner)), { label });
}

export function deepUnion(list: List, options: EqualityOptions, context: StepContext): List {
  let count = 0;
  const rules: TreeRules = {
    level({ rows, values }, { otherObject, others, unmatched }) {
      const added = new Set(unmatched());
      count += countLeaves([...added]);
      others.forEach((other, row) => {
        if (!added.has(other)) return;
        rows.push(-1);
        values.push(grafted(other, { parent: otherObject, row }));
      });
      return { rows, values };
    },
    // A bare `{}` shows no layout that its new members could follow.
    branches(member) {
      const span = member.edit?.original.span;
      const isBare = span !== undefined && spelling(span) === '{}';
      return isBare ? altered(member, { edit: undefined, graft: {} }) : member;
    },
  };
  const result = walkEach([list, ...context.others], rules, options, context);
  context.say(`Added ${plural(count, 'member')}`);
  return result;
}

export function deepUpdate(list: List, other: List, options: EqualityOptions, context: StepContext): List {
  let count = 0;
  const leaves = (member: Value, partner: Value): Value => {
    if (isInclusion(member) || areEqual(member, partner, {})) return member;
    count++;
    return replaced(member, partner);
  };
  const result = walkTrees(list, other, { leaves }, options, context);
  context.say(`Updated ${plural(count, 'value')}`);
  return result;
}

export function deepReorder(list: List, other: List, options: EqualityOptions, notes: Notes): List {
  const level: TreeRules['level'] = ({ rows, values }, { object, others, partners }) => {
    const placeOf = (row: number): number => (partners[row] < 0 ? others.length : partners[row]);
    const wanted = rows.toSorted((a, b) => placeOf(a) - placeOf(b));
    const order = object ? orderAmongMembers(object, wanted, notes) : wanted;
    return { rows: order, values: order.map((row) => values[row]) };
  };
  const result = walkTrees(list, other, { level }, options, notes);
  // The engine lets `reorder` cross barriers, since the user says where each item goes. Nobody says so for a whole tree.
  const origins = [...new Set(list.origins().map(({ collection }) => collection))].filter(isCollection);
  return withinBarriers(result, { input: list, origins, isSort: false }, notes);
}
