import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnChoices, FilterChoice } from '../../core';
import { Form } from './form';

interface RangeFormProps {
  readonly range: NonNullable<ColumnChoices['range']>;
  readonly keep: (choice: FilterChoice) => void;
}

/** An empty field means no limit. The column's least and greatest values are shown as examples. */
export function RangeForm({ range, keep }: RangeFormProps): VNode {
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const choice = { from: from.trim() || undefined, to: to.trim() || undefined };
  return (
    <Form name="range" action="Keep Range" submit={(choice.from ?? choice.to) ? () => keep(choice) : undefined}>
      <label>
        From
        <input type="text" placeholder={range.from} value={from} onInput={(e) => setFrom(e.currentTarget.value)} />
      </label>
      <label>
        To
        <input type="text" placeholder={range.to} value={to} onInput={(e) => setTo(e.currentTarget.value)} />
      </label>
    </Form>
  );
}
