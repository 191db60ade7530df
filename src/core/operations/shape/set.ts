import { attempt } from '../../errors';
import { compileExpression } from '../../keys/expression/compile';
import { NOT_A_NUMBER } from '../../keys/expression/operands';
import { evaluatorFor } from '../../keys/extract';
import { inPlaceOf } from '../../model/assign';
import type { Value } from '../../model/value';
import { formatCount, plural, quoted } from '../../text/phrases';
import { assign } from '../assignment';
import { conditionOptions, findMatches } from '../condition';
import { defineOperation, did } from '../definition';
import { Groups } from '../groups';
import { sortOptions } from '../options/comparison';
import { base } from '../options/indexes';
import { expression, field, keys } from '../options/keys';
import { asked, askedForRecords, parseOptions, required, type Asks } from '../options/option';
import { itemError } from '../records';
import { numberWriter } from './decimalMark';
import { noteTotalRow } from './totalRow';

const mayWantGroups: Asks = ({ hasRecords }, { expr, where }) =>
  hasRecords &&
  [expr, where].some(
    (source) => typeof source === 'string' && attempt(() => compileExpression(source))?.readsOtherItems,
  );

export const set = defineOperation({
  id: 'set',
  title: 'Set or Compute a Field…',
  family: 'shape',
  help: 'Sets a field, which may be a new one, to the value of an expression. Nothing else is changed.',
  resultName: 'changed',
  options: {
    field: askedForRecords(field(['The field to set.', 'The whole item if left out.'], { allowsNew: true })),
    expr: required(expression('An expression that gives the new value.', 'price * qty')),
    where: asked(expression(['An expression that is true for the items to change.', 'All if left out.'], 'qty > 0')),
    by: asked(
      keys(['The groups that `total`, `running`, `rank` and `previous` work within.', 'The whole list if left out.'], {
        noKeyLabel: () => 'The whole list',
      }),
      mayWantGroups,
    ),
    base,
    decimal: sortOptions.decimal,
  },
  example: {
    format: 'csv',
    text: 'p,n\n0.1,3',
    options: { field: 'total', expr: 'p * n' },
    result: 'p,n,total\n0.1,3,0.3',
  },
  mayTakeOneRecord: (options) => options.field !== undefined,
  summary: did('Changed'),
  run(list, options, context) {
    const { where, expr, by, decimal } = options;
    const groups = by && Groups.of(list, { by }, context);
    const matches =
      where &&
      findMatches(
        list,
        { ...parseOptions(conditionOptions, {}, 'set'), where, base: options.base, decimal },
        context,
        groups,
      );
    if (matches)
      context.say(
        `Changed ${formatCount(matches.reduce((sum, one) => sum + one, 0))} of ${plural(list.length, 'item')}`,
      );
    const { evaluate, survey } = evaluatorFor(list, expr, { base: options.base, groups, decimal }, context);
    const inChosenMark = numberWriter(list, decimal);
    const valueAt = (position: number, item?: Value): Value | undefined => {
      if (matches?.[position] === 0) return undefined;
      const value = evaluate(position, item);
      if (value === NOT_A_NUMBER)
        throw itemError(
          list.value(position),
          `${quoted(expr.source)} gives no ${expr.readsDates ? 'number or date' : 'number'} for this item.`,
        );
      return inChosenMark(value);
    };
    // Values are normally computed while the result is written. Try them all now, to count the items that fail.
    if (expr.needsSurvey) {
      for (let position = 0; position < list.length; position++) valueAt(position);
      survey.checkComparable();
      survey.report();
    }
    if (expr.readsOtherItems) noteTotalRow(list, context);
    if (options.field !== undefined) return assign(list, [{ field: options.field, valueAt }], context);
    return list.mapAnew((item, position) => inPlaceOf(item, valueAt(position, item) ?? item), {
      isNamed: list.isNamed,
    });
  },
});
