// A field that no item has is usually a typing error. It is not where the list is one of several, and another has it.
export let allowsMissingFields = false;

/** Runs steps whose fields are known to exist in some other list. Items that lack them are treated as they always are. */
export function withMissingFields<T>(work: () => T): T {
  const before = allowsMissingFields;
  allowsMissingFields = true;
  try {
    return work();
  } finally {
    allowsMissingFields = before;
  }
}
