import { CollateError, errorAt } from '../errors';
import { originsOf, type Value } from '../model/value';

/** An error that points at the place in the source that an item came from. */
export function itemError(item: Value, cause: string, option?: string): CollateError {
  const origin = originsOf(item).at(0);
  if (!origin) return new CollateError(cause.charAt(0).toUpperCase() + cause.slice(1), { option });
  return errorAt(origin.collection.text, origin.collection.starts[origin.row], cause, option);
}
