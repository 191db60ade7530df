import { isKeyed } from '../identify';
import { oneOf } from '../options/basic';
import type { MatchOptions } from './match';

export const mode = oneOf('How repeats count. If left out: rows with a key, set without.', {
  set: 'Each distinct item once',
  multiset: 'As often as the counts allow',
  rows: 'Every item of the first list that qualifies',
});

export function modeOf(options: MatchOptions & { mode?: 'set' | 'multiset' | 'rows' }): 'set' | 'multiset' | 'rows' {
  return options.mode ?? (isKeyed(options.by) ? 'rows' : 'set');
}
