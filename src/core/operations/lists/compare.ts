import type { FieldChange, ItemChange } from '../../model/comparison';
import { altered, arrayOf, booleanValue, record, stringValue } from '../../model/construct';
import { originsOf, type Value } from '../../model/value';
import { formatCount } from '../../text/phrases';
import { defineOperation, did } from '../definition';
import { singleRecord } from '../records';
import { compareTrees } from '../trees/compareTrees';
import { checkDeepOptions, noteNestedDifference, treeMatchingOptions } from '../trees/deepOption';
import { compareLists } from './comparison';
import { onlyOther } from './match';
import { reportOn } from './report';

function fieldRecord({ field, first, second }: FieldChange): Value {
  const members: [string, Value][] = [['field', stringValue(field)]];
  if (first) members.push(['first', first]);
  if (second) members.push(['second', second]);
  return record(members);
}

function changeRecord({ key, items, fields }: ItemChange): Value {
  const change = record([
    ['key', key],
    ['fields', arrayOf(fields.map(fieldRecord))],
  ]);
  return altered(change, { from: () => items.flatMap(originsOf) });
}

export const compare = defineOperation({
  id: 'compare',
  title: 'Compare with Another List…',
  family: 'lists',
  help:
    'Says what is only in the first list, only in the second, and in both. With `by`, `changed` lists the fields that differ ' +
    'between items of the same key. With `deep`, each value of two objects is named by its dotted path. A new document shows a report; the other outputs give the JSON.',
  resultName: 'compared',
  opensNewDocument: true,
  reshapes: true,
  options: treeMatchingOptions,
  example: {
    format: 'json',
    text: '[[1, 2], [2]]',
    result:
      '{"equal": false, "overlaps": true, "subset": false, "superset": true, "onlyFirst": [1], "onlySecond": [], "both": [2], "changed": []}',
  },
  summary: did('Compared'),
  run(list, options, context) {
    if (options.deep) checkDeepOptions(options);
    else noteNestedDifference(list, 'values', options, context);
    const comparison = (options.deep ? compareTrees : compareLists)(list, onlyOther(context), options, context);
    const { onlyFirst, onlySecond, both, changed } = comparison;
    const [here, there, shared, differing] = [onlyFirst, onlySecond, both, changed].map(({ length }) =>
      formatCount(length),
    );
    context.say(`${here} only here, ${there} only there, ${shared} in both, ${differing} changed`);
    const otherName = options.with?.[0].fileName;
    context.present({
      report: (name) => reportOn(comparison, [name, otherName ?? name]),
      comparison: { ...comparison, otherName },
    });
    return singleRecord({
      equal: booleanValue(onlyFirst.length + onlySecond.length + changed.length === 0),
      overlaps: booleanValue(both.length > 0),
      subset: booleanValue(onlyFirst.length === 0),
      superset: booleanValue(onlySecond.length === 0),
      onlyFirst: onlyFirst.toValue(),
      onlySecond: onlySecond.toValue(),
      both: both.toValue(),
      changed: arrayOf(changed.map(changeRecord)),
    });
  },
});
