import { excerpt, findOperation, isRecord, quoted } from '../core/catalogue';
import { asArray, type ListReference, type UserStep } from '../host/steps';
import { describeKey } from './titles';

const MAX_CHARACTERS = 120;

/** Operations whose titles are too long for a chip, or name what the options go on to say. */
const VERBS: Readonly<Record<string, string>> = {
  group: 'Group',
  count: 'Count',
  rename: 'Rename',
  omit: 'Remove',
  pluck: 'Extract',
  set: 'Set',
  first: 'First',
  last: 'Last',
  convert: 'Convert',
  compare: 'Compare',
  join: 'Join',
  update: 'Update',
};

function nameOf(list: ListReference): string {
  if ('file' in list) return list.file.slice(list.file.search(/[^/\\]*$/));
  return 'clipboard' in list ? 'the clipboard' : (list.fileName ?? 'a list');
}

function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const arrowFor = (order: unknown): string => (order === 'desc' ? '↓' : '↑');
const ownOrderOf = (key: unknown): unknown => (isRecord(key) ? key.order : undefined);

function keyWithOrder(key: unknown): string {
  const order = ownOrderOf(key);
  return order === undefined ? describeKey(key) : `${describeKey(key)} ${arrowFor(order)}`;
}

function phraseFor(name: string, value: unknown): string {
  switch (name) {
    case 'by':
      return `by ${[value].flat().map(keyWithOrder).join(', ')}`;
    case 'field':
    case 'fields':
      return describeKey(value);
    case 'order':
      return arrowFor(value);
    case 'n':
    case 'where':
      return asText(value);
    case 'expr':
      return `= ${asText(value)}`;
    case 'to':
      return `to ${asText(value)}`;
    case 'contains':
      return `containing ${quoted(asText(value))}`;
    case 'pattern':
      return `/${asText(value)}/`;
    case 'names':
      return Object.entries(isRecord(value) ? value : {})
        .map(([from, to]) => `${from} → ${asText(to)}`)
        .join(', ');
    default:
      return value === true ? `(${name})` : `(${name}: ${excerpt(asText(value))})`;
  }
}

/** A step as its chip says it, such as "Sort by price ↓" or "Compare with old.csv by id". */
export function stepLabel({ op, with: lists, ...options }: UserStep): string {
  const operation = findOperation(op);
  const isDefault = (name: string, value: unknown): boolean =>
    Object.hasOwn(operation.options, name) && value === operation.options[name].fallback;
  const others = lists === undefined ? [] : [`with ${asArray(lists).map(nameOf).join(', ')}`];
  // An order that every key overrides says nothing. A sort by a key always shows its direction.
  const isOverridden = [options.by].flat().every((key) => ownOrderOf(key) !== undefined);
  const implied = op === 'sort' && options.by !== undefined ? 'asc' : undefined;
  const { order = implied, ...rest } = options;
  const phrases = Object.entries({ ...rest, order: isOverridden ? undefined : order })
    .filter(([name, value]) => value !== undefined && (name === 'order' || !isDefault(name, value)))
    .map(([name, value]) => phraseFor(name, value));
  return excerpt([VERBS[op] ?? operation.shortTitle, ...others, ...phrases].join(' '), MAX_CHARACTERS);
}
