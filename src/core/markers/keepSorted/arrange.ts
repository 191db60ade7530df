// Takes the lines to sort through grouping, duplicates, order and spacing.
import { plural } from '../../text/phrases';
import { separatingCommas } from './commas';
import { removeDuplicates } from './duplicates';
import { groupLines } from './grouping';
import { isBlankItem, type BlockItem } from './item';
import type { BlockOptions } from './options';
import { sortItems } from './ordering';

const MAX_ROUNDS = 10;

export interface ArrangedLines {
  readonly lines: readonly string[];
  /** The items that the lines were written from. */
  readonly items: readonly BlockItem[];
  /** What was wrong with the lines before, as a sentence. */
  readonly message: string;
}

/** Whether there are exactly `count` blank lines between items, and none before the first. */
function isSeparated(items: readonly BlockItem[], count: number): boolean {
  return items.every((item, at) => isBlankItem(item) === (at % (count + 1) !== 0));
}

function linesOf(items: readonly BlockItem[], blankLines: number): string[] {
  const lines: string[] = [];
  items.forEach(({ comments, code }, at) => {
    for (let count = 0; at > 0 && count < blankLines; count++) lines.push('');
    for (const line of comments) lines.push(line);
    for (const line of code) lines.push(line);
  });
  return lines;
}

/** Arranges the lines as the options ask. Returns undefined if nothing needs to change. */
export function arrangeLines(
  lines: readonly string[],
  options: BlockOptions,
  commentMark: string | undefined,
): ArrangedLines | undefined {
  const blankLines = options.newline_separated;
  const grouped = groupLines(lines, options, commentMark);
  const items = blankLines > 0 ? grouped.filter((item) => !isBlankItem(item)) : grouped;
  const commas = separatingCommas(items, commentMark);
  const unique = removeDuplicates(commas?.addLast(items) ?? items, options.remove_duplicates);
  const sorted = sortItems(unique, options);

  const faults: string[] = [];
  if (sorted.some((item, at) => item !== unique[at])) faults.push('is out of order');
  if (unique.length < items.length) faults.push(`has ${plural(items.length - unique.length, 'duplicate')}`);
  if (blankLines > 0 && !isSeparated(grouped, blankLines))
    faults.push(`needs ${plural(blankLines, 'blank line')} between items`);
  if (faults.length === 0) return undefined;
  return {
    lines: linesOf(commas?.removeLast(sorted) ?? sorted, blankLines),
    items: sorted,
    message: `This list ${faults.join(' and ')}.`,
  };
}

/**
 * Whether arranging the lines again and again comes to an end. Sorted lines can form other items than before, as when a
 * less indented line comes first, and then two orders may take turns for ever.
 */
export function comesToRest(first: ArrangedLines, options: BlockOptions, commentMark: string | undefined): boolean {
  const sizes = (items: readonly BlockItem[]): string =>
    items
      .filter((item) => !isBlankItem(item))
      .map(({ comments, code }) => comments.length + code.length)
      .join();
  if (sizes(groupLines(first.lines, options, commentMark)) === sizes(first.items)) return true;
  let next: ArrangedLines | undefined = first;
  for (let round = 0; next && round < MAX_ROUNDS; round++) next = arrangeLines(next.lines, options, commentMark);
  return next === undefined;
}
