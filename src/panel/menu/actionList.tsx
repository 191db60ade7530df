import type { VNode } from 'preact';
import type { ColumnAction, TableColumn } from '../../core';
import { moveFocus } from './moveFocus';

const LABELS: Record<ColumnAction, string> = {
  sort: 'Sort',
  filter: 'Filter…',
  group: 'Group',
  count: 'Count Values',
  unique: 'Remove Duplicates',
  rename: 'Rename…',
  omit: 'Remove Column',
};

interface ActionListProps extends Pick<TableColumn, 'actions' | 'sorted'> {
  readonly choose: (action: ColumnAction) => void;
}

export function ActionList({ actions, sorted, choose }: ActionListProps): VNode {
  return (
    <div
      class="menu"
      role="menu"
      aria-label="Actions"
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => moveFocus(event, event.currentTarget, 'button')}
    >
      {actions.map((action, at) => (
        <button
          key={action}
          role="menuitem"
          tabIndex={at === 0 ? 0 : -1}
          onClick={() => choose(action)}
          onMouseMove={(event) => event.currentTarget.focus()}
        >
          {action === 'sort' && sorted ? `Sort ${sorted === 'asc' ? 'Descending' : 'Ascending'}` : LABELS[action]}
        </button>
      ))}
    </div>
  );
}
