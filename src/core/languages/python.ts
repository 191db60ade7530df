import type { Language } from '../syntax/language';
import { isWord } from '../syntax/tokens';
import { AT_DECORATOR } from './common';

export const python: Language = {
  name: 'Python',
  languageIds: ['python'],
  extensions: ['py', 'pyi'],
  comments: { line: ['#'] },
  strings: [
    { open: /(?:r?[ft]|[ft]r)("""|''')/iy, escape: 'backslash', isMultiline: true, interpolation: '{' },
    { open: /(?:r?[ft]|[ft]r)(["'])/iy, escape: 'backslash', interpolation: '{' },
    { open: /[rbu]{0,2}("""|''')/iy, escape: 'backslash', isMultiline: true },
    { open: /[rbu]{0,2}(["'])/iy, escape: 'backslash' },
  ],
  escapes: {
    letters: 'abfv',
    codes: 'xH{2}|uH{4}|UH{8}|[0-7]{1,3}',
    continuation: String.raw`\r?\n`,
    other: (character) => (/[NUux]/.test(character) ? undefined : `\\${character}`),
  },
  decorator: AT_DECORATOR,
  literals: {
    isBracedLiteral: () => true,
    bareBraces: 'dictOrSet',
    hasTuples: true,
    listCalls: /\.of$/,
    nameMarks: [':'],
    argumentMarks: ['='],
    hasComputedKeys: true,
    bareParameters: ['lambda', ':'],
    objection: (token) => (isWord(token, 'for') ? 'this is a comprehension, not a list of items' : undefined),
    words: {
      true: 'True',
      false: 'False',
      null: 'None',
      NaN: 'float("nan")',
      Infinity: 'float("inf")',
      '-Infinity': 'float("-inf")',
    },
  },
};
