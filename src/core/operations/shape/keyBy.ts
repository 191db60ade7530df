import { resolvableBy } from '../../errors';
import { keyReader } from '../../keys/extract';
import { keyLabel, type Key } from '../../keys/key';
import { checkResultSize } from '../../limits';
import { named } from '../../model/construct';
import { flatText } from '../../model/jsonText';
import { List } from '../../model/list';
import { NULL } from '../../model/value';
import { quoted } from '../../text/phrases';
import { defineOperation, gave } from '../definition';
import { choice } from '../options/basic';
import { base } from '../options/indexes';
import { key } from '../options/keys';
import { askedForRecords, required } from '../options/option';
import { itemError } from '../records';
import { narrowed } from './narrow';

/** For each name, as first seen, the position of the item that gets it. */
function positionsByName(
  list: List,
  by: Key,
  duplicates: 'error' | 'first' | 'last',
  nameOf: (text: string, position: number) => string,
): Map<string, number> {
  const readKey = keyReader(list, by);
  const positions = new Map<string, number>();
  for (let position = 0; position < list.length; position++) {
    const item = list.value(position);
    const text = flatText(readKey(item, position) ?? NULL);
    if (text === '') throw itemError(item, `this item has no ${keyLabel(by)}, so it would be lost.`);
    const name = nameOf(text, position);
    if (positions.has(name) && duplicates === 'error') {
      const cause = itemError(item, `the key ${quoted(name)} is a duplicate.`);
      throw resolvableBy('duplicates', cause, 'Set duplicates to first or last.');
    }
    if (!positions.has(name) || duplicates === 'last') positions.set(name, position);
  }
  return positions;
}

export const keyBy = defineOperation({
  id: 'keyBy',
  title: 'Make a Lookup Table (Key By)…',
  family: 'shape',
  help: 'Makes an object with each item under its key, or an array in which the key is the index and unused indexes hold null.',
  resultName: 'keyed',
  opensNewDocument: true,
  reshapes: true,
  options: {
    by: required(key('The key of each entry.')),
    value: askedForRecords(key(['The value of each entry.', 'The whole item if left out.'])),
    duplicates: choice('What to do when a key repeats.', {
      error: 'Stop',
      first: 'Keep the first',
      last: 'Keep the last',
    }),
    shape: choice('The shape of the result.', { object: 'An object', array: 'An array' }),
    base,
  },
  mayExplode: ({ shape }) => shape === 'array',
  example: { format: 'json', text: '[["a", 1], ["b", 2]]', options: { by: 1, value: 2 }, result: '{"a": 1, "b": 2}' },
  summary: gave('Made', 'entry'),
  run(list, options, context) {
    const values = options.value ? narrowed(list, options.value, context) : list;
    if (options.shape === 'object') {
      const entries = [...positionsByName(list, options.by, options.duplicates, String)];
      return List.build(entries.length, (at) => named(entries[at][0], values.value(entries[at][1])), { isNamed: true });
    }
    let length = 0;
    const positions = positionsByName(list, options.by, options.duplicates, (text, position) => {
      const at = Number(text) - options.base;
      if (!Number.isInteger(at) || at < 0)
        throw itemError(
          list.value(position),
          `${quoted(text)} is not an index. Expected a whole number from ${options.base}.`,
        );
      length = Math.max(length, at + 1);
      return String(at);
    });
    checkResultSize(length);
    return List.build(length, (at) => {
      const position = positions.get(String(at));
      return position === undefined ? NULL : named(undefined, values.value(position));
    });
  },
});
