import { isNoListError } from '../errors';
import type { Document, Locate } from './format';

/** Takes the lines where `locate` finds no list, provided that this can harm nothing. */
export function orLines({ expects }: Document, locate: Locate, inLines: Locate): Locate {
  if (!expects?.leavesSource && !expects?.isSearch) return locate;
  return (selection, isOneOfSeveral) => {
    try {
      return locate(selection, isOneOfSeveral);
    } catch (problem) {
      if (isNoListError(problem)) return inLines(selection);
      throw problem;
    }
  };
}
