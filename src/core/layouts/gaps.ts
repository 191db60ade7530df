// What becomes of the space between items when the items are dropped. Every writer follows this one rule.

/** Whether a gap has lines of text that belong to no item, such as a marker or a loose comment. Separators are none. */
export function holdsText(gap: string): boolean {
  return gap.length > 2 && /[\r\n][ \t>,;]*[^\s>,;]/.test(gap);
}

/** The white space of the places from `from` up to but not including `to`. */
export function spacesOf(places: readonly { readonly space: string }[], from: number, to: number): string[] {
  return places.slice(from, to).map(({ space }) => space);
}

/** All the lines of text in some gaps, as one gap. It is empty if they have none. */
export function textOfGaps(gaps: readonly string[]): string {
  const filled = gaps.filter(holdsText);
  return filled.map((gap, at) => (at < filled.length - 1 ? gap.trimEnd() : gap)).join('');
}

function countBreaks(gap: string): number {
  return gap.length < 2 ? Number(gap === '\n' || gap === '\r') : (gap.match(/\r\n?|\n/g)?.length ?? 0);
}

/** Of the gaps around dropped items, the first with the most line breaks, so that a blank line between groups survives. */
export function widestGap(gaps: readonly string[]): number {
  let [widest, mostBreaks] = [0, -1];
  gaps.forEach((gap, at) => {
    const breaks = at > 0 && gap === gaps[at - 1] ? 0 : countBreaks(gap);
    if (breaks > mostBreaks) [widest, mostBreaks] = [at, breaks];
  });
  return widest;
}

/** The one gap that is left of those around dropped items. */
export function mergeGaps(gaps: readonly string[]): string {
  return textOfGaps(gaps) || gaps[widestGap(gaps)];
}
