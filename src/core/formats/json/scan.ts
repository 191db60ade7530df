// A scanner of our own, because it must find spans in less time than JSON.parse takes to build values.
// It checks everything that it passes over, and it never recurses.
import { IndexBuffer } from '../../algorithms/indexes';
import { attempt, CollateError, errorAt } from '../../errors';
import { BACKSLASH, isDigit, QUOTE } from '../../text/characters';
import { CR, isBreak, LF, lineEnd, SPACE, TAB } from '../../text/lines';
import { quoted } from '../../text/phrases';
import type { Layout } from '../../layouts/bracketed/layout';

export const COMMA = 44;
const OPEN_ARRAY = 91;
export const OPEN_OBJECT = 123;
export const CLOSE_ARRAY = 93;
export const CLOSE_OBJECT = 125;
const STAR = 42;
const SLASH = 47;
const COLON = 58;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
// Python writes NaN and the infinities as bare words, though RFC 8259 has no such numbers.
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)(?![\w.])/y;

// The patterns below pass over the usual values several times as fast as a loop over the characters. Whatever they do not
// match is left to the loops, which also name what is wrong. Their counts are limited to keep the engine's stack small.
const STRING = String.raw`"[^"\\\x00-\x1f]*(?:${ESCAPE.source}[^"\\\x00-\x1f]*){0,100}"`;
export const SCALAR = `(?:${STRING}|${LITERAL.source})`;
const BLANK = String.raw`[ \t\r\n]*`;

function containerOf(value: string): string {
  const within = (item: string): string => `${BLANK}(?:${item}${BLANK}(?:,${BLANK}${item}${BLANK}){0,200})?`;
  return String.raw`\{${within(`${STRING}${BLANK}:${BLANK}${value}`)}\}|\[${within(value)}\]`;
}

const FLAT_CONTAINER = new RegExp(containerOf(SCALAR), 'y');

export function isOpener(code: number): boolean {
  return code === OPEN_ARRAY || code === OPEN_OBJECT;
}

function closerOf(opener: number): number {
  return opener === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT;
}

function invalid(text: string, at: number, cause: string): CollateError {
  return errorAt(text, at, `invalid JSON: ${cause}.`);
}

/** The JSON stops where more was expected. `unit` is what the message says has ended. */
export class EarlyEndError extends CollateError {
  constructor(
    text: string,
    readonly expected: string,
    unit: 'text' | 'line',
  ) {
    const { message, details, reason } = invalid(text, text.length, `expected ${expected} but the ${unit} ends`);
    super(message, details, reason);
  }
}

export function unexpected(text: string, at: number, wanted: string): CollateError {
  const token = /^(?:[\w.+-]+|.)/su.exec(text.slice(at, at + 40))?.[0];
  if (token === undefined) return new EarlyEndError(text, wanted, 'text');
  const isInvisible = /^[\s\p{C}]/u.test(token);
  const codePoint = `U+${(token.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const visible = token === '"' ? 'a string' : quoted(token);
  return invalid(text, at, `expected ${wanted} but found ${isInvisible ? codePoint : visible}`);
}

/** Passes over white space and comments. */
export function skipTrivia(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === LF || code === CR || code === TAB) at++;
    else if (code !== SLASH) break;
    else if (text.charCodeAt(at + 1) === SLASH) at = lineEnd(text, at);
    else if (text.charCodeAt(at + 1) === STAR) {
      const close = text.indexOf('*/', at + 2);
      if (close < 0) throw invalid(text, at, 'this comment is never closed');
      at = close + 2;
    } else break;
  }
  return at;
}

export function skipString(text: string, from: number): number {
  for (let at = from + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) {
      ESCAPE.lastIndex = at;
      if (!ESCAPE.test(text)) throw invalid(text, at, `${quoted(text.slice(at, at + 2))} is not a valid escape`);
      at++;
    } else if (code < SPACE) {
      if (isBreak(code)) break;
      throw invalid(text, at, 'a tab or control character in a string must be escaped');
    }
  }
  throw invalid(text, from, 'this string is never closed');
}

function skipDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** The end of a number such as `12.5` that a separator follows, or -1. Most numbers are, and this is quicker than the pattern. */
function skipPlainNumber(text: string, from: number): number {
  let at = skipDigits(text, from);
  if (at === from || text[from] === '0') return -1;
  if (text[at] === '.' && isDigit(text.charCodeAt(at + 1))) at = skipDigits(text, at + 1);
  const next = text.charCodeAt(at);
  return next === COMMA || next === CLOSE_OBJECT || next === CLOSE_ARRAY || next <= SPACE ? at : -1;
}

export function skipScalar(text: string, from: number): number {
  if (text.charCodeAt(from) === QUOTE) return skipString(text, from);
  const plainEnd = skipPlainNumber(text, from);
  if (plainEnd >= 0) return plainEnd;
  LITERAL.lastIndex = from;
  if (!LITERAL.test(text)) throw unexpected(text, from, 'a value');
  return LITERAL.lastIndex;
}

/** From the end of a member's name to the start of its value. */
export function skipColon(text: string, from: number): number {
  const at = skipTrivia(text, from);
  if (text.charCodeAt(at) !== COLON) throw unexpected(text, at, '":"');
  return skipTrivia(text, at + 1);
}

/** From the start of a member to the start of its value. */
export function skipName(text: string, from: number): number {
  if (text.charCodeAt(from) !== QUOTE) throw unexpected(text, from, 'a name in double quotes');
  return skipColon(text, skipString(text, from));
}

/** From the end of an item to the next item, or to the closing bracket. */
export function skipSeparator(text: string, from: number, closer: number): number {
  const at = skipTrivia(text, from);
  const code = text.charCodeAt(at);
  if (code === COMMA) return skipTrivia(text, at + 1);
  if (code !== closer) throw unexpected(text, at, `"," or "${String.fromCharCode(closer)}"`);
  return at;
}

export function skipValue(text: string, from: number): number {
  if (!isOpener(text.charCodeAt(from))) return skipScalar(text, from);
  FLAT_CONTAINER.lastIndex = from;
  if (FLAT_CONTAINER.test(text)) return FLAT_CONTAINER.lastIndex;
  const outerClosers: number[] = [];
  let closer = closerOf(text.charCodeAt(from));
  let at = skipTrivia(text, from + 1);
  while (true) {
    if (text.charCodeAt(at) === closer) {
      const outer = outerClosers.pop();
      if (outer === undefined) return at + 1;
      closer = outer;
      at = skipSeparator(text, at + 1, closer);
      continue;
    }
    if (closer === CLOSE_OBJECT) at = skipName(text, at);
    const code = text.charCodeAt(at);
    FLAT_CONTAINER.lastIndex = at;
    if (isOpener(code) && FLAT_CONTAINER.test(text)) {
      at = skipSeparator(text, FLAT_CONTAINER.lastIndex, closer);
    } else if (isOpener(code)) {
      outerClosers.push(closer);
      closer = closerOf(code);
      at = skipTrivia(text, at + 1);
    } else {
      at = skipSeparator(text, skipScalar(text, at), closer);
    }
  }
}

/** The elements or members of the container that opens at `start`. `skipItem` passes over the value of each. */
export function scanContainer(
  text: string,
  start: number,
  skipItem: (at: number, itemStart: number) => number,
): Layout<Uint32Array> {
  const closer = closerOf(text.charCodeAt(start));
  const starts = new IndexBuffer();
  const ends = new IndexBuffer();
  let at = skipTrivia(text, start + 1);
  while (text.charCodeAt(at) !== closer) {
    starts.push(at);
    at = skipItem(closer === CLOSE_OBJECT ? skipName(text, at) : at, at);
    ends.push(at);
    at = skipSeparator(text, at, closer);
  }
  return { text, start, end: at + 1, starts: starts.toArray(), ends: ends.toArray() };
}

/** Whether valid text has a comment or a trailing comma, which RFC 8259 does not allow. */
export function isLenientJson(text: string): boolean {
  const hasLenience = (part: string): boolean => /,\s*[\]}]/.test(part) || (part.includes('/') && /\/[/*]/.test(part));
  return hasLenience(text) && hasLenience(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, '""'));
}

/** The matches of a pattern in valid text, without its strings. The pattern must match quotes and comments too. */
function* outsideStrings(text: string, pattern: RegExp): Generator<string> {
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '"') pattern.lastIndex = skipString(text, match.index);
    else yield match[0];
  }
}

/** The comments of valid text. */
export function jsonComments(text: string): string[] {
  // Most texts have such slashes only in addresses, where a letter and a colon come before them.
  if (!text.includes('/') || !/(?<!\w:)\/[/*]/.test(text)) return [];
  return [...outsideStrings(text, /"|\/\/[^\r\n]*|\/\*[^]*?\*\//g)];
}

/** Whether valid text has `NaN` or an infinity for a value. */
export function hasNonFinite(text: string): boolean {
  if (!/NaN|Infinity/.test(text)) return false;
  for (const found of outsideStrings(text, /"|\/\/[^\r\n]*|\/\*[^]*?\*\/|NaN|Infinity/g)) {
    if (!found.startsWith('/')) return true;
  }
  return false;
}

/** Whether a text is one valid object, with nothing around it. */
export function isJsonObject(text: string): boolean {
  return text.startsWith('{') && attempt(() => skipValue(text, 0)) === text.length;
}
