import { booleanValue, numberValue } from '../../model/construct';
import type { List } from '../../model/list';
import { formatCount, plural } from '../../text/phrases';
import { conditionOptions, findMatches, hasCondition, type ConditionOptions } from '../condition';
import { defineOperation, did, type StepContext } from '../definition';
import { numberDistinctKeys } from '../distinctKeys';
import { singleRecord } from '../records';

function answer(sentence: string, { say, present }: StepContext): void {
  say(sentence);
  present({ sentence: `${sentence}.` });
}

function checkCondition(list: List, options: ConditionOptions, context: StepContext): List {
  const matching = findMatches(list, options, context).reduce((sum, isMatch) => sum + isMatch, 0);
  const [any, all] = [matching > 0, matching === list.length];
  const items = plural(list.length, 'item');
  if (!any) answer(`None of the ${items} match`, context);
  else
    answer(
      all
        ? `All of the ${items} match`
        : `${formatCount(matching)} of the ${items} ${matching === 1 ? 'matches' : 'match'}`,
      context,
    );
  return singleRecord({
    matching: numberValue(matching),
    total: numberValue(list.length),
    any: booleanValue(any),
    all: booleanValue(all),
    mixed: booleanValue(any && !all),
  });
}

function checkKeys(list: List, options: ConditionOptions, context: StepContext): List {
  const { ids, count } = numberDistinctKeys(list, { ...options, by: options.by && [options.by] }, 'apart', context);
  const absent = ids.filter((id) => id < 0).length;
  // Items without the key count as equal for `allEqual`. They are never duplicates, so they do not spoil `allDistinct`.
  const [allEqual, allDistinct] = [count + Math.min(absent, 1) <= 1, count + absent === list.length];
  const items = plural(list.length, 'item');
  if (allEqual || allDistinct) answer(`The ${items} are all ${allEqual ? 'equal' : 'distinct'}`, context);
  else
    answer(
      `The ${items} are neither all equal nor all distinct: they have ${plural(count, 'distinct value')}`,
      context,
    );
  return singleRecord({ allEqual: booleanValue(allEqual), allDistinct: booleanValue(allDistinct) });
}

export const check = defineOperation({
  id: 'check',
  title: 'Check: Do Any or All Match?…',
  family: 'pick',
  help:
    'With a condition, gives `{matching, total, any, all, mixed}`; without one, `{allEqual, allDistinct}` for the key `by`. ' +
    'The editor answers in a sentence, unless `output` is given.',
  resultName: 'checked',
  opensNewDocument: true,
  reshapes: true,
  variants: [{ id: 'checkDistinct', title: 'Check: Are All Equal or Distinct?…', asks: ['by'] }],
  options: conditionOptions,
  example: { format: 'json', text: '[1, 2, 1]', result: '{"allEqual": false, "allDistinct": false}' },
  summary: did('Checked'),
  run: (list, options, context) => (hasCondition(options) ? checkCondition : checkKeys)(list, options, context),
});
