import { barriersAt, SPREAD_STAYS, type Barrier } from '../../model/barriers';
import type { Language, Shape } from '../../syntax/language';
import type { Item } from '../../syntax/split';
import { isMark, isWord } from '../../syntax/tokens';
import { SPREAD } from '../../text/characters';

/** A spread, Python's `*` and `/` among parameters, Go's `rest...`, and a method's own object. */
function isFixed(text: string, item: Item, shape: Shape): boolean {
  const [first] = item;
  if (SPREAD.test(text.slice(first.start, first.start + 4))) return true;
  const isReceiver = !first.previous && item.slice(0, 3).some((token) => isWord(token, 'self', 'cls', 'this'));
  const isMarker = item.length === 1 && isMark(first, '*', '/');
  const isVariadic = item.some((token) => isMark(token, '...')) || isWord(first, 'params', 'vararg');
  return shape === 'arguments' && (isMarker || isVariadic || (isReceiver && !isMark(item.at(1), '.')));
}

/** A keyword argument, or a parameter that may be left out. Either must follow those that are not. */
function isKeyword(item: Item, { literals }: Language): boolean {
  const isOptional = isMark(item.at(1), '?') && isMark(item.at(2), ':');
  return (
    isOptional || isMark(item.at(1), ...(literals?.argumentMarks ?? [])) || item.some((token) => isMark(token, '='))
  );
}

/** Which items between a pair of brackets must not pass each other. */
export function barriersAmongItems(text: string, items: readonly Item[], shape: Shape, language: Language): Barrier[] {
  const keywords = items.map((item) => shape === 'arguments' && isKeyword(item, language));
  return barriersAt(
    items.length,
    { isFixed: (row) => isFixed(text, items[row], shape), isCutBefore: (row) => keywords[row] !== keywords[row - 1] },
    shape === 'arguments'
      ? 'Positional arguments stayed before keywords, and none moved past one such as *args or self'
      : SPREAD_STAYS,
  );
}
