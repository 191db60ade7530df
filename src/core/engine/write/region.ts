import { misfitError } from '../../errors';
import type { Document } from '../../formats/format';
import type { Range } from '../../text/lines';
import { applyEdits, type Edit } from './edits';

/** Cuts the blanked-out text before a region off the edits, which must have left it as it was. */
export function confinedToRegion(
  { text: source, region }: Document,
  edits: Edit[],
  ranges: Range[],
): { edits: Edit[]; ranges: Range[] } {
  if (!region) return { edits, ranges };
  const confined = edits.map(({ start, end, text }) => {
    const outside = source.slice(start, region.start);
    if (!text.startsWith(outside)) throw misfitError();
    return { start: start + outside.length, end, text: text.slice(outside.length) };
  });
  region.check(applyEdits(source, confined));
  return { edits: confined, ranges: ranges.map(({ start, end }) => ({ start: Math.max(start, region.start), end })) };
}
