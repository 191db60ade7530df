import { Buckets } from '../../algorithms/buckets';
import { keyColumn } from '../../keys/extract';
import { textAt } from '../../model/column';
import { plural, quoted } from '../../text/phrases';
import { numberEqualKeys } from '../../types/equality';
import { defineOperation, did } from '../definition';
import { equalityOptions } from '../options/comparison';
import { key } from '../options/keys';
import { required } from '../options/option';
import { itemError } from '../records';

/** Each position followed by its descendants. `parents` holds the list's length for a root. */
function depthFirst(parents: Int32Array): number[] {
  const children = new Buckets(parents, parents.length + 1);
  const order: number[] = [];
  const stack = [parents.length];
  for (let position = stack.pop(); position !== undefined; position = stack.pop()) {
    if (position < parents.length) order.push(position);
    for (const child of children.members(position).toReversed()) stack.push(child);
  }
  return order;
}

/** Finds an item in a cycle, by following the parents of an item that was not reached from any root. */
function positionInCycle(parents: Int32Array, reached: readonly number[]): number {
  const seen = new Uint8Array(parents.length);
  for (const position of reached) seen[position] = 1;
  let position = seen.indexOf(0);
  for (; seen[position] === 0; position = parents[position]) seen[position] = 1;
  return position;
}

export const sortByParent = defineOperation({
  id: 'sortByParent',
  title: 'Sort by Parent Links…',
  family: 'order',
  help: 'Puts each item before its descendants; this also orders a linked chain. A cycle or a repeated id is an error.',
  resultName: 'in tree order',
  options: {
    id: required(key("The field that holds an item's own id.")),
    parent: required(key("The field that holds its parent's id.")),
    ...equalityOptions,
  },
  example: {
    format: 'csv',
    text: 'id,of\n3,2\n1,\n2,1',
    options: { id: 'id', parent: 'of' },
    result: 'id,of\n1,\n2,1\n3,2',
  },
  summary: did('Ordered'),
  run(list, options, { note }) {
    const idColumn = keyColumn(list, options.id);
    const { ids, count } = numberEqualKeys([[idColumn], [keyColumn(list, options.parent)]], options, 'apart');
    const owners = new Buckets(ids[0], count);
    const repeat = ids[0].findIndex((id, position) => id >= 0 && owners.first(id) !== position);
    if (repeat >= 0) throw itemError(list.value(repeat), `the id ${quoted(textAt(idColumn, repeat))} is a duplicate.`);

    const parents = ids[1].map((id) => (id >= 0 && owners.size(id) > 0 ? owners.first(id) : list.length));
    const orphans = ids[1].filter((id) => id >= 0 && owners.size(id) === 0).length;
    if (orphans > 0) note(`Took ${plural(orphans, 'item')} whose parent is not in the list as top-level`);
    const order = depthFirst(parents);
    if (order.length === list.length) return list.pick(order);
    const culprit = positionInCycle(parents, order);
    throw itemError(list.value(culprit), `the parent links of ${quoted(textAt(idColumn, culprit))} form a cycle.`);
  },
});
