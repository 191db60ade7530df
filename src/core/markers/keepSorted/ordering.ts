import { commentText, unwrap, type BlockItem } from './item';
import { lowerCase, withoutIndent } from './letters';
import type { BlockOptions } from './options';
import { matchedTexts } from './patterns';
import { Prefixes } from './prefixes';
import { countPart, numericPart, textPart } from './sortKey';

/** An item that a pattern does not match comes after those that it does. */
const MATCHED = countPart(0);
const UNMATCHED = countPart(1);

function keyMaker(options: BlockOptions): (item: BlockItem) => string {
  const matching = { ignoresCase: !options.case };
  const ordered = new Prefixes(options.prefix_order, matching);
  const ignored = new Prefixes(options.ignore_prefixes, matching);
  // Of a pattern's groups, only the first is ranked by its prefix.
  const partFor = (text: string, group = 0): string => {
    const rank = group === 0 && options.prefix_order.length > 0 ? countPart(ordered.rank(text)) : '';
    const rest = ignored.remove(text);
    return rank + (options.numeric ? numericPart : textPart)(options.case ? rest : lowerCase(rest));
  };
  return (item) => {
    const code = unwrap(item.code);
    const parts = options.by_regex.map((pattern) => {
      const texts = matchedTexts(pattern, item.code.map(withoutIndent).join('\n'));
      return texts
        ? MATCHED + texts.map((text, group) => partFor(unwrap(text.split('\n')), group)).join('')
        : UNMATCHED;
    });
    // Ties are settled by the code and then the comments, so the result does not depend on the order before.
    return [parts.length > 0 ? parts.join('') : partFor(code), textPart(code), textPart(commentText(item))].join('');
  };
}

export function sortItems(items: readonly BlockItem[], options: BlockOptions): BlockItem[] {
  const withCode = items.filter(({ code }) => code.length > 0);
  const keys = withCode.map(keyMaker(options));
  const direction = options.order === 'desc' ? -1 : 1;
  const sorted = keys
    .map((_, position) => position)
    .sort((a, b) => (keys[a] < keys[b] ? -direction : keys[a] === keys[b] ? 0 : direction))
    .map((position) => withCode[position]);
  // Comments without code stay last. Anywhere else they would stick to another item.
  return sorted.concat(items.filter(({ code }) => code.length === 0));
}
