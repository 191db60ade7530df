/** Every marker has one of these. They stand outside the core, so that a file without markers never loads that. */
const MARKER_WORDS = /keep-sorted (?:start|end)|[^\w\s][ \t]*collate:/;
/** The same words in capitals or with a slip, which a check reports. `core/markers/misspellings.ts` has the exact rules. */
const MISSPELLED_WORDS =
  /keep[-_ ]?sort(?:ed)?[-_: \t]{1,4}(?:start|begin|end|stop)\b|[^\w\s][ \t]*co?l[aelot]{3,5}(?:[ \t]*:[ \t]*[a-z]|[ \t]+(?:sort|unique|recipe))/i;

export function mayHaveMarkers(text: string): boolean {
  return MARKER_WORDS.test(text) || MISSPELLED_WORDS.test(text);
}
