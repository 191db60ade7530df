import type { Language } from './languages';
import { endsValue, isMark, isWord, type Doubt, type Token } from './tokens';

export type Item = readonly Token[];

const TYPE_MARKS = [',', '.', '::', '?', ':', '&', '|', '*', "'", '=', '=>', '->', '+', '-', '...', '@'];

/** The index of the `>` that closes the `<` at `open`, if all between them could be types. */
function closingAngle(tokens: readonly Token[], open: number): number | undefined {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const token = tokens[at];
    if (isMark(token, '<')) depth++;
    else if (isMark(token, '>') && --depth === 0) return at;
    else if (token.type === 'mark' && !isMark(token, '>', ...TYPE_MARKS)) return undefined;
  }
  return undefined;
}

/** Where type arguments that start at `open` end; `open` itself if the `<` compares. */
function skipTypeArguments(tokens: readonly Token[], open: number, language: Language): number | Doubt {
  const close = closingAngle(tokens, open);
  const before = tokens[open].previous;
  if (close === undefined || before?.type === 'number') return open;
  const after = tokens.at(close + 1);
  const isInType = (token: Token | undefined): boolean =>
    isWord(token, 'new', 'as', 'satisfies') ||
    ((token?.type === 'word' || isMark(token, '.', '::')) && isInType(token?.previous));
  if (!endsValue(before) || isInType(before)) return close;
  // In an expression, Rust always writes `::<`.
  if (language.family === 'rust') return open;
  const isOperand =
    after !== undefined &&
    (after.type === 'group' ? after.text === '[' && after.children.length > 0 : after.type !== 'mark');
  if (!isOperand && !isMark(after, '-', '+', '!')) return close;
  const hasComma = tokens.slice(open, close).some((token) => isMark(token, ','));
  if (!hasComma || before?.end !== tokens[open].start) return open;
  return { offset: tokens[open].start, reason: 'this "<" may compare or start type arguments' };
}

/** Where the parameters of a Python lambda or a Rust closure that starts at `at` end; else `at`. */
function skipParameters(tokens: readonly Token[], at: number, { family }: Language): number | Doubt {
  const token = tokens[at];
  const isClosure =
    family === 'rust' && isMark(token, '|') && (!endsValue(token.previous) || isWord(token.previous, 'move'));
  if (!isClosure && !(family === 'python' && isWord(token, 'lambda'))) return at;
  let end = at + 1;
  while (end < tokens.length && !isMark(tokens[end], isClosure ? '|' : ':')) end++;
  return end < tokens.length ? end : { offset: token.start, reason: 'these parameters never end' };
}

function problemAt(token: Token, { family }: Language): string | undefined {
  if (isMark(token, ';')) return 'a list of items has no semicolon';
  if (family === 'python' && isWord(token, 'for')) return 'this is a comprehension, not a list of items';
  const isClosingTag = family === 'javascript' && isMark(token, '/') && isMark(token.previous, '<');
  return isClosingTag ? 'the text of a JSX element may hold commas' : undefined;
}

/** The items between a pair of brackets, or why they cannot be told apart for sure. */
export function splitItems(tokens: readonly Token[], language: Language): Item[] | Doubt {
  const items: Item[] = [];
  let first = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const reason = problemAt(token, language);
    if (reason !== undefined) return { offset: token.start, reason };
    if (isMark(token, ',')) {
      if (at === first) return { offset: token.start, reason: 'there is no item before this comma' };
      items.push(tokens.slice(first, at));
      first = at + 1;
      continue;
    }
    const end =
      language.hasGenerics && isMark(token, '<')
        ? skipTypeArguments(tokens, at, language)
        : skipParameters(tokens, at, language);
    if (typeof end !== 'number') return end;
    at = end;
  }
  return first < tokens.length ? [...items, tokens.slice(first)] : items;
}
