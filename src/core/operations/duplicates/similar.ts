import { WHOLE_ITEM } from '../../keys/key';
import { arrayOf, numberValue, record, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { defineOperation, gave } from '../definition';
import { distance } from '../options/clusters';
import { key } from '../options/keys';
import { askedForRecords } from '../options/option';
import { tracedTo } from '../records';
import { findClusters } from './clusters';
import { comparableTexts } from './comparableTexts';

export const similar = defineOperation({
  id: 'similar',
  title: 'Find Near-Duplicates (Similar, Fuzzy)',
  family: 'duplicates',
  help: 'Gives `{value, count, variants}` for each text that is written in several ways, largest cluster first. `value` is the most common spelling. Texts whose digits differ are never near.',
  resultName: 'near-duplicates',
  opensNewDocument: true,
  reshapes: true,
  options: { by: askedForRecords(key(['The text to compare.', 'The whole item if left out.'])), distance },
  mayExplode: (options) => Number(options.distance) > 1,
  example: {
    format: 'json',
    text: '["Porto", "Oslo", "Porto", "Portto"]',
    result: '[{"value": "Porto", "count": 3, "variants": ["Portto"]}]',
  },
  summary: gave('Found', 'cluster'),
  run(list, options, context) {
    const clusters = findClusters(comparableTexts(list, options.by ?? WHOLE_ITEM, context), options.distance);
    return List.build(clusters.length, (at) => {
      const { value, variants, positions } = clusters[at];
      return tracedTo(
        () => list.pick(positions),
        record([
          ['value', stringValue(value)],
          ['count', numberValue(positions.length)],
          ['variants', arrayOf(variants.map(stringValue))],
        ]),
      );
    });
  },
});
