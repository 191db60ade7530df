import { cached } from '../algorithms/cached';
import type { Column } from '../model/column';

/**
 * Makes a function that works something out only once for each column and `variant`. Each of thousands of groups may ask
 * the same of the whole column that they were picked from.
 */
export function rememberedForColumns<T>(): (column: Column, variant: string, compute: () => T) => T {
  const known = new WeakMap<Column, Map<string, T>>();
  return (column, variant, compute) => {
    const answers = cached(known, column, () => new Map<string, T>());
    return cached(answers, variant, compute);
  };
}
