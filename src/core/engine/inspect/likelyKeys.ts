import { samplePositions } from '../../algorithms/indexes';
import { keyOf } from '../../keys/extract';
import { findFields, hasRecords } from '../../keys/fields';
import { namedField } from '../../keys/path';
import type { List } from '../../model/list';
import { isContainer } from '../../model/value';
import type { KeyPair } from '../../operations/inspection';

const MAX_FIELDS = 30;

interface KeyCandidate {
  readonly key?: string | number;
  readonly values: ReadonlySet<string>;
  /** The share of the sampled values that are distinct. The higher it is, the more likely the field is a key. */
  readonly variety: number;
}

function candidatesOf(list: List): KeyCandidate[] {
  const items = samplePositions(list.length, 1000).map((position) => list.value(position));
  const fields = findFields(list).filter(({ sample }) => !isContainer(sample));
  const keys = hasRecords(list) ? fields.slice(0, MAX_FIELDS).map(({ key }) => key) : [undefined];
  return keys.map((key) => {
    const field = typeof key === 'string' ? namedField(key) : key;
    const values = new Set(items.map((item) => keyOf(item, { field })?.text ?? ''));
    values.delete('');
    return { key, values, variety: values.size / Math.max(1, items.length) };
  });
}

function simplified(key: string | number | undefined): string {
  return typeof key === 'string' ? key.toLowerCase().replace(/[^\p{L}\d]/gu, '') : '';
}

function score(own: KeyCandidate, other: KeyCandidate): number {
  const shared = [...own.values].filter((value) => other.values.has(value)).length;
  const overlap = shared / Math.max(1, Math.min(own.values.size, other.values.size));
  const [a, b] = [simplified(own.key), simplified(other.key)];
  const likeness = a !== '' && b !== '' && (a.endsWith(b) || b.endsWith(a)) ? 0.3 : 0;
  const isId = [a, b].some((name) => /(?:id|key|code|sku)$/.test(name));
  return (overlap + likeness) * Math.max(own.variety, other.variety) * (isId ? 1.2 : 1);
}

/** The pairs of fields whose names or values suggest that they match, likeliest first. */
export function likelyPairs(first: List, second: List): KeyPair[] {
  const others = candidatesOf(second);
  return candidatesOf(first)
    .flatMap((own) => others.map((other) => ({ own: own.key, other: other.key, score: score(own, other) })))
    .filter((pair) => pair.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ own, other }) => ({ own, other }));
}
