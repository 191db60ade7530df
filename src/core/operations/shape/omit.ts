import { fieldLabel } from '../../keys/key';
import { plural } from '../../text/phrases';
import { defineOperation, did } from '../definition';
import { fieldList } from '../options/keys';
import { required } from '../options/option';
import { areOwnMembers, reshape } from '../reshaping';

export const omit = defineOperation({
  id: 'omit',
  title: 'Remove Fields…',
  family: 'shape',
  help: 'Removes fields from every item. What stays keeps its spelling and its comments.',
  resultName: 'narrowed',
  options: { fields: required(fieldList('The fields to remove.')) },
  example: { format: 'csv', text: 'a,b,c\n"1",2,3.0', options: { fields: ['b'] }, result: 'a,c\n"1",3.0' },
  mayTakeOneRecord: () => true,
  summary: did('Removed fields of'),
  run(list, { fields }, context) {
    const names = new Set(fields.map(fieldLabel));
    context.say(`Removed ${plural(names.size, 'field')}`);
    if (areOwnMembers(list, fields)) return list.filter((position) => !names.has(list.value(position).name ?? ''));
    return reshape(
      list,
      fields.map((field) => ({ field, names: [], replace: () => [] })),
    );
  },
});
