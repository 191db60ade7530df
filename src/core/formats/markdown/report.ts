import { stringValue } from '../../model/construct';
import { Output } from '../../model/output';
import type { ReportBlock } from '../../model/report';
import { printMarkdown } from './print';
import { escapeBlock, escapeInline } from './text';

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

function blockText(block: ReportBlock): string {
  if (block.kind === 'heading') return `${'#'.repeat(block.level)} ${escapeInline(stringValue(block.text))}`;
  if (block.kind === 'paragraph') return escapeBlock(stringValue(block.text));
  const out = new Output();
  printMarkdown(out, block.list, { eol: '\n' }, { note: () => undefined });
  return aligned(out.toString());
}

/** A report as a Markdown document. */
export function printReport(blocks: readonly ReportBlock[]): string {
  return `${blocks.map(blockText).join('\n\n')}\n`;
}
