// Sorts items by keys. A key is a list of parts, and the first part that differs decides.
import { commentText, unwrappedCode, type Item } from './item';
import { inCodePointOrder, lowerCase, withoutIndent } from './letters';
import type { Options } from './options';
import { matchedTexts } from './patterns';
import { Prefixes } from './prefixes';

type Key = (string | number)[];

/** An item that a pattern does not match comes after those that it does. */
const MATCHED = 0;
const UNMATCHED = 1;

/**
 * Adds text and numbers in turns. A number is its count of digits and then the digits, which is exact at any length:
 * `v012b` gives `v`, 2, `12`, `b`, and then -1, which puts it before `v12b0`.
 */
function addNumericParts(key: Key, text: string): void {
  text.split(/(\d+)/).forEach((part, at) => {
    if (at % 2 === 0) {
      key.push(part);
    } else {
      const digits = part.replace(/^0+/, '');
      key.push(digits.length, digits);
    }
  });
  key.push(-1);
}

function keyMaker(options: Options): (item: Item) => Key {
  const matching = { ignoresCase: !options.case };
  const ordered = new Prefixes(options.prefix_order, matching);
  const ignored = new Prefixes(options.ignore_prefixes, matching);
  const addText = (key: Key, text: string): void => {
    if (options.prefix_order.length > 0) key.push(ordered.rank(text));
    const rest = ignored.remove(text);
    const compared = inCodePointOrder(options.case ? rest : lowerCase(rest));
    if (options.numeric) addNumericParts(key, compared);
    else key.push(compared);
  };
  return (item) => {
    const key: Key = [];
    const code = unwrappedCode(item);
    if (options.by_regex.length === 0) addText(key, code);
    for (const pattern of options.by_regex) {
      const texts = matchedTexts(pattern, item.code.map(withoutIndent).join('\n'));
      key.push(texts ? MATCHED : UNMATCHED);
      for (const text of texts ?? []) addText(key, text);
    }
    // Ties are settled by the code and then the comments, so the result does not depend on the order before.
    key.push(inCodePointOrder(code), inCodePointOrder(commentText(item)));
    return key;
  };
}

function compareKeys(a: Key, b: Key): number {
  for (let at = 0; at < a.length; at++) {
    if (a[at] !== b[at]) return a[at] < b[at] ? -1 : 1;
  }
  return 0;
}

export function sortItems(items: readonly Item[], options: Options): Item[] {
  const keyOf = keyMaker(options);
  const direction = options.order === 'desc' ? -1 : 1;
  const sorted = items
    .filter(({ code }) => code.length > 0)
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => direction * compareKeys(a.key, b.key))
    .map(({ item }) => item);
  // Comments without code stay last. Anywhere else they would stick to another item.
  return sorted.concat(items.filter(({ code }) => code.length === 0));
}
