import { CollateError } from '../../errors';
import { defineOperation, did } from '../definition';
import { keys } from '../options/keys';
import { asked } from '../options/option';
import { narrowed, withOnly } from './narrow';

export const pluck = defineOperation({
  id: 'pluck',
  title: 'Extract Fields or Columns (Pluck)…',
  family: 'shape',
  help: 'Gives one field of each item, or records with only some of the fields. A missing field is null.',
  resultName: 'fields',
  opensNewDocument: true,
  reshapes: true,
  options: {
    field: asked(keys('The field to take.', { needsKey: true }), (_, answers) => answers.fields === undefined),
    fields: keys('The fields to keep in each record, in the order wanted.', { needsKey: true }),
  },
  example: { format: 'csv', text: 'a,b,c\n1,2,3', options: { fields: ['c', 'a'] }, result: 'c,a\n3,1' },
  mayTakeOneRecord: () => true,
  summary: did('Narrowed'),
  run(list, { field, fields }, context) {
    const wanted = fields ?? field;
    if (!wanted || (field && fields))
      throw new CollateError('Give pluck either field or fields.', {
        prompted: 'Choose either one field to take or several to keep.',
      });
    return field?.length === 1 ? narrowed(list, field[0], context) : withOnly(list, wanted, context);
  },
});
