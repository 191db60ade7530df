import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ColumnAction, Gesture } from '../../core';
import { send } from '../channel';
import type { LoadedTable } from '../loadedTable';
import { legible } from '../wording';
import { ActionList } from './actionList';
import { Popup } from './popup';
import { RangeForm } from './rangeForm';
import { RenameForm } from './renameForm';
import { ValuesForm } from './valuesForm';

interface ColumnMenuProps {
  readonly table: LoadedTable;
  readonly column: number;
  readonly anchor: () => DOMRect | undefined;
  readonly close: () => void;
}

/** A column's actions, and then the form of an action that needs an answer. */
export function ColumnMenu({ table, column, anchor, close }: ColumnMenuProps): VNode {
  const { version } = table;
  const { name, actions, sorted } = table.overview.columns[column];
  const [form, setForm] = useState<'filter' | 'rename'>();
  const choices = table.choices.get(column);

  useEffect(() => {
    if (form === 'filter') send({ kind: 'choices', version, column });
  }, [form, version]);

  function finish(gesture: Gesture): void {
    send({ kind: 'gesture', version, gesture });
    close();
  }

  function choose(action: ColumnAction): void {
    if (action === 'filter' || action === 'rename') setForm(action);
    else finish({ action, column });
  }

  return (
    <Popup label={`Column ${legible(name)}`} anchor={anchor} close={close}>
      {form === undefined && <ActionList actions={actions} sorted={sorted} choose={choose} />}
      {form === 'rename' && <RenameForm name={name} rename={(to) => finish({ action: 'rename', column, name: to })} />}
      {form === 'filter' && !choices && (
        <p class="form" role="status">
          Reading the values…
        </p>
      )}
      {form === 'filter' && choices && (
        <div class="filter">
          {choices.range && (
            <RangeForm range={choices.range} keep={(choice) => finish({ action: 'filter', column, choice })} />
          )}
          <ValuesForm name={name} choices={choices} keep={(choice) => finish({ action: 'filter', column, choice })} />
        </div>
      )}
    </Popup>
  );
}
