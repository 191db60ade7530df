import type { Language } from '../syntax/language';
import { AT_DECORATOR, isInitializer, QUOTED, SLASH_COMMENTS } from './common';

export const java: Language = {
  name: 'Java',
  languageIds: ['java'],
  extensions: ['java'],
  comments: SLASH_COMMENTS,
  strings: [
    {
      open: /(""")/y,
      escape: 'backslash',
      isMultiline: true,
      blockLines: (lines) => lines.map((line) => line.trimEnd()),
    },
    QUOTED,
  ],
  escapes: { letters: 'bfs', codes: 'u+H{4}|[0-3][0-7]{2}|[0-7]{1,2}', continuation: String.raw`\r?\n` },
  decorator: AT_DECORATOR,
  literals: {
    isBracedLiteral: isInitializer,
    // `Map.of` is left out, because its arguments are keys and values in turn.
    listCalls: /^(?!Map\.of$)\w*\.(?:of|asList|ofEntries|newArrayList)$/,
    nameMarks: [':'],
    argumentMarks: [],
    generics: 'anywhere',
    words: { NaN: 'Double.NaN', Infinity: 'Double.POSITIVE_INFINITY', '-Infinity': 'Double.NEGATIVE_INFINITY' },
  },
};
