import { isMark, isWord, splitAt, type Token } from '../../syntax/tokens';
import { overlapping, rangeOfAll, type Range } from '../../text/lines';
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
  text: string,
  tokens: readonly Token[],
  range: Range,
  separator: string,
): InlineList | undefined {
  const items = splitAt(tokens, separator);
  if (items.length < 2 || !items.every(isOperand)) return undefined;
  return new InlineList(text, range, items.map(rangeOfAll), separator);
}

/** A part of a line of code that is exactly a list: some words of a string or a comment, or operands with commas or bars between. */
export function inlineListIn(code: Literals, range: Range): InlineList | undefined {
  const level = code.around(range).at(-1)?.group.children ?? code.tokens;
  const tokens = overlapping(level, range);
  const isInside = ({ start, end }: Range): boolean => start < range.start && end >= range.end;
  const isText =
    !code.language.literals ||
    code.comments.some(isInside) ||
    tokens.some((token) => token.quoting && isInside(token) && token.end > range.end);
  const isExact = tokens.at(0)?.start === range.start && tokens.at(-1)?.end === range.end;
  if (isText || (isExact && tokens.every(({ type }) => type === 'number'))) return findInlineList(code.text, range);
  if (!isExact) return undefined;
  return listOfOperands(code.text, tokens, range, ',') ?? listOfOperands(code.text, tokens, range, '|');
}
