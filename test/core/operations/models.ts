import fc from 'fast-check';

/** Few distinct keys, so that ties and matches are common. `id` tells equal items apart. */
export const records = fc
  .array(fc.record({ k: fc.constantFrom(0, 1, 2, 3, null), v: fc.integer({ min: 0, max: 3 }) }), { maxLength: 30 })
  .map((items) => items.map((item, id) => ({ ...item, id })));

export const numbers = fc.array(fc.integer({ min: 0, max: 5 }), { maxLength: 20 });

export function sortedByK(items, direction = 1) {
  const present = items.filter(({ k }) => k !== null).toSorted((a, b) => direction * (a.k - b.k));
  return [...present, ...items.filter(({ k }) => k === null)];
}

export function groupedBy(items, keyOf) {
  return [...new Set(items.map(keyOf))].map((key) => ({ key, items: items.filter((item) => keyOf(item) === key) }));
}

export function occurrences(list, value) {
  return list.filter((other) => other === value).length;
}
