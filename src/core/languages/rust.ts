import type { Language } from '../syntax/language';
import { isMark, isWord, type Token } from '../syntax/tokens';
import { HASH_DECORATOR, isNestedLiteral, SLASH_COMMENTS } from './common';

/** `Point {…}` and `use a::{…}`, but not `impl Point {…}`. */
function followsTypeName({ previous }: Token): boolean {
  const isStatement =
    isWord(previous?.previous, 'match', 'impl', 'for', 'trait', 'if', 'while', 'in') ||
    isMark(previous?.previous, '->');
  return isMark(previous, '::') || (previous?.type === 'word' && /^[A-Z]/.test(previous.text) && !isStatement);
}

/** Rust lacks JSON's escapes for control characters. */
function respell(json: string): string {
  return json.replace(/\\(?:u(.{4})|.)/g, (escape, code?: string) => {
    const number = code ?? { '\\b': '8', '\\f': 'c' }[escape];
    return number === undefined ? escape : `\\u{${number}}`;
  });
}

export const rust: Language = {
  name: 'Rust',
  languageIds: ['rust'],
  extensions: ['rs'],
  comments: { ...SLASH_COMMENTS, canNest: true },
  strings: [
    { open: /[bc]?r(#*)"/y, close: (opening) => `"${opening[1]}`, escape: 'none', isMultiline: true },
    { open: /[bc]?(")/y, escape: 'backslash', isMultiline: true },
    // Any other apostrophe starts a lifetime.
    { open: /b?(')(?=\\|.')/uy, escape: 'backslash' },
  ],
  escapes: { letters: '0', codes: String.raw`x[0-7]H|u\{H+\}`, continuation: String.raw`\r?\n\s*` },
  decorator: HASH_DECORATOR,
  literals: {
    isBracedLiteral: (braces, outer) => isNestedLiteral(braces, outer) ?? followsTypeName(braces),
    hasTuples: true,
    hasMacros: true,
    nameMarks: [':'],
    argumentMarks: [],
    generics: 'afterColons',
    bareParameters: ['|', '|'],
    words: { null: 'None', NaN: 'f64::NAN', Infinity: 'f64::INFINITY', '-Infinity': 'f64::NEG_INFINITY' },
    respell,
  },
};
