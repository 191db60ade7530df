import type { Language } from '../syntax/language';
import { isInitializer, QUOTED, SLASH_COMMENTS } from './common';

export const csharp: Language = {
  name: 'C#',
  languageIds: ['csharp'],
  extensions: ['cs'],
  comments: SLASH_COMMENTS,
  strings: [
    { open: /\$*("{3,})/y, escape: 'none', isMultiline: true, blockLines: (lines) => lines.slice(0, -1) },
    { open: /(?:\$@|@\$)(")/y, escape: 'doubling', isMultiline: true, interpolation: '{' },
    { open: /@(")/y, escape: 'doubling', isMultiline: true },
    { open: /\$(")/y, escape: 'backslash', interpolation: '{' },
    QUOTED,
  ],
  escapes: { letters: 'abefv0', codes: 'xH{1,4}|uH{4}|UH{8}' },
  hasPreprocessor: true,
  decorator: /^\[+$/,
  literals: {
    isBracedLiteral: isInitializer,
    nameMarks: ['=', ':'],
    argumentMarks: [':'],
    generics: 'anywhere',
    words: { NaN: 'double.NaN', Infinity: 'double.PositiveInfinity', '-Infinity': 'double.NegativeInfinity' },
  },
};
