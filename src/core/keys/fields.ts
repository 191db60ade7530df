import { samplePositions } from '../algorithms/indexes';
import { arrayOf, embedded } from '../model/construct';
import { WILDCARD, type Path } from '../model/field';
import type { List } from '../model/list';
import { childrenOf, isContainer, Kind, type Value } from '../model/value';
import { formatPath } from './path';

/** A field that some items have, as `by` would name it, with the first value found there. */
export interface FoundField {
  readonly key: string | number;
  readonly sample: Value;
}

const MAX_FIELDS = 200;
const MAX_COLUMNS = 30;
const MAX_PATH_LENGTH = 3;
const MAX_WILDCARD_FIELDS = 20;
const SAMPLED_ELEMENTS = 3;

/** The fields of a sample of the items, nested ones included, in order of first appearance. Paths through arrays of records come last. */
export function findFields(list: List): FoundField[] {
  const found = new Map<string | number, Value>();
  const offer = (key: string | number, value: Value): void => {
    const known = found.get(key);
    const isBetter = known ? known.kind === Kind.Null || (known.text === '' && value.text !== '') : true;
    if (isBetter && (known || found.size < MAX_FIELDS)) found.set(key, value);
  };
  const throughArrays = new Map<string, Value>();
  const visitElements = (array: Value, path: Path): void => {
    for (const element of childrenOf(array).slice(0, SAMPLED_ELEMENTS)) {
      if (element.kind === Kind.Object) visitBelowArray(element, [...path, WILDCARD]);
    }
  };
  const visitBelowArray = (object: Value, path: Path): void => {
    const hasRoom = path.filter((step) => step !== WILDCARD).length + 1 < MAX_PATH_LENGTH;
    for (const member of childrenOf(object).slice(0, MAX_WILDCARD_FIELDS)) {
      if (throughArrays.size >= MAX_WILDCARD_FIELDS) return;
      const longer = [...path, member.name ?? ''];
      const key = formatPath(longer);
      if (!throughArrays.has(key)) throughArrays.set(key, arrayOf([embedded(undefined, member)]));
      if (hasRoom && member.kind === Kind.Object) visitBelowArray(member, longer);
      if (hasRoom && member.kind === Kind.Array) visitElements(member, longer);
    }
  };
  const visit = (object: Value, path: readonly string[]): void => {
    for (const member of (object.attributes ?? childrenOf(object)).slice(0, MAX_FIELDS)) {
      const name = member.name ?? '';
      const repeated = path.length === 0 && list.source.repeatedFields?.includes(name);
      if (repeated) offer((list.source.fields?.indexOf(name) ?? 0) + 1, member);
      else offer(path.length === 0 ? name : formatPath([...path, name]), member);
      if (member.kind === Kind.Object && path.length + 1 < MAX_PATH_LENGTH) visit(member, [...path, name]);
      if (member.kind === Kind.Array && throughArrays.size < MAX_WILDCARD_FIELDS)
        visitElements(member, [...path, name]);
    }
  };
  for (const position of samplePositions(list.length)) {
    const item = list.value(position);
    if (item.kind === Kind.Object || item.attributes) visit(item, []);
    else for (const [at, part] of childrenOf(item).slice(0, MAX_COLUMNS).entries()) offer(at + 1, part);
  }
  for (const [key, sample] of throughArrays) if (!found.has(key)) found.set(key, sample);
  return Array.from(found, ([key, sample]) => ({ key, sample }));
}

/** Whether the items are objects, rows or arrays rather than plain values. */
export function hasRecords(list: List): boolean {
  return samplePositions(list.length).some((position) => isContainer(list.value(position)));
}
