import { arrayOf, embedded, objectOf, standingFor } from '../../model/construct';
import type { Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { anyValue } from '../options/basic';
import { withDefault } from '../options/option';

export const neighbours = defineOperation({
  id: 'neighbours',
  title: 'Show Each Item with Its Neighbours',
  family: 'shape',
  help: 'Gives `[previous, item, next]` for each item.',
  resultName: 'neighbours',
  opensNewDocument: true,
  reshapes: true,
  options: {
    fill: withDefault(anyValue('The value to use as the neighbour before the first item and after the last.'), null),
  },
  example: { format: 'json', text: '[1, 2]', result: '[[null, 1, 2], [1, 2, null]]' },
  summary: gave('Made', 'row'),
  run(list, { fill }) {
    const copyOf = (item: Value): Value =>
      list.isNamed ? objectOf([embedded(item.name, item)]) : embedded(undefined, item);
    const at = (position: number): Value =>
      position >= 0 && position < list.length ? copyOf(list.value(position)) : fill;
    return list.mapAnew((item, position) => standingFor(item, arrayOf([-1, 0, 1].map((step) => at(position + step)))));
  },
});
