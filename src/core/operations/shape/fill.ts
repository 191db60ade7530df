import { checkField } from '../../keys/check';
import { fieldOf } from '../../model/field';
import type { Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { assign } from '../assignment';
import { defineOperation, did } from '../definition';
import { fieldList } from '../options/keys';
import { required } from '../options/option';
import { isEmpty } from '../records';

export const fill = defineOperation({
  id: 'fill',
  title: 'Fill Empty Fields from Above…',
  family: 'shape',
  help: 'Gives each field that is blank, null or missing the nearest value above it.',
  resultName: 'filled',
  options: { fields: required(fieldList('The fields to fill.')) },
  example: { format: 'csv', text: 'k,v\na,1\n,2', options: { fields: ['k'] }, result: 'k,v\na,1\na,2' },
  summary: did('Filled'),
  run(list, { fields }, context) {
    for (const field of fields) checkField(list, field);
    const above = fields.map((): Value | undefined => undefined);
    const fillers = fields.map(() => new Map<number, Value>());
    let leftEmpty = 0;
    for (let position = 0; position < list.length; position++) {
      const item = list.value(position);
      for (const [at, field] of fields.entries()) {
        const [value, filler] = [fieldOf(item, field), above[at]];
        if (value && !isEmpty(value, { trim: true })) above[at] = value;
        else if (filler) fillers[at].set(position, filler);
        else leftEmpty++;
      }
    }
    const filled = fillers.reduce((sum, { size }) => sum + size, 0);
    context.say(`Filled ${plural(filled, 'empty field')}`);
    if (leftEmpty > 0) context.note(`Left ${plural(leftEmpty, 'field')} empty, with no value above`);
    if (filled === 0) return list;
    const assignments = fields.map((field, at) => ({
      field,
      valueAt: (position: number) => fillers[at].get(position),
    }));
    return assign(list, assignments, context);
  },
});
