import type { VNode } from 'preact';
import type { TableColumn } from '../../core';
import { Icon } from '../icon';
import { legible } from '../wording';
import { cellAttributes } from './cell';
import { HEADER_ROW } from './navigation';
import { Profile } from './profile';
import type { PlacedColumn } from './useColumns';

const ARIA_ORDERS = { asc: 'ascending', desc: 'descending' } as const;

interface HeaderProps {
  readonly columns: readonly TableColumn[];
  readonly placed: readonly PlacedColumn[];
  readonly activeColumn: number | undefined;
  readonly isPreview: boolean;
}

export function Header({ columns, placed, activeColumn, isPreview }: HeaderProps): VNode {
  return (
    <div class="header" role="row" aria-rowindex={1} data-row={HEADER_ROW}>
      <div class="gutter" role="columnheader" aria-colindex={1} title="Original index">
        <span aria-hidden="true">#</span>
        <span class="spoken">Original index</span>
      </div>
      {placed.map((place) => {
        const column = columns[place.column];
        const name = legible(column.name);
        const hasMenu = !isPreview && column.actions.length > 0;
        return (
          <div
            key={place.column}
            role="columnheader"
            {...cellAttributes(column, place, activeColumn, [hasMenu && 'pressable'])}
            aria-sort={column.sorted && ARIA_ORDERS[column.sorted]}
            aria-haspopup={hasMenu ? 'menu' : undefined}
          >
            <div class="name">
              <span class="label" title={name}>
                {name}
              </span>
              {column.isKey && <span class="spoken">key</span>}
              {(column.sorted ?? column.isKey) && <Icon name={column.sorted ?? 'key'} />}
              {hasMenu && (
                <button class="menu-button" tabIndex={-1} aria-label={`Menu of ${name}`} title="More (Shift+F10)">
                  <Icon name="open" />
                </button>
              )}
            </div>
            {column.profile && <Profile profile={column.profile} />}
          </div>
        );
      })}
    </div>
  );
}
