/** Every marker has one of these. It stands outside the core, so that a file without markers never loads that. */
const MARKER_WORDS = /keep-sorted (?:start|end)|[^\w\s][ \t]*collate:/;

export function mayHaveMarkers(text: string): boolean {
  return MARKER_WORDS.test(text);
}
