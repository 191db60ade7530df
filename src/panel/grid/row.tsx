import type { VNode } from 'preact';
import type { Change, TableColumn, TableRow } from '../../core';
import { Cell } from './cell';
import { Heading } from './heading';
import type { PlacedColumn } from './useColumns';

/** A change has a sign as well as a colour. */
const SIGNS: Record<Change, string> = { added: '+', removed: '−', changed: '~', moved: '↕' };

interface RowProps {
  readonly row: number;
  readonly ariaIndex: number;
  /** Left out while it is on the way. */
  readonly content: TableRow | undefined;
  readonly top: number;
  readonly columns: readonly TableColumn[];
  readonly placed: readonly PlacedColumn[];
  /** Left out unless this is the active row. */
  readonly activeColumn: number | undefined;
}

export function Row({ row, ariaIndex, content, top, columns, placed, activeColumn }: RowProps): VNode {
  const isActive = activeColumn !== undefined;
  const item = content?.kind === 'item' ? content : undefined;
  const change = item?.change;
  return (
    <div
      class={['row', content?.kind ?? 'loading', change, isActive && 'active'].filter(Boolean).join(' ')}
      role="row"
      aria-rowindex={ariaIndex}
      data-row={row}
      style={{ top: `${top}px` }}
    >
      {content?.kind === 'heading' ? (
        <Heading heading={content} span={columns.length + 1} isActive={isActive} />
      ) : (
        <>
          <div class="gutter" role="gridcell" aria-colindex={1}>
            {change && (
              <span class="sign" role="img" aria-label={change} title={change}>
                {SIGNS[change]}
              </span>
            )}
            <span class="index">{item?.index}</span>
          </div>
          {placed.map((place) => (
            <Cell
              key={place.column}
              cell={item?.cells[place.column]}
              column={columns[place.column]}
              place={place}
              activeColumn={activeColumn}
            />
          ))}
        </>
      )}
    </div>
  );
}
