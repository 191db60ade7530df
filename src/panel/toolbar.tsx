import type { VNode } from 'preact';
import type { TableOverview } from '../core';
import { send } from './channel';
import { Chips } from './chips';
import type { Button, View } from './messages';
import { Notes } from './notes';
import { legible } from './wording';

const BUTTONS: readonly (readonly [Button, string])[] = [
  ['apply', 'Apply'],
  ['open', 'Open as Document'],
  ['copy', 'Copy'],
  ['saveRecipe', 'Save as Recipe'],
];

export function Toolbar({ view, overview }: { view: View; overview: TableOverview | undefined }): VNode {
  const { version } = view;
  return (
    <div class="toolbar">
      <h1 title={legible(view.title)}>{legible(view.title)}</h1>
      <span class="counts" role="status">
        {overview?.counts}
      </span>
      <Chips view={view} />
      <Notes notes={overview?.notes ?? []} />
      {view.status !== undefined && (
        <span class="status" role="status" title={legible(view.status)}>
          {legible(view.status)}
        </span>
      )}
      {!view.isPreview && (
        <div class="buttons">
          {BUTTONS.map(([button, label]) => {
            const isEnabled = view.buttons.includes(button);
            // A button that is `disabled` would lose the focus each time that the table is computed again.
            return (
              <button
                key={button}
                class={button === 'apply' ? 'primary' : undefined}
                aria-disabled={!isEnabled}
                onClick={isEnabled ? () => send({ kind: 'button', version, button }) : undefined}
              >
                {label}
              </button>
            );
          })}
        </div>
      )}
    </div>
  );
}
