import type { Target } from '../../model/collection';
import { isMark, isWord, type Token } from '../../syntax/tokens';
import type { Range } from '../../text/lines';
import { findInlineList, InlineList } from '../../formats/list/inline';
import type { Literals } from './literals';

/** Whether tokens are one operand, such as `a.b(1)` or `x as y`, and not the start or the end of a statement as well. */
function isOperand(tokens: readonly Token[]): boolean {
  const isJoined = (token: Token): boolean =>
    token.previous?.end === token.start || isWord(token, 'as') || isWord(token.previous, 'as');
  return (
    tokens.length > 0 &&
    tokens.slice(1).every(isJoined) &&
    !tokens.some((token) => isMark(token, '=', ';', ':', '<', '>'))
  );
}

function listOfOperands(
  { text }: Literals,
  tokens: readonly Token[],
  range: Range,
  separator: string,
): InlineList | undefined {
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (isMark(token, separator)) items.push([]);
    else items[items.length - 1].push(token);
  }
  if (items.length < 2 || !items.every(isOperand)) return undefined;
  const spans = items.map((item) => ({ start: item[0].start, end: item[item.length - 1].end }));
  return new InlineList(text, range, spans, separator);
}

/** A part of a string or a comment that is a list. */
export function inlineListInText(text: string, range: Range): Target | undefined {
  const list = findInlineList(text, range);
  return list && { collection: list };
}

/** A part of a line of code that is exactly a list: some words of a string or a comment, or operands with commas or bars between. */
export function inlineListIn(code: Literals, range: Range): Target | undefined {
  const level = code.around(range).at(-1)?.group.children ?? code.tokens;
  const tokens = level.filter(({ start, end }) => start < range.end && end > range.start);
  const isInside = ({ start, end }: Range): boolean => start < range.start && end >= range.end;
  const isText =
    !code.language.literals ||
    code.comments.some(isInside) ||
    tokens.some((token) => token.quoting && isInside(token) && token.end > range.end);
  const isExact = tokens.at(0)?.start === range.start && tokens.at(-1)?.end === range.end;
  let list: InlineList | undefined;
  if (isText || (isExact && tokens.every(({ type }) => type === 'number'))) list = findInlineList(code.text, range);
  else if (isExact) list = listOfOperands(code, tokens, range, ',') ?? listOfOperands(code, tokens, range, '|');
  return list && { collection: list };
}
