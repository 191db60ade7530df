import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const MARGIN = 4;

interface Props {
  readonly label: string;
  /** Where the column's name is. */
  readonly anchor: () => DOMRect | undefined;
  readonly close: () => void;
  readonly children: ComponentChildren;
}

/** A box below a column's name. The panel is short, so the box moves up over the header as far as it must. */
export function Popup({ label, anchor, close, children }: Props): VNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    if (!dialog.open) dialog.showModal();
    const { left, bottom } = anchor() ?? { left: 0, bottom: 0 };
    dialog.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - dialog.offsetWidth - MARGIN))}px`;
    dialog.style.top = `${Math.max(MARGIN, Math.min(bottom, innerHeight - dialog.offsetHeight - MARGIN))}px`;
    if (!dialog.contains(document.activeElement) || document.activeElement === dialog) {
      dialog.querySelector<HTMLElement>('input, button')?.focus();
    }
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  // The content fills the dialog, so a click on the dialog itself is one on its backdrop.
  return (
    <dialog
      ref={ref}
      class="popup"
      aria-label={label}
      onKeyDown={onKeyDown}
      onClose={close}
      onMouseDown={(event) => event.target === ref.current && close()}
    >
      {children}
    </dialog>
  );
}
