import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ColumnChoices, FilterChoice } from '../../core';
import { legible, formatCount } from '../wording';
import { Form } from './form';
import { moveFocus } from './moveFocus';

interface ValuesFormProps {
  readonly name: string;
  readonly choices: ColumnChoices;
  readonly keep: (choice: FilterChoice) => void;
}

// The rows that stand for several values are identified by numbers, because any text could be a real value.
const MISSING = 0;
const UNLISTED = 1;
type ListedValue = string | typeof MISSING | typeof UNLISTED;

function ValueLabel({ value }: { readonly value: ListedValue }): VNode {
  if (typeof value === 'string') return <span class="label">{legible(value)}</span>;
  return <i class="label">{value === MISSING ? 'Missing' : 'Other values, not listed'}</i>;
}

export function ValuesForm({ name, choices, keep }: ValuesFormProps): VNode {
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<ListedValue>>(new Set());
  const [focused, setFocused] = useState<ListedValue>();
  const list = useRef<HTMLDivElement>(null);

  const found: { label: ListedValue; count: number }[] = choices.values.filter(({ label }) =>
    label.toLowerCase().includes(search.toLowerCase()),
  );
  if (choices.unlisted > 0 && search === '') found.unshift({ label: UNLISTED, count: choices.unlisted });
  if (choices.missing > 0 && search === '') found.unshift({ label: MISSING, count: choices.missing });
  const tabStop = Math.max(
    0,
    found.findIndex(({ label }) => label === focused),
  );
  const areAllTicked = found.length > 0 && found.every(({ label }) => ticked.has(label));

  const tick = (values: readonly ListedValue[]): void => setTicked(new Set([...ticked, ...values]));
  const untick = (values: readonly ListedValue[]): void =>
    setTicked(new Set([...ticked].filter((v) => !values.includes(v))));
  const submit = (): void =>
    keep({
      values: [...ticked].filter((value) => typeof value === 'string'),
      keepsMissing: ticked.has(MISSING),
      keepsUnlisted: ticked.has(UNLISTED),
    });
  const tickedCount = ticked.size + (ticked.has(UNLISTED) ? choices.unlisted - 1 : 0);

  return (
    <Form
      name="values"
      action={ticked.size > 0 ? `Keep ${formatCount(tickedCount)} Ticked` : 'Keep Ticked'}
      submit={ticked.size > 0 ? submit : undefined}
    >
      <input
        type="text"
        aria-label="Search the values"
        placeholder={`Search ${legible(name)}`}
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'ArrowDown' && list.current && moveFocus(event, list.current, 'input')}
      />
      <div
        ref={list}
        class="ticks"
        role="group"
        aria-label="Values to keep"
        onKeyDown={(event) => moveFocus(event, event.currentTarget, 'input')}
      >
        {found.map(({ label, count }, at) => (
          <label key={JSON.stringify(label)}>
            <input
              type="checkbox"
              tabIndex={at === tabStop ? 0 : -1}
              onFocus={() => setFocused(label)}
              checked={ticked.has(label)}
              onChange={() => (ticked.has(label) ? untick : tick)([label])}
            />
            <ValueLabel value={label} /> <span class="quiet">{formatCount(count)}</span>
          </label>
        ))}
        {found.length === 0 && <p class="quiet">No listed value matches.</p>}
        {choices.unlisted > 0 && search !== '' && (
          <p class="quiet">Rarer values that are not listed: {formatCount(choices.unlisted)}</p>
        )}
      </div>
      <label class="tick-all">
        <input
          type="checkbox"
          checked={areAllTicked}
          onChange={() => (areAllTicked ? untick : tick)(found.map(({ label }) => label))}
        />
        All listed
      </label>
    </Form>
  );
}
