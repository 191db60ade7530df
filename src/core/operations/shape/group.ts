import { isAscending, sequence } from '../../algorithms/indexes';
import { searchableText } from '../../keys/extract';
import type { Key } from '../../keys/key';
import { kindAt } from '../../model/column';
import { named, record } from '../../model/construct';
import { List } from '../../model/list';
import { isContainer, Kind, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { isBlank } from '../../types/words';
import { defineOperation } from '../definition';
import { Groups } from '../groups';
import { choice, flag } from '../options/basic';
import { equalityOptions } from '../options/comparison';
import { key, keys } from '../options/keys';
import { asked } from '../options/option';
import { hasNamedKey, namesFor, sourceNameFor, tracedTo } from '../records';
import { narrowed, withOnly } from './narrow';

/**
 * Whether the groups' keys are plain fields, all filled and of one kind. Two such keys with the same text would be one
 * group, so none has to be decoded to know that they differ.
 */
function haveOneScalarKind(list: List, groups: Groups, { field, pattern, expr }: Key): boolean {
  if (field === undefined || pattern || expr) return false;
  const column = list.pick(sequence(groups.count).map((id) => groups.first(id))).column(field);
  if (!column) return false;
  const kind = kindAt(column, 0);
  if (kind <= Kind.Null || kind >= Kind.Array) return false;
  for (let id = 0; id < column.length; id++) if (kindAt(column, id) !== kind || isBlank(column, id)) return false;
  return true;
}

/** Whether the groups' keys can be the names of an object's members. */
function canBeNames(list: List, groups: Groups, by: Key | undefined): boolean {
  if (by && haveOneScalarKind(list, groups, by)) return true;
  const names = new Set<string>();
  for (let id = 0; id < groups.count; id++) {
    const value = groups.key(id);
    if (isContainer(value) || names.has(value.text)) return false;
    names.add(value.text);
  }
  return true;
}

/** Each item's keys followed by its value, for formats in which nothing else would show the group of a value. */
function withKeys(list: List, by: readonly Key[], value: Key): List {
  const isValue = (key: Key): boolean =>
    [key, value].every(({ pattern, expr }) => !pattern && !expr) &&
    sourceNameFor(list, key) === sourceNameFor(list, value);
  return withOnly(list, by.some(isValue) ? by : [...by, value]);
}

function titleOf(groups: Groups, id: number): string {
  return groups
    .keyParts(id)
    .map((part) => (part.kind === Kind.Null ? '(missing)' : searchableText(part)))
    .join(', ');
}

/** The result for a format that cannot nest lists: the items themselves, ordered group by group. */
function flat(items: List, groups: Groups, { headings }: { headings: boolean }): List {
  const sections = Array.from({ length: groups.count }, (_, id) => ({
    start: groups.offsets[id],
    heading: headings ? groups.keyParts(id).map(searchableText).join(', ') : undefined,
    title: () => titleOf(groups, id),
  }));
  return items.pick(groups.positions).inSections(sections);
}

export const group = defineOperation({
  id: 'group',
  title: 'Group By…',
  family: 'shape',
  help:
    'Gathers items by key, in order of first appearance. JSON gives `{key: [items]}`, or `[{key, items}]` with ' +
    '`list`, `adjacent`, several keys, or keys that would collide as names. Lines give blocks with a blank line between.',
  resultName: 'grouped',
  opensNewDocument: true,
  chord: 'g',
  options: {
    by: asked(
      keys(['What to group by.', 'The whole item if left out.']),
      (inspection) => inspection.fields.length > 0 || inspection.isPlainLines,
    ),
    value: key(['Keep only this field of each item.', 'Rows, and lines without `headings`, keep their key too.']),
    shape: choice('The shape of a JSON result.', { object: 'An object of arrays', list: 'An array of {key, items}' }),
    adjacent: flag('Group only neighbours.'),
    headings: flag('Start each block of lines with its key.'),
    ...equalityOptions,
  },
  example: {
    format: 'json',
    text: '[["a", 1], ["b", 2], ["a", 3]]',
    options: { by: 1, value: 2 },
    result: '{"a": [1, 3], "b": [2]}',
  },
  gathers: ({ value }) => (value === undefined ? 'items' : 'parts'),
  summary: ({ before, after, noun }) => `Grouped ${plural(before, noun)} into ${plural(after, 'group')}`,
  run(list, options, context) {
    const groups = Groups.of(list, options, context);
    const items = options.value ? narrowed(list, options.value, context) : list;
    if (!context.canNestLists) {
      if (list.source.fields && groups.count < list.length && isAscending(groups.positions))
        context.note('The rows of each group were together already');
      const { by, value, headings } = options;
      const showsHeadings = headings && list.length > 0 && list.value(0).item?.collection.isPlainText;
      return flat(by && value && !showsHeadings ? withKeys(list, by, value) : items, groups, { headings });
    }

    const wantsObject = options.shape === 'object' && !options.adjacent && (options.by?.length ?? 1) === 1;
    const isNamed = wantsObject && canBeNames(list, groups, options.by?.[0]);
    if (wantsObject && !isNamed)
      context.note('Wrote a list, because the keys cannot all be used as names in an object');
    const { by = [] } = options;
    const keyNames = !isNamed && hasNamedKey(by) ? namesFor(list, by, ['items']) : undefined;
    const keyFields = (id: number): [string, Value][] =>
      keyNames ? groups.keyParts(id).map((part, at) => [keyNames[at], part]) : [['key', groups.key(id)]];
    const build = (id: number): Value => {
      const members = items.pick(groups.members(id));
      const value = isNamed
        ? named(groups.key(id).text, members.toValue())
        : record([...keyFields(id), ['items', members.toValue()]]);
      return tracedTo(() => members, value);
    };
    return List.build(groups.count, build, { isNamed }).asGroups(() => ({
      items: items.pick(groups.positions),
      grouping: {
        count: groups.count,
        startOf: (id) => groups.offsets[id],
        sizeOf: (id) => groups.size(id),
        titleOf: (id) => titleOf(groups, id),
      },
    }));
  },
});
