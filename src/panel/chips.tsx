import type { VNode } from 'preact';
import { send } from './channel';
import { Icon } from './icon';
import type { View } from './messages';
import { legible } from './wording';

export function Chips({ view: { chips, version, isPreview } }: { view: View }): VNode | null {
  if (chips.length === 0) return null;
  return (
    <ol class="chips" aria-label="Steps">
      {chips.map(legible).map((label, step) => (
        <li key={step} class="chip" title={label}>
          <span>{label}</span>
          {!isPreview && (
            <button
              aria-label={`Remove the step ${label}`}
              title="Remove this step"
              onClick={() => send({ kind: 'removeStep', version, step })}
            >
              <Icon name="remove" />
            </button>
          )}
        </li>
      ))}
    </ol>
  );
}
