import type { ComponentChildren, VNode } from 'preact';

interface FormProps {
  readonly name: string;
  /** The label of its button. */
  readonly action: string;
  /** Left out while the answer is incomplete. */
  readonly submit: (() => void) | undefined;
  readonly children: ComponentChildren;
}

/** Fields and a button, which Enter presses too. A webview may not be allowed to submit a real `form`. */
export function Form({ name, action, submit, children }: FormProps): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    submit?.();
  }
  return (
    <div class={`form ${name}`} onKeyDown={onKeyDown}>
      {children}
      <button class="primary" aria-disabled={!submit} onClick={submit}>
        {action}
      </button>
    </div>
  );
}
