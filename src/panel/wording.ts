// Formats the user's text, counts and shares for display.

/** Control characters other than the tab, line separators, and the marks that turn the direction of later text. */
const UNSEEN = /(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Gives each character that would break or reorder a line a sign of its own, such as `↵` or `‹U+202E›`. */
export function legible(text: string): string {
  return text
    .replace(/\r?\n/g, '↵')
    .replace(UNSEEN, (mark) => `‹U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}›`);
}

const counts = new Intl.NumberFormat('en');

export const formatCount = (count: number): string => counts.format(count);

/** Never rounds a few to none, or most to all. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  if (share > 0.99 && share < 1) return '>99%';
  return `${Math.round(share * 100)}%`;
}
