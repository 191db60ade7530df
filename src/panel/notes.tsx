import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon';
import { legible } from './wording';

/** The notes share the toolbar's line until they are opened, so a new note does not push the header from under the mouse. */
export function Notes({ notes }: { notes: readonly string[] }): VNode | null {
  const [isOpen, setOpen] = useState(false);
  if (notes.length === 0) return null;
  return (
    <button
      class="notes"
      aria-expanded={isOpen}
      title={isOpen ? undefined : notes.map(legible).join('\n')}
      onClick={() => setOpen(!isOpen)}
    >
      <Icon name="note" />
      <span class="notes-text">{notes.map(legible).join(isOpen ? '\n' : ' ')}</span>
      {notes.length > 1 && <span class="quiet">{notes.length} notes</span>}
      <Icon name={isOpen ? 'open' : 'closed'} />
    </button>
  );
}
