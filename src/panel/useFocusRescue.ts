import { useLayoutEffect } from 'preact/hooks';

/** Where the keyboard starts, the best place first. */
const STARTS = ['[role="grid"] [tabindex="0"]', '.chip button', '.problem'];

/** It never takes the focus from another part of the editor, such as the prompt that a preview follows. */
export function rescueFocus(): void {
  if (!document.hasFocus() || document.activeElement !== document.body) return;
  const starts = STARTS.map((selector) => document.querySelector<HTMLElement>(selector));
  starts.find((start) => start !== null)?.focus({ preventScroll: true });
}

/** Gives the keyboard a place when the panel gets the focus, and when the focused element has been removed. */
export function useFocusRescue(): void {
  useLayoutEffect(rescueFocus);
  useLayoutEffect(() => {
    addEventListener('focus', rescueFocus);
    return () => removeEventListener('focus', rescueFocus);
  }, []);
}
