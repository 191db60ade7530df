// What HTML, XML and JSX share.
import type { ListRule } from '../syntax/listRules';
import type { NodeTest, SyntaxNode } from '../syntax/tree';
import type { Range } from '../text/lines';

/** The words of an attribute's value. One that holds a template's code has none, since its spaces separate nothing. */
function wordsOf({ text, start }: SyntaxNode): Range[] {
  const quote = Number(/^["']/.test(text));
  if (/[{}]|<[%?]|@\(/.test(text)) return [];
  const words = text.slice(quote, text.length - quote).matchAll(/\S+/g);
  return Array.from(words, ({ 0: word, index }) => ({
    start: start + quote + index,
    end: start + quote + index + word.length,
  }));
}

/** The words of a `class` attribute, given a test for its value. */
export function classWords(container: NodeTest): ListRule {
  return { container, split: wordsOf, noun: 'word', name: false };
}
