import { memberOf } from '../model/field';
import { childrenOf } from '../model/value';
import type { Written } from './alone';

/** An item whose size is worth drawing. */
export interface Measure {
  readonly offset: number;
  readonly amount: number;
}

const MAX_MEASURES = 2000;

export function measuresOf(written: readonly Written[]): Measure[] {
  return written.flatMap(({ result: { list }, out, offset }) => {
    const { measure } = list.source;
    if (measure === undefined) return [];
    return Array.from({ length: Math.min(list.length, MAX_MEASURES) }, (_, at) => ({
      offset: offset + out.itemStarts[at],
      amount: Number(memberOf(list.value(at), measure)?.text ?? childrenOf(list.value(at)).at(-1)?.text),
    })).filter(({ amount }) => Number.isFinite(amount));
  });
}
