import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon';
import { legible } from './wording';

/** The notes take one line until they are opened. */
export function Notes({ notes }: { notes: readonly string[] }): VNode | null {
  const [isOpen, setOpen] = useState(false);
  if (notes.length === 0) return null;
  return (
    <button class="notes" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      <Icon name="note" />
      <span class="notes-text">{notes.map(legible).join(isOpen ? '\n' : ' ')}</span>
      {notes.length > 1 && <span class="quiet">{notes.length} notes</span>}
      <Icon name={isOpen ? 'open' : 'closed'} />
    </button>
  );
}
