import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Form } from './form';

export function RenameForm({ name, rename }: { name: string; rename: (name: string) => void }): VNode {
  const [typed, setTyped] = useState(name);
  return (
    <Form name="rename" action="Rename" submit={typed === '' || typed === name ? undefined : () => rename(typed)}>
      <label>
        New name
        <input
          type="text"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
    </Form>
  );
}
