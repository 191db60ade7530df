// Arithmetic on whole columns of numbers. Each result is exact, or is NaN to say that decimal.js must work it out.
import { keepLayout } from '../../algorithms/keepLayout';
import { fromUnits, MAX_PLACES, POWERS_OF_TEN, toUnits } from '../../types/scaled';

/** The `places` of an endless quotient such as 1/3. It can be compared, rounded and written, but not calculated with. */
const ENDLESS = 200;

export class Numbers {
  /** The double nearest to each number. */
  readonly values: Float64Array;
  /** How many decimal places each number has, at most. */
  readonly places: Uint8Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.places = new Uint8Array(length);
  }

  setUnits(at: number, units: number, places: number): void {
    this.values[at] = places <= MAX_PLACES ? fromUnits(units, places) : NaN;
    this.places[at] = places;
  }

  unitsAt(at: number, places: number): number {
    return places <= MAX_PLACES ? toUnits(this.values[at], places) : NaN;
  }
}

keepLayout(new Numbers(0));

type Operate = (result: Numbers, at: number, a: Numbers, b: Numbers) => void;

/** For operators that work on units of the same size. */
function aligned(operate: (a: number, b: number) => number): Operate {
  return (result, at, a, b) => {
    const places = Math.max(a.places[at], b.places[at]);
    result.setUnits(at, operate(a.unitsAt(at, places), b.unitsAt(at, places)), places);
  };
}

const multiply: Operate = (result, at, a, b) => {
  const units = a.unitsAt(at, a.places[at]) * b.unitsAt(at, b.places[at]);
  result.setUnits(at, units, a.places[at] + b.places[at]);
};

/** A quotient ends if the dividend cancels every factor of the divisor other than 2 and 5. */
const divide: Operate = (result, at, a, b) => {
  const places = Math.max(a.places[at], b.places[at]);
  const [dividend, divisor] = [a.unitsAt(at, places), b.unitsAt(at, places)];
  if (Number.isNaN(dividend + divisor) || divisor === 0) return result.setUnits(at, NaN, 0);
  let [rest, twos, fives] = [divisor, 0, 0];
  for (; rest % 2 === 0; rest /= 2) twos++;
  for (; rest % 5 === 0; rest /= 5) fives++;
  if (dividend % rest !== 0) {
    result.values[at] = dividend / divisor;
    result.places[at] = ENDLESS;
    return;
  }
  const needed = Math.max(twos, fives);
  result.setUnits(at, (dividend / rest) * 2 ** (needed - twos) * 5 ** (needed - fives), needed);
};

/** Rounds half away from zero. `b` holds the places to keep. */
const round: Operate = (result, at, a, b) => {
  const kept = b.values[at];
  if (!Number.isInteger(kept) || kept < 0 || kept > MAX_PLACES) return result.setUnits(at, NaN, 0);
  const places = a.places[at];
  if (places <= kept) return result.setUnits(at, a.unitsAt(at, places), places);
  let units: number;
  if (places === ENDLESS) {
    const scaled = Math.abs(a.values[at]) * POWERS_OF_TEN[kept];
    // Close to a half, the error of that product could decide.
    units = scaled < 1e11 && Math.abs((scaled % 1) - 0.5) > 0.001 ? Math.round(scaled) : NaN;
  } else {
    const [all, step] = [Math.abs(a.unitsAt(at, places)), POWERS_OF_TEN[places - kept]];
    units = (all - (all % step)) / step + Number(2 * (all % step) >= step);
  }
  result.setUnits(at, Math.sign(a.values[at]) * units, kept);
};

function whole(toWhole: (value: number) => number): Operate {
  return (result, at, a) => result.setUnits(at, toWhole(a.values[at]), 0);
}

function signed(change: (value: number) => number): Operate {
  return (result, at, a) => {
    result.values[at] = change(a.values[at]);
    result.places[at] = a.places[at];
  };
}

export const COLUMN_OPERATORS = new Map<string, Operate>([
  ['+', aligned((a, b) => a + b)],
  ['-', aligned((a, b) => a - b)],
  ['%', aligned((a, b) => a % b)],
  ['*', multiply],
  ['/', divide],
]);

/** Functions and signs. Only `round` has a second argument, which is 0 if it is left out. */
export const COLUMN_FUNCTIONS = new Map<string, Operate>([
  ['round', round],
  ['floor', whole(Math.floor)],
  ['ceil', whole(Math.ceil)],
  ['abs', signed(Math.abs)],
  ['-', signed((value) => -value)],
  ['+', signed((value) => value)],
]);

export function combine(operate: Operate, a: Numbers, b: Numbers): Numbers {
  const { length } = a.values;
  const result = new Numbers(length);
  for (let at = 0; at < length; at++) operate(result, at, a, b);
  return result;
}
