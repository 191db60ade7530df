import type { HTMLAttributes, VNode } from 'preact';
import type { TableCell, TableColumn } from '../../core';
import { legible } from '../wording';
import type { PlacedColumn } from './useColumns';

type CellAttributes = Pick<HTMLAttributes<HTMLDivElement>, 'class' | 'style' | 'tabIndex' | 'aria-colindex'> & {
  'data-column': number;
};

/** What a header's cell and a row's cell have in common. */
export function cellAttributes(
  { isKey, alignsRight }: TableColumn,
  { column, isPinned, style }: PlacedColumn,
  activeColumn: number | undefined,
  classes: readonly (string | false | undefined)[],
): CellAttributes {
  return {
    class: ['cell', isKey && 'key', alignsRight && 'right', isPinned && 'pinned', ...classes].filter(Boolean).join(' '),
    style,
    tabIndex: column === activeColumn ? 0 : -1,
    // The original index is the first column, and ARIA counts from 1.
    'aria-colindex': column + 2,
    'data-column': column,
  };
}

interface CellProps {
  /** Left out while its row is on the way. */
  readonly cell: TableCell | undefined;
  readonly column: TableColumn;
  readonly place: PlacedColumn;
  readonly activeColumn: number | undefined;
}

/** A tooltip is made only when the mouse comes, and only for text that is cut short. */
function showWholeText({ currentTarget: element }: { currentTarget: HTMLElement }): void {
  const isCutShort = [element, ...element.children].some((part) => part.scrollWidth > part.clientWidth);
  element.title = isCutShort ? element.textContent : '';
}

export function Cell({ cell, column, place, activeColumn }: CellProps): VNode {
  const classes = [cell?.change, cell?.isMissing && 'missing', cell?.before !== undefined && 'has-before'];
  const text = legible(cell?.text ?? '');
  return (
    <div role="gridcell" {...cellAttributes(column, place, activeColumn, classes)} onMouseEnter={showWholeText}>
      {cell?.bar !== undefined && <span class="bar" style={{ '--share': cell.bar }} />}
      {cell?.before === undefined ? (
        text
      ) : (
        <>
          <del>{legible(cell.before)}</del>
          <span class="arrow"> → </span>
          <ins>{text}</ins>
        </>
      )}
    </div>
  );
}
