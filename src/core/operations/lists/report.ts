import { sequence } from '../../algorithms/indexes';
import { printMarkdown } from '../../formats/markdown/print';
import { escapeInline } from '../../formats/markdown/text';
import { numberValue, record, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { Output } from '../../model/output';
import { NULL } from '../../model/value';
import { formatCount } from '../../text/phrases';
import type { Comparison } from './comparison';

/** A report is for reading. Past this, the full lists are what `difference` and `intersect` are for. */
const MAX_ROWS = 1000;
const MAX_SHARED_ROWS = 20;
const WIDEST_CELL = 30;

/** Pads a table's cells, since a report is mostly read as it is written. */
function aligned(table: string): string {
  const rows = table.split('\n').map((line) => line.split(/(?<!\\)\|/));
  const widths: number[] = [];
  for (const cells of rows)
    cells.forEach((cell, at) => (widths[at] = Math.min(WIDEST_CELL, Math.max(widths.at(at) ?? 0, cell.length))));
  return rows
    .map((cells) =>
      cells
        .map((cell, at) => cell.padEnd(widths[at]))
        .join('|')
        .trimEnd(),
    )
    .join('\n');
}

function markdownOf(list: List, limit = MAX_ROWS): string {
  const shown = list.pick(sequence(Math.min(list.length, limit)));
  const rows = list.isNamed
    ? shown.map((item) =>
        record([
          ['name', stringValue(item.name ?? '')],
          ['value', item],
        ]),
      )
    : shown;
  const out = new Output();
  printMarkdown(out, rows, { eol: '\n' }, { note: () => undefined });
  const more = list.length - shown.length;
  return (
    aligned(out.toString()) +
    (more > 0
      ? `\n\n… and ${formatCount(more)} more. With the output "clipboard", Compare gives all of them as JSON.`
      : '')
  );
}

/** A comparison in Markdown. `names` are those of the two lists. */
export function reportOn({ onlyFirst, onlySecond, both, changed }: Comparison, names: readonly string[]): string {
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
  const heading = (level: string, text: string): string => `${level} ${escapeInline(stringValue(text))}`;
  const isEqual = onlyFirst.length + onlySecond.length + changed.length === 0;
  return (
    [
      heading('#', `Comparison of ${here} and ${there}`),
      isEqual ? 'The lists hold the same items.' : 'The lists differ.',
      markdownOf(List.of(counts)),
      ...sections.flatMap(({ title, count, list }) =>
        count > 0
          ? [
              heading('##', `${title} (${formatCount(count)})`),
              markdownOf(list, list === both ? MAX_SHARED_ROWS : MAX_ROWS),
            ]
          : [],
      ),
    ].join('\n\n') + '\n'
  );
}
