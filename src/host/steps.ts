import { CollateError, type RawStep } from '../core';
import { findOperation, isReadingOption, isRecord, listSources, parseOptions, type Parsed } from '../core/catalogue';

type ListSources = typeof listSources;

/** Another list, as a user may name it. The type leaves out `disk` and `uri`, which only the editor may set. */
export type ListReference = { [Kind in keyof ListSources]: Parsed<ListSources[Kind]> }[keyof ListSources];

/** The option `with`. One list stays one, so that a saved recipe reads as it was written. */
type ListReferences = ListReference | ListReference[];

const KINDS = Object.keys(listSources) as (keyof ListSources)[];

function checkList(raw: unknown): ListReference {
  const kinds = isRecord(raw) ? KINDS.filter((kind) => raw[kind] !== undefined) : [];
  if (!isRecord(raw) || kinds.length !== 1)
    throw new CollateError('Each list in with must be {"text": "…"}, {"file": "…"} or {"clipboard": true}.');
  const entries = Object.entries<unknown>(parseOptions(listSources[kinds[0]], raw, 'with'));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as ListReference;
}

/** Builds the option anew from the fields that a user may give. Any other field, and any nesting, is an error. */
export function checkLists(raw: unknown): ListReferences | undefined {
  if (raw === undefined) return undefined;
  return Array.isArray(raw) && raw.length > 0 ? raw.map(checkList) : checkList(raw);
}

export function asArray(lists: ListReferences | undefined): ListReference[] {
  return lists === undefined ? [] : [lists].flat();
}

declare const checked: unique symbol;

/**
 * A step that holds only what a user may write. The mark `checked` exists only for the compiler, so that nothing but
 * `checkStep` can make one.
 */
export interface UserStep extends RawStep {
  readonly with?: ListReferences;
  readonly [checked]: true;
}

/** Checks the names of the options, and the whole of `with`. The core checks the other values, once all are given. */
export function checkStep({ op, ...options }: RawStep): UserStep {
  const operation = findOperation(op);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const unknown = given.filter(([name]) => !Object.hasOwn(operation.options, name) && !isReadingOption(name));
  // `prepare` throws here, with the core's own message for an unknown option.
  if (unknown.length > 0) operation.prepare(Object.fromEntries(unknown));
  const entries = given.map(([name, value]) => [name, name === 'with' ? checkLists(value) : value] as const);
  return { op, ...Object.fromEntries(entries) } as UserStep;
}

/** The other lists that some steps name. */
export function referencesIn(steps: readonly UserStep[]): ListReference[] {
  return steps.flatMap((step) => asArray(step.with));
}
