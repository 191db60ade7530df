// What the steps say about a table's columns.
import type { Key, SortOptions } from '../../keys/key';
import { looseName, type Field } from '../../model/field';
import type { Step } from '../../operations/definition';
import type { ShownField } from './fields';

/** These options name fields of another list, or fields that the result no longer has under that name or number. */
const FOREIGN_OPTIONS = ['withBy', 'fields', 'names'];

/** The fields that a step's options name. */
export function fieldsNamedBy({ operation, options }: Step): Field[] {
  return Object.entries(operation.options)
    .filter(([name]) => !FOREIGN_OPTIONS.includes(name))
    .flatMap(([name, option]) => {
      const value = options[name];
      return value === undefined || value === null ? [] : (option.mentions?.(value) ?? []);
    })
    .flatMap(({ field }) => field ?? []);
}

/** The index of the column that a field of a step means, or -1. */
export function columnFor(shown: readonly ShownField[], field: Field): number {
  if (typeof field === 'number') {
    const own = shown.filter(({ kind }) => kind === 'member' || kind === 'element').at(field - 1);
    return own ? shown.indexOf(own) : -1;
  }
  const find = (matches: (name: string) => boolean): number =>
    shown.findIndex(({ kind, name }) => kind !== 'name' && kind !== 'element' && matches(name));
  const exact = find((name) => name === field.name);
  return exact >= 0 ? exact : find((name) => looseName(name) === looseName(field.name));
}

export interface Sorting {
  readonly column: number;
  readonly order: 'asc' | 'desc';
  /** The step has no other key. */
  readonly isOnlyKey: boolean;
}

/** The column that a step sorts by first. Returns undefined for any other step, and for a computed key. */
export function sortingOf({ operation, options }: Step, shown: readonly ShownField[]): Sorting | undefined {
  if (!operation.mentions?.some(({ sorts }) => sorts)) return undefined;
  const { by = [{}], order: usual = 'asc' } = options as SortOptions & { readonly by?: readonly Key[] };
  const [{ field, expr, pattern, order = usual }] = by;
  const whole = shown.findIndex((one) => one.kind === 'whole' && !one.isAmongRecords);
  let column = -1;
  if (field !== undefined) column = columnFor(shown, field);
  else if (expr) column = expr.source === 'value' ? whole : -1;
  else column = shown[0].kind === 'name' ? 0 : whole;
  return column < 0 || pattern ? undefined : { column, order, isOnlyKey: by.length === 1 };
}
