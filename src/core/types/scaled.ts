// Exact arithmetic on decimals of up to 15 digits, by whole numbers: 12.75 is 1275 units at 2 places. A double tells all
// such decimals apart, so each is kept as its nearest double, and its units are found again by rounding.
import { MAX_EXACT_DIGITS } from '../text/characters';

export const MAX_PLACES = MAX_EXACT_DIGITS;
export const POWERS_OF_TEN = Array.from({ length: MAX_PLACES + 1 }, (_, power) => Number(`1e${power}`));
const MAX_UNITS = 1e15;

/** The units of a decimal that has at most so many places. NaN if they have too many digits to be exact. */
export function toUnits(value: number, places: number): number {
  const units = Math.round(value * POWERS_OF_TEN[places]);
  return Math.abs(units) < MAX_UNITS ? units : NaN;
}

/** The double nearest to so many units. NaN if they have too many digits to be exact. */
export function fromUnits(units: number, places: number): number {
  return Math.abs(units) < MAX_UNITS ? units / POWERS_OF_TEN[places] : NaN;
}

/**
 * How many decimal places a value needs, but at least `least`. A result above `MAX_PLACES` means that it needs too
 * many.
 */
export function placesOf(value: number, least = 0): number {
  let places = least;
  while (places <= MAX_PLACES && fromUnits(toUnits(value, places), places) !== value) places++;
  return places;
}

/** Adds up the values at some positions, skipping NaN. Returns undefined if the sum might not be exact. */
export function scaledSum(
  values: Float64Array,
  positions: ArrayLike<number>,
): { units: number; places: number; count: number } | undefined {
  let [units, places, count] = [0, 0, 0];
  for (let at = 0; at < positions.length; at++) {
    const value = values[positions[at]];
    if (Number.isNaN(value)) continue;
    let added = toUnits(value, places);
    if (fromUnits(added, places) !== value) {
      const needed = placesOf(value, places);
      units = needed <= MAX_PLACES ? units * POWERS_OF_TEN[needed - places] : NaN;
      if (!Number.isSafeInteger(units)) return undefined;
      places = needed;
      added = toUnits(value, places);
    }
    units += added;
    if (!Number.isSafeInteger(units)) return undefined;
    count++;
  }
  return { units, places, count };
}

/**
 * For each position, by how many units its value is above the least of them: 2.5, 1 and 1.75 give 150, 0 and 75. It gives
 * nothing if that is not exact, or needs more than 32 bits.
 */
export function unitsAboveLeast(values: Float64Array, positions: Uint32Array): Uint32Array | undefined {
  let [least, most, places] = [Infinity, -Infinity, 0];
  for (let at = 0; at < positions.length; at++) {
    const value = values[positions[at]];
    if (value < least) least = value;
    if (value > most) most = value;
    places = placesOf(value, places);
    if (places > MAX_PLACES) return undefined;
  }
  const floor = toUnits(least, places);
  if (!(toUnits(most, places) - floor < 2 ** 32)) return undefined;
  const units = new Uint32Array(positions.length);
  for (let at = 0; at < units.length; at++) units[at] = toUnits(values[positions[at]], places) - floor;
  return units;
}

/** Whether JavaScript writes a double in full. It would write a smaller one with an exponent, which decimal.js does not. */
export function isWrittenInFull(value: number): boolean {
  return value === 0 || Math.abs(value) >= 1e-6;
}
