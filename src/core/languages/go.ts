import type { Language } from '../syntax/language';
import { isNestedLiteral, QUOTED, SLASH_COMMENTS } from './common';

export const go: Language = {
  name: 'Go',
  languageIds: ['go'],
  extensions: ['go'],
  comments: SLASH_COMMENTS,
  strings: [QUOTED, { open: /(`)/y, escape: 'none', isMultiline: true }],
  // Above ASCII, the short codes would be bytes of a character rather than characters.
  escapes: { letters: 'abfv', codes: 'x[0-7]H|uH{4}|UH{8}|[01][0-7]{2}' },
  literals: {
    // gofmt puts a space before the braces of a block, and none before those of a literal.
    isBracedLiteral: (braces, outer) =>
      isNestedLiteral(braces, outer) ?? (braces.previous?.end === braces.start && braces.previous.text !== '('),
    nameMarks: [':'],
    argumentMarks: [],
    hasComputedKeys: true,
    needsCommaAtLineEnd: true,
    words: { null: 'nil' },
  },
};
