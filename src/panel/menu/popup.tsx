import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const MARGIN = 4;
const CELL_PADDING = 9;

interface PopupProps {
  readonly label: string;
  /** Where the column's name is. */
  readonly anchor: () => DOMRect | undefined;
  readonly close: () => void;
  readonly children: ComponentChildren;
}

/** Below the column's name if there is room. The panel is short, so it is often beside the column instead. */
function placeNear({ left, right, bottom }: DOMRect, dialog: HTMLElement): void {
  const lastLeft = innerWidth - dialog.offsetWidth - MARGIN;
  const lastTop = innerHeight - dialog.offsetHeight - MARGIN;
  const beside = [right + CELL_PADDING, left - CELL_PADDING - dialog.offsetWidth].find((x) => x >= 0 && x <= lastLeft);
  const wanted = bottom > lastTop ? (beside ?? left) : left;
  dialog.style.left = `${Math.max(MARGIN, Math.min(wanted, lastLeft))}px`;
  dialog.style.top = `${Math.max(MARGIN, Math.min(bottom, lastTop))}px`;
}

/** A box that holds the focus until it is answered, or until the user presses Escape or turns to something else. */
export function Popup({ label, anchor, close, children }: PopupProps): VNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    if (!dialog.open) dialog.showModal();
    placeNear(anchor() ?? new DOMRect(), dialog);
    if (!dialog.contains(document.activeElement) || document.activeElement === dialog) {
      dialog.querySelector<HTMLElement>('input, button')?.focus();
    }
  });

  useLayoutEffect(() => {
    addEventListener('blur', close);
    return () => removeEventListener('blur', close);
  }, [close]);

  // The content fills the dialog, so a press on the dialog itself is one on its backdrop.
  function onMouseDown(event: MouseEvent): void {
    if (event.target !== ref.current) return;
    event.preventDefault();
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  return (
    <dialog ref={ref} class="popup" aria-label={label} onKeyDown={onKeyDown} onClose={close} onMouseDown={onMouseDown}>
      {children}
    </dialog>
  );
}
