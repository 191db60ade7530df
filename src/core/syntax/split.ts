import type { Language, LiteralRules } from './language';
import { endsValue, isMark, isWord, type Doubt, type Token } from './tokens';

export type Item = readonly Token[];

const TYPE_MARKS = [',', '.', '::', '?', ':', '&', '|', '*', "'", '=', '=>', '->', '+', '-', '...', '@', '!', '&&'];

/** The index of the `>` that closes the `<` at `open`, if all between them could be types. */
function closingAngle(tokens: readonly Token[], open: number): number | undefined {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const token = tokens[at];
    if (isMark(token, '<', '<<')) depth += token.text.length;
    else if (isMark(token, '>') && --depth === 0) return at;
    else if (token.type === 'mark' && !isMark(token, '>', ...TYPE_MARKS)) return undefined;
  }
  return undefined;
}

/**
 * Whether a `<` that follows a name starts type arguments, in a language whose expressions would write `::<`. It is then
 * in a type, as in `field: Map<K, V>`, unless an operand follows the `>`, as in `a < b, c > d`.
 */
function isBareType(after: Token | undefined): boolean {
  return (
    after === undefined ||
    isMark(after, ',', '=', '>', '::', '+', '=>') ||
    after.text === '{' ||
    isWord(after, 'as', 'where')
  );
}

/** Where type arguments that start at `open` end; `open` itself if the `<` compares. */
function skipTypeArguments(tokens: readonly Token[], open: number, rules: LiteralRules): number | Doubt {
  const close = closingAngle(tokens, open);
  const before = tokens[open].previous;
  if (close === undefined || before?.type === 'number') return open;
  const after = tokens.at(close + 1);
  const isInType = (token: Token | undefined): boolean =>
    isWord(token, 'new', 'as', 'satisfies') ||
    ((token?.type === 'word' || isMark(token, '.', '::')) && isInType(token?.previous));
  if (!endsValue(before) || isInType(before)) return close;
  if (rules.generics === 'afterColons') return isBareType(after) ? close : open;
  const isOperand =
    after !== undefined &&
    (after.type === 'group' ? after.text === '[' && after.children.length > 0 : after.type !== 'mark');
  if (!isOperand && !isMark(after, '-', '+', '!')) return close;
  const hasComma = tokens.slice(open, close).some((token) => isMark(token, ','));
  if (!hasComma || before?.end !== tokens[open].start) return open;
  return { offset: tokens[open].start, reason: 'this "<" may compare or start type arguments' };
}

/** Where the parameters of a function such as `lambda a, b: a` or `|a, b| a` end, if one starts at `at`; else `at`. */
function skipParameters(tokens: readonly Token[], at: number, { bareParameters }: LiteralRules): number | Doubt {
  const token = tokens[at];
  if (token.text !== bareParameters?.[0]) return at;
  const isOperator = token.type === 'mark' && endsValue(token.previous) && !isWord(token.previous, 'move');
  if (isOperator) return at;
  let end = at + 1;
  while (end < tokens.length && !isMark(tokens[end], bareParameters[1])) end++;
  return end < tokens.length ? end : { offset: token.start, reason: 'these parameters never end' };
}

/** The items between a pair of brackets, or why they cannot be told apart for sure. */
export function splitItems(tokens: readonly Token[], { literals: rules }: Language): Item[] | Doubt {
  if (!rules) return [];
  const items: Item[] = [];
  let first = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const reason = isMark(token, ';') ? 'a list of items has no semicolon' : rules.objection?.(token);
    if (reason !== undefined) return { offset: token.start, reason };
    if (isMark(token, ',')) {
      if (at === first) return { offset: token.start, reason: 'there is no item before this comma' };
      items.push(tokens.slice(first, at));
      first = at + 1;
      continue;
    }
    const end =
      rules.generics && isMark(token, '<') ? skipTypeArguments(tokens, at, rules) : skipParameters(tokens, at, rules);
    if (typeof end !== 'number') return end;
    at = end;
  }
  return first < tokens.length ? [...items, tokens.slice(first)] : items;
}
