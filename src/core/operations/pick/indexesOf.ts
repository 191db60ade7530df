import { findSequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { keyColumn } from '../../keys/extract';
import { WHOLE_ITEM } from '../../keys/key';
import { columnOf } from '../../model/column';
import { fromJson, numberValue, standingFor } from '../../model/construct';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import { numberEqualKeys } from '../../types/equality';
import { conditionOptions, findMatches, hasCondition, type ConditionOptions } from '../condition';
import { defineOperation, gave } from '../definition';
import { readJsonOrText, readList } from '../options/input';
import { option } from '../options/option';

const sequence = option(
  {
    help: ['Values to find in consecutive items.', 'The first item of each such run is a match.'],
    schema: { type: 'array', minItems: 1 },
    accepts: 'an array of one or more values',
    input: {
      kind: 'text',
      read: (text) => readList(text).map((part) => (typeof part === 'string' ? readJsonOrText(part) : part)),
      example: 'a, a, b',
    },
  },
  (raw) => (Array.isArray(raw) && raw.length > 0 ? raw.map((value) => fromJson(value)) : undefined),
);

function startsOf(list: List, values: readonly Value[], options: ConditionOptions): number[] {
  if (hasCondition(options) || options.invert)
    throw new CollateError('The option sequence cannot be combined with another condition.');
  const columns = [[keyColumn(list, options.by ?? WHOLE_ITEM)], [columnOf(values.length, (at) => values[at])]];
  const { ids } = numberEqualKeys(columns, options, 'ordinary');
  return findSequence(ids[0], ids[1]).slice(0, options.limit);
}

export const indexesOf = defineOperation({
  id: 'indexesOf',
  title: 'Find Indexes of Matches…',
  family: 'pick',
  help: 'Gives the index in the source of each match. The editor offers to select the matches.',
  resultName: 'indexes',
  opensNewDocument: true,
  reshapes: true,
  options: { ...conditionOptions, sequence },
  example: { format: 'json', text: '[7, 4, 7]', options: { where: 'value == 7' }, result: '[0, 2]' },
  summary: gave('Found', 'match'),
  run(list, options, { present, note }) {
    const matches = options.sequence ? undefined : findMatches(list, options, { note });
    const found = options.sequence
      ? list.pick(startsOf(list, options.sequence, options))
      : list.filter((position) => matches?.[position] === 1);
    present({ matches: found });
    return found.mapAnew(
      (item, position) => standingFor(item, numberValue(found.originalIndex(position) + options.base)),
      {
        fields: list.source.fields && ['index'],
      },
    );
  },
});
