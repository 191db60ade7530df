/**
 * Cuts a list into stretches. A sort reorders the items of each stretch and leaves the stretches in their order.
 * In `{b, a, ...rest, d, c}` the rows have the stretches 0, 0, 1, 2, 2, so they sort as `{a, b, ...rest, c, d}`.
 */
export interface Stretches {
  readonly ofRow: Uint32Array;
  /** Tells the user why some items stayed on their side, as a sentence without a full stop. */
  readonly explanation: string;
}

/** Nothing if the list is one stretch. `startsStretch` is asked for each row but the first. */
export function stretchesOf(
  length: number,
  startsStretch: (row: number) => boolean,
  explanation: string,
): Stretches | undefined {
  const ofRow = new Uint32Array(length);
  for (let row = 1; row < length; row++) ofRow[row] = ofRow[row - 1] + Number(startsStretch(row));
  return ofRow.at(-1) ? { ofRow, explanation } : undefined;
}
