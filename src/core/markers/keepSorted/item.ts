import { isBlank, withoutIndent } from './letters';

/** Lines that move as one. A blank line between items is an item too. */
export interface BlockItem {
  /** The lines above the code that stick to it. */
  readonly comments: readonly string[];
  /** Empty only for comments at the end of a block, which have nothing to stick to. */
  readonly code: readonly string[];
}

export function isBlankItem({ comments, code }: BlockItem): boolean {
  return comments.length === 0 && code.every(isBlank);
}

/** Code as if it had not been wrapped: without indentation, and with a space only where a break parts two words. */
export function unwrap(code: readonly string[]): string {
  if (code.length === 1) return withoutIndent(code[0]);
  const parts = code.map(withoutIndent);
  return parts
    .map((part, at) => (at > 0 && /^\w/.test(part) && /\w$/.test(parts[at - 1]) ? ` ${part}` : part))
    .join('');
}

export function commentText({ comments }: BlockItem): string {
  return comments.join('\n');
}
