import { checkDepth } from '../limits';
import { effectiveChildrenOf, isJsonMember } from './members';
import { distinctNames } from './names';
import { childrenOf, isContainer, Kind, NULL, type Value } from './value';

export function numberValue(number: number | string): Value {
  return { kind: Kind.Number, text: String(number) };
}

export function stringValue(text: string): Value {
  return { kind: Kind.String, text };
}

export function textValue(text: string): Value {
  return { kind: Kind.Text, text };
}

export function booleanValue(truth: boolean): Value {
  return { kind: Kind.Boolean, text: String(truth) };
}

export function arrayOf(children: readonly Value[]): Value {
  return { kind: Kind.Array, text: '', children };
}

export function objectOf(members: readonly Value[]): Value {
  return { kind: Kind.Object, text: '', children: members };
}

/** A copy with some properties changed. Values come in many shapes, which makes a spread ten times slower than this. */
export function altered(value: Value, changes: Partial<Value>): Value {
  const { kind, text, name, label, span, children, items, attributes, tag, isRow, isOneCell, edit, graft, item, from } =
    value;
  return Object.assign(
    { kind, text, name, label, span, children, items, attributes, tag, isRow, isOneCell, edit, graft, item, from },
    changes,
  );
}

/** The value as a member called `name`, or with no name as an element. */
export function named(name: string | undefined, value: Value): Value {
  return value.name === name ? value : altered(value, { name, label: undefined });
}

/** Makes `value` stand for the same source item as `item`. */
export function standingFor(item: Value, value: Value): Value {
  return altered(value, { item: item.item, from: item.from });
}

/** A value for use inside another. Without its source item, it does not repeat the item's comments. */
export function embedded(name: string | undefined, value: Value): Value {
  return altered(value, { name, label: value.name === name ? value.label : undefined, item: undefined });
}

/** The value and all its parts, to be written in the layout of another text. */
export function grafted(value: Value, graft: Value['graft'] = {}, depth = 0): Value {
  checkDepth(depth);
  // What an earlier step has changed is written from its original.
  if (value.edit) return value;
  const children = isContainer(value)
    ? effectiveChildrenOf(value).map((child, row) => grafted(child, { parent: value, row }, depth + 1))
    : undefined;
  // The label of a JSON member holds the spaces around its colon.
  return altered(value, { graft, children, label: isJsonMember(value) ? undefined : value.label });
}

/** A record. A table row among the fields is spread into its cells, so that a table gains columns. */
export function record(fields: readonly (readonly [name: string, value: Value])[]): Value {
  const members: Value[] = [];
  for (const [name, value] of fields) {
    if (value.isRow) for (const cell of childrenOf(value)) members.push(cell);
    else members.push(embedded(name, value));
  }
  if (!fields.some(([, value]) => value.isRow)) return objectOf(members);
  if (members.some(({ name }) => name === undefined))
    return rowOf(
      members.map((member) => named(undefined, member)),
      { isNamed: false },
    );
  const names = distinctNames(members.map(({ name = '' }) => name));
  return rowOf(
    members.map((member, at) => named(names[at], member)),
    { isNamed: true },
  );
}

export function rowOf(cells: readonly Value[], { isNamed }: { isNamed: boolean }): Value {
  return { kind: isNamed ? Kind.Object : Kind.Array, text: '', children: cells, isRow: true };
}

/** A changed copy of a container, which is written with the original's layout and comments. */
export function edited(container: Value, rows: readonly number[], children: readonly Value[]): Value {
  const { edit, graft, span } = container;
  // Grafted JSON has given up its own layout.
  const hasLayout = span !== undefined && !(graft && span.syntax.isJson);
  return altered(container, {
    span: undefined,
    children,
    edit: edit
      ? { original: edit.original, rows: rows.map((row) => (row < 0 ? row : edit.rows[row])) }
      : hasLayout
        ? { original: container, rows }
        : undefined,
  });
}

export function withoutChild(container: Value, child: Value): Value {
  const children = childrenOf(container);
  const rows = [...children.keys()].filter((row) => children[row] !== child);
  return edited(
    container,
    rows,
    rows.map((row) => children[row]),
  );
}

/** A value that the user gave as an option. */
export function fromJson(json: unknown, depth = 0): Value {
  checkDepth(depth);
  if (typeof json === 'string') return stringValue(json);
  if (typeof json === 'number' && Number.isFinite(json)) return numberValue(json);
  if (typeof json === 'boolean') return booleanValue(json);
  if (Array.isArray(json)) return arrayOf(json.map((element) => fromJson(element, depth + 1)));
  if (typeof json !== 'object' || json === null) return NULL;
  return objectOf(Object.entries(json).map(([name, member]) => named(name, fromJson(member, depth + 1))));
}
