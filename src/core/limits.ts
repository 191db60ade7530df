import { CollateError } from './errors';
import { formatCount } from './text/phrases';

/** The longest text or result. A JavaScript string cannot hold much more. */
export const MAX_CHARACTERS = 500_000_000;
/** The longest YAML, Markdown or code. */
const MAX_PARSED_CHARACTERS = 20_000_000;
// Their readers need up to a kilobyte for each of a text's parts, so the parts have limits too. `npm run bench:limits` shows
// that they hold in the desktop worker's heap.
/** A value that the scanner reads counts as one, and so does each token that the full parser reads. */
export const MAX_YAML_PARTS = 3_000_000;
export const MAX_MARKDOWN_BLOCKS = 1_500_000;
export const MAX_CODE_TOKENS = 3_000_000;
/** For `.env`, INI and the other files that are read entry by entry. */
export const MAX_ENTRY_LINES = 1_000_000;
export const MAX_DOCKERFILE_CHARACTERS = 2_000_000;
export const MAX_ITEMS = 50_000_000;
export const MAX_DEPTH = 500;
export const MAX_BUILT_ITEMS = 5_000_000;
/** The most cells (rows × columns) of a result whose items are rows. */
export const MAX_BUILT_CELLS = 20_000_000;

/** Guards the few walks that recurse. Reading and moving items works at any depth. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new CollateError(`A value is nested deeper than the limit of ${formatCount(MAX_DEPTH)} levels.`);
  }
}

/** Refuses work whose result can be far larger than its input, before any of it is done. */
export function checkResultSize(items: number, limit = MAX_BUILT_ITEMS): void {
  if (items <= limit) return;
  const size = items > Number.MAX_SAFE_INTEGER ? 'too many' : formatCount(items);
  throw new CollateError(`The result would hold ${size} values; the limit is ${formatCount(limit)}.`);
}

export function checkResultLength(characters: number): void {
  if (characters > MAX_CHARACTERS)
    throw new CollateError(`The result would be longer than the limit of ${formatCount(MAX_CHARACTERS)} characters.`);
}

/** Refuses a text that has more of something, such as "tokens", than the reader of its language has memory for. */
export function checkParsedParts(count: number, limit: number, language: string, parts: string): void {
  if (count <= limit) return;
  throw new CollateError(
    `The limit for ${language} is ${formatCount(limit)} ${parts}. Set format to lines to work on the plain lines of a longer text.`,
    {
      code: 'tooLarge',
      prompted: `The limit for ${language} is ${formatCount(limit)} ${parts}. Run with Options can read a longer text as plain lines.`,
    },
  );
}

export function checkParsedLength(text: string, language: string): void {
  checkParsedParts(text.length, MAX_PARSED_CHARACTERS, language, 'characters');
}

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new CollateError(`The list has more items than the limit of ${formatCount(MAX_ITEMS)}.`);
}
