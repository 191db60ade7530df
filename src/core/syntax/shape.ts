import type { Enclosure, Language, LiteralRules, Shape } from './language';
import { endsValue, isMark, isWord, type Token } from './tokens';

/** How many tokens at the start of an item are its name. Nothing if no mark such as `:` gives it a value. */
export function nameLength(
  item: readonly Token[],
  rules: LiteralRules | undefined,
  marks = rules?.nameMarks ?? [],
): number | undefined {
  if (isMark(item.at(1), ...marks)) return 1;
  const hasParameters = rules?.bareParameters !== undefined && item.at(0)?.text === rules.bareParameters[0];
  const colon = rules?.hasComputedKeys && !hasParameters ? item.findIndex((token) => isMark(token, ':')) : -1;
  return colon > 0 ? colon : undefined;
}

export function hasCommas({ children }: Token): boolean {
  return children.some((token) => isMark(token, ','));
}

/** The name of the call that parentheses belong to: `listOf`, or `Arrays.asList` for a method. */
function calleeOf({ previous }: Token): string {
  if (previous?.type !== 'word') return '';
  return isMark(previous.previous, '.') ? `${previous.previous?.previous?.text ?? ''}.${previous.text}` : previous.text;
}

/** In `[a, b] = pair` each name gets the value at its place, so the names are no list to reorder. */
function isUnpacking({ previous, next }: Token): boolean {
  const isType = isMark(previous, ':');
  return isWord(previous, 'const', 'let', 'var', 'val', 'for') || (isMark(next, '=') && !isType);
}

function shapeOfParentheses(group: Token, rules: LiteralRules, followsValue: boolean): Shape {
  const isTuple = rules.hasTuples && !followsValue && !isMark(group.previous, '!') && hasCommas(group);
  return isTuple || rules.listCalls?.test(calleeOf(group)) ? 'elements' : 'arguments';
}

/** What a pair of brackets holds, judged by the tokens around it. */
export function shapeOf(group: Token, outer: Enclosure | undefined, { literals: rules }: Language): Shape {
  if (!rules) return 'block';
  const { previous, children } = group;
  // `vec![…]` is a list, though `x![0]` is an index.
  const followsValue = endsValue(previous) && !(rules.hasMacros && isMark(previous, '!'));
  if (group.text !== '{' && isUnpacking(group)) return 'arguments';
  if (group.text === '[') return followsValue && previous?.end === group.start ? 'arguments' : 'elements';
  if (group.text === '(') return shapeOfParentheses(group, rules, followsValue);
  if (children.some((token) => isMark(token, ';')) || !rules.isBracedLiteral(group, outer)) return 'block';
  if (rules.bareBraces === 'object') return 'members';
  // In `{**defaults, "a": 1}` only the second item tells a dictionary from a set.
  const isSpread = (token: Token): boolean => isMark(token, '...') || (isMark(token, '*') && isMark(token.next, '*'));
  const start = children.findIndex((token, at) => (at === 0 || isMark(children[at - 1], ',')) && !isSpread(token));
  if (start < 0 && children.length > 0 && rules.hasComputedKeys) return 'members';
  const end = children.findIndex((token, at) => at > start && isMark(token, ','));
  return nameLength(children.slice(start, end < 0 ? undefined : end), rules) === undefined ? 'elements' : 'members';
}
