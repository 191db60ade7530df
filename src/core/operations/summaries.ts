import { formatCount, plural } from '../text/phrases';
import type { Counts } from './definition';

export function kept({ before, after, noun }: Counts): string {
  return `Kept ${formatCount(after)} of ${plural(before, noun)}`;
}

/** "Reversed 12 lines". */
export function did(verb: string): (counts: Counts) => string {
  return ({ before, noun }) => `${verb} ${plural(before, noun)}`;
}

/** "Made 3 chunks". With no noun, the result's items are called as the source's are. */
export function gave(verb: string, resultNoun?: string): (counts: Counts) => string {
  return ({ after, noun }) => `${verb} ${plural(after, resultNoun ?? noun)}`;
}
