import type { Enclosure, Language, LiteralRules } from '../syntax/language';
import { endsValue, isMark, isWord, type Token } from '../syntax/tokens';
import { AT_DECORATOR, QUOTED, SLASH_COMMENTS } from './common';

/** Whether the colon ends `case x` or `default`, so that braces after it are a block. */
function endsCaseLabel(colon: Token): boolean {
  let token = colon.previous;
  while (token && !isWord(token, 'case', 'default') && !isMark(token, ':', ';', ',', '?')) token = token.previous;
  return isWord(token, 'case', 'default');
}

function isObject({ previous }: Token, outer: Enclosure | undefined): boolean {
  if (!previous) return outer?.group.text !== '{';
  if (isWord(previous.previous, 'enum') || isWord(previous, 'export', 'type')) return true;
  if (isMark(previous, ':') && outer?.shape === 'block' && endsCaseLabel(previous)) return false;
  // `void` before braces is the return type of a function.
  return !endsValue(previous) && !isMark(previous, '=>', ';', '>') && !isWord(previous, 'else', 'do', 'void');
}

const literals: LiteralRules = {
  isBracedLiteral: isObject,
  bareBraces: 'object',
  hasCommaOperator: true,
  listCalls: /\.of$/,
  nameMarks: [':'],
  argumentMarks: [],
  words: { NaN: 'NaN', Infinity: 'Infinity', '-Infinity': '-Infinity' },
  objection: (token) =>
    isMark(token, '/') && isMark(token.previous, '<') ? 'the text of a JSX element may hold commas' : undefined,
};

export const javascript: Language = {
  name: 'JavaScript',
  languageIds: ['javascript'],
  extensions: ['js', 'mjs', 'cjs'],
  comments: SLASH_COMMENTS,
  strings: [QUOTED, { open: /(`)/y, escape: 'backslash', isMultiline: true, interpolation: '${' }],
  escapes: {
    letters: 'bfv',
    codes: String.raw`xH{2}|uH{4}|u\{H+\}|[0-3][0-7]{0,2}`,
    continuation: String.raw`\r?\n`,
    other: (character) => (/[\dux]/.test(character) ? undefined : character),
  },
  hasRegexes: true,
  decorator: AT_DECORATOR,
  literals,
};

export const jsx: Language = { ...javascript, languageIds: ['javascriptreact'], extensions: ['jsx'] };

export const typescript: Language = {
  ...javascript,
  name: 'TypeScript',
  languageIds: ['typescript'],
  extensions: ['ts', 'mts', 'cts'],
  literals: { ...literals, generics: 'anywhere' },
};

export const tsx: Language = { ...typescript, languageIds: ['typescriptreact'], extensions: ['tsx'] };
