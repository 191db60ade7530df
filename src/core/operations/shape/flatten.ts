import { CollateError } from '../../errors';
import { checkField } from '../../keys/check';
import { altered, named, withoutChild } from '../../model/construct';
import { fieldOf, type Field } from '../../model/field';
import { List } from '../../model/list';
import { childrenOf, Kind, originsOf, type Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { choice, flag, integer } from '../options/basic';
import { field } from '../options/keys';
import { isNestedObject } from '../options/lists';
import { asked, withDefault } from '../options/option';
import { withDottedNames } from './nestedFields';

/**
 * Turns a nested value into an item. Its origin is the item that held it, but it does not take that item's comments.
 */
function inner(value: Value, from: Value['from']): Value {
  return altered(value, { name: undefined, label: undefined, from: value.item ? undefined : from });
}

function unnest(items: readonly Value[], depth: number): Value[] {
  const flat: Value[] = [];
  const stack = items
    .toReversed()
    .map((item) => ({ value: named(undefined, item), level: 0, from: () => originsOf(item) }));
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { value, level, from } = next;
    if (level === depth || (value.kind !== Kind.Array && !value.isRow)) flat.push(value);
    else
      for (const child of childrenOf(value).toReversed())
        stack.push({ value: inner(child, from), level: level + 1, from });
  }
  return flat;
}

/** A node without its children, and the children. */
function split(node: Value, children: Field): { bare: Value; below: Value[] } {
  const held = fieldOf(node, children);
  if (!held || !childrenOf(node).includes(held) || (held.kind < Kind.Array && held.kind !== Kind.Null))
    return { bare: node, below: [] };
  const from = node.from ?? (() => originsOf(node));
  const below = held.kind === Kind.Object ? [held] : childrenOf(held);
  return { bare: withoutChild(node, held), below: below.map((child) => inner(child, from)) };
}

function walk(roots: readonly Value[], children: Field, traversal: 'pre' | 'post' | 'breadth'): Value[] {
  const nodes: Value[] = [];
  // Post-order is pre-order from the right, reversed.
  const waiting = traversal === 'pre' ? roots.toReversed() : [...roots];
  for (let at = 0; at < waiting.length;) {
    const { bare, below } = split(traversal === 'breadth' ? waiting[at++] : waiting.splice(-1)[0], children);
    nodes.push(bare);
    for (const child of traversal === 'pre' ? below.reverse() : below) waiting.push(child);
  }
  return traversal === 'post' ? nodes.reverse() : nodes;
}

export const flatten = defineOperation({
  id: 'flatten',
  title: 'Flatten',
  family: 'shape',
  help: 'Makes one list of nested arrays. With `children`, it lists all the nodes of a tree, each without that field. With `keys`, it gives an object of dotted names.',
  resultName: 'flattened',
  opensNewDocument: true,
  reshapes: true,
  options: {
    keys: asked(
      flag([
        'Name each nested value by its path, such as `user.tags[0]`.',
        'It works on an object or on each record, and `nest` undoes it.',
      ]),
      isNestedObject,
    ),
    depth: withDefault(integer('How many levels of arrays to open.', 0), 1),
    children: asked(
      field("The field that holds a node's children."),
      (inspection) =>
        !inspection.isNamed && !inspection.isListOfLists && inspection.fields.some(({ type }) => type === 'array'),
    ),
    traversal: choice('The order of the nodes.', {
      pre: 'Parents first',
      post: 'Children first',
      breadth: 'Level by level',
    }),
  },
  example: { format: 'json', text: '[[1, [2]], 3]', result: '[1, [2], 3]' },
  summary: gave('Flattened into', 'item'),
  run(list, { keys, depth, children, traversal }, context) {
    if (keys && (children !== undefined || depth !== 1))
      throw new CollateError('The option keys flattens every level, so it cannot be used with depth or children.');
    if (keys) return withDottedNames(list, context);
    if (children === undefined) return List.of(unnest(list.values(), depth));
    if (typeof children === 'object' && children.path)
      throw new CollateError('The option children must name a field of the nodes themselves, not a path.');
    // An object that has the field itself is the root of the tree.
    const roots = list.isNamed && fieldOf(list.toValue(), children) ? List.of([list.toValue()]) : list;
    checkField(roots, children);
    return List.of(
      walk(
        roots.values().map((root) => named(undefined, root)),
        children,
        traversal,
      ),
    );
  },
});
