import { tally } from '../../algorithms/buckets';
import { keyColumn, keyReader } from '../../keys/extract';
import { WHOLE_ITEM } from '../../keys/key';
import { columnOf } from '../../model/column';
import { partsOrSelf, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { numberEqualKeys } from '../../types/equality';
import { defineOperation, kept } from '../definition';
import { equalityOptions } from '../options/comparison';
import { key } from '../options/keys';
import { otherLists } from '../options/lists';
import { asked, required } from '../options/option';
import { onlyOther } from './match';

function membersOf(value: Value | undefined): readonly Value[] {
  return value ? partsOrSelf(value) : [];
}

export const mostOverlap = defineOperation({
  id: 'mostOverlap',
  title: 'Find Items That Overlap a List Most…',
  family: 'lists',
  help: 'For items that are lists themselves: keeps the one that shares the most distinct members with the other list, or all that tie.',
  resultName: 'most overlap',
  opensNewDocument: true,
  options: {
    with: asked(required(otherLists('The list to compare with.'))),
    by: asked(
      key(["The field that holds an item's members.", 'The item itself if left out.']),
      (inspection) => inspection.hasRecords && !inspection.isListOfLists,
    ),
    withBy: key(["The other list's key.", 'The whole item if left out.']),
    ...equalityOptions,
  },
  example: { format: 'json', text: '[[1, 9], [2, 1], [3]]', options: { with: { text: '[1, 2]' } }, result: '[[2, 1]]' },
  summary: kept,
  run(list, options, context) {
    const { by, withBy = WHOLE_ITEM } = options;
    const readKey = by && keyReader(list, by);
    const members = list.values().map((item, position) => membersOf(readKey ? readKey(item, position) : item));
    const all = members.flat();
    const columns = [[columnOf(all.length, (at) => all[at])], [keyColumn(onlyOther(context), withBy)]];
    const { ids, count } = numberEqualKeys(columns, options, 'apart');
    const wanted = tally(ids[1], count);
    let offset = 0;
    const shared = members.map(
      ({ length }) => new Set(ids[0].subarray(offset, (offset += length)).filter((id) => wanted[id] > 0)).size,
    );
    const most = shared.reduce((top, size) => Math.max(top, size), 0);
    context.note(`The most that an item shares is ${plural(most, 'member')}`);
    return list.filter((position) => most > 0 && shared[position] === most);
  },
});
