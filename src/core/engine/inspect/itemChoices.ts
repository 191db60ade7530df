import { attempt } from '../../errors';
import { groupsAmong, guessItems, isUnformatted, openDocument } from '../../formats/detect';
import { rangeOf } from '../../model/collection';
import type { ItemChoice } from '../../operations/inspection';
import { excerpt, plural } from '../../text/phrases';
import type { Job } from '../run/request';
import type { Result } from '../run/result';
import { rowsIn } from '../run/targets';

const SAMPLE_LENGTH = 90;

/** The ways to read plain lines that have more structure than a flat list, if the user has not chosen one yet. */
export function itemChoicesFor({ document, selections, steps }: Job, results: readonly Result[]): ItemChoice[] {
  const [{ target }] = results;
  const isOpen = steps.length === 0 && document.eachGroup === undefined && !(document.format ?? document.items);
  if (!isOpen || results.length > 1 || selections.length > 1 || !target.collection.isPlainLines) return [];
  const isPlainText = isUnformatted(document);
  if (!isPlainText && selections.every(({ start, end }) => start === end)) return [];
  return guessItems(document, rangeOf(target), { isPlainText }).flatMap(({ kind, reading }) => {
    const found = attempt(() => openDocument({ ...document, ...reading })(selections.at(0)));
    if (!found) return [];
    const { collection } = found;
    const rows = rowsIn(found);
    const groups = reading.eachGroup ? groupsAmong(collection, rows) : undefined;
    const first = groups?.at(0) ?? rows.subarray(0, 1);
    const { start, end } = rangeOf({ collection, rows: first });
    const sample = document.text.slice(start, Math.min(end, start + 4 * SAMPLE_LENGTH)).replace(/\r\n?|\n/g, ' ↵ ');
    const count = groups ? plural(groups.length, 'group') : plural(rows.length, collection.noun);
    return [{ kind, reading, count, sample: excerpt(sample.trim(), SAMPLE_LENGTH) }];
  });
}
