import { sequence } from '../../algorithms/indexes';
import type { Comparison } from '../../model/comparison';
import { numberValue, record, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import type { ReportBlock } from '../../model/report';
import { NULL } from '../../model/value';
import { formatCount } from '../../text/phrases';

/** A report is for reading, so its lists are cut short. `difference` and `intersect` give the full lists. */
const MAX_ROWS = 1000;
const MAX_SHARED_ROWS = 20;

/** The first items of a list, and a sentence that counts the others. */
function listBlocks(list: List, limit: number): ReportBlock[] {
  const shown = list.pick(sequence(Math.min(list.length, limit)));
  const rows = list.isNamed
    ? shown.mapAnew((item) =>
        record([
          ['name', stringValue(item.name ?? '')],
          ['value', item],
        ]),
      )
    : shown;
  const blocks: ReportBlock[] = [{ kind: 'list', list: rows }];
  const more = list.length - shown.length;
  if (more > 0) {
    const text = `… and ${formatCount(more)} more. With the output "clipboard", Compare gives all of them as JSON.`;
    blocks.push({ kind: 'paragraph', text });
  }
  return blocks;
}

/** A comparison as a report. `names` are those of the two lists. */
export function reportOn(
  { onlyFirst, onlySecond, both, changed }: Comparison,
  names: readonly string[],
): ReportBlock[] {
  const [here, there] = names[0] === names[1] ? ['the first', 'the second'] : names;
  const changes = changed.flatMap(({ key, fields }) =>
    fields.map(({ field, first = NULL, second = NULL }) =>
      record([
        ['key', key],
        ['field', stringValue(field)],
        [`in ${here}`, first],
        [`in ${there}`, second],
      ]),
    ),
  );
  const sections = [
    { title: `Only in ${here}`, count: onlyFirst.length, list: onlyFirst },
    { title: `Only in ${there}`, count: onlySecond.length, list: onlySecond },
    { title: 'In both', count: both.length, list: both },
    { title: 'Changed', count: changed.length, list: List.of(changes) },
  ];
  const counts = sections.map(({ title, count }) =>
    record([
      ['Items', stringValue(title)],
      ['Count', numberValue(formatCount(count))],
    ]),
  );
  const isEqual = onlyFirst.length + onlySecond.length + changed.length === 0;
  return [
    { kind: 'heading', level: 1, text: `Comparison of ${here} and ${there}` },
    { kind: 'paragraph', text: isEqual ? 'The lists hold the same items.' : 'The lists differ.' },
    { kind: 'list', list: List.of(counts) },
    ...sections
      .filter(({ count }) => count > 0)
      .flatMap(({ title, count, list }): ReportBlock[] => [
        { kind: 'heading', level: 2, text: `${title} (${formatCount(count)})` },
        ...listBlocks(list, list === both ? MAX_SHARED_ROWS : MAX_ROWS),
      ]),
  ];
}
