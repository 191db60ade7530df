import type { RawStep } from '../core';
import { findOperation, isReadingOption } from '../core/catalogue';
import { asArray, checkLists, type ListReference, type ListReferences } from './listReferences';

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
