import type { Invocation } from './invocation';

/** An entry for keybindings.json that does the same again. The key is left for the user to choose. */
export function keybindingFor({ steps, ...common }: Invocation): string {
  const [{ op, ...options }] = steps;
  const [command, args] = steps.length === 1 ? [op, { ...options, ...common }] : ['run', { steps, ...common }];
  return JSON.stringify({ key: '', command: `collate.${command}`, args, when: 'editorTextFocus' }, undefined, 2);
}
