// In a list that has a comma after every item but the last, whichever item ends up last goes without.
import type { Item } from './item';
import { isBlank } from './letters';

function hasText({ code }: Item): boolean {
  return !code.every(isBlank);
}

function endsWithComma({ code }: Item): boolean {
  return code[code.length - 1].endsWith(',');
}

function changeLast(items: readonly Item[], change: (line: string) => string): readonly Item[] {
  const at = items.findLastIndex(hasText);
  const { comments, code } = items[at];
  return items.with(at, { comments, code: code.with(-1, change(code[code.length - 1])) });
}

export function lacksOnlyLastComma(items: readonly Item[]): boolean {
  const listed = items.filter(hasText);
  return listed.length > 1 && listed.findIndex((item) => !endsWithComma(item)) === listed.length - 1;
}

export function addLastComma(items: readonly Item[]): readonly Item[] {
  return changeLast(items, (line) => `${line},`);
}

export function removeLastComma(items: readonly Item[]): readonly Item[] {
  return changeLast(items, (line) => line.slice(0, -1));
}
