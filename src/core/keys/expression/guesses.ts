// Adds a note where an expression had to guess how to read a value. A comparison gets one only if the other reading
// would give another answer.
import { textAt } from '../../model/column';
import type { Notes } from '../../model/notes';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import { noteCurrencies, notePercentage } from '../../types/assumptions';
import { DAY_MILLISECONDS, MINUTE_MILLISECONDS, offsetMinutesOf } from '../../types/dates';
import { compareDecimals, type Decimal } from '../../types/decimal';
import { currencyOf, isBareAboveOne, otherMark, parseNumber } from '../../types/numbers';
import { compareVersions, findVersionLikePair } from '../../types/versions';
import type { FieldColumn } from './fieldColumn';
import { bareDateOf, dependsOnMark, type Answer, type Operand } from './operands';

type Pair<T> = readonly [T, T];

/** Reads a number with the other decimal mark. Returns undefined if its column's mark is certain. */
function withOtherMark({ kind, text, column }: Operand): Decimal | undefined {
  const mark = kind !== Kind.Number && dependsOnMark(text) ? column?.mark() : undefined;
  return mark?.ambiguousNumber === undefined ? undefined : parseNumber(text, otherMark(mark.decimal));
}

function currencyIn({ kind, text }: Operand): string | undefined {
  return kind === Kind.Number ? undefined : currencyOf(text);
}

/** Gives each kind of note once in a run of an expression. */
export class Guesses {
  private readonly noted = new Set<'currencies' | 'percentage' | 'midnight'>();
  /** For each column, the first amount with a currency that was read from it. */
  private readonly firstAmounts = new Map<FieldColumn, Operand>();

  constructor(private readonly notes: Notes) {}

  /** Amounts of different groups are not added to each other, so their currencies may differ. */
  startGroup(): void {
    this.firstAmounts.clear();
  }

  /** Checks a number that is used in a calculation. */
  checkAmount(value: Operand): void {
    if (withOtherMark(value)) value.column?.noteDecimalMark();
    this.checkCurrencyOfColumn(value);
  }

  /** Adds a note if numbers that are added or compared have different currencies. */
  checkCurrencies(values: readonly Operand[]): void {
    if (this.noted.has('currencies')) return;
    const amounts = values.filter((value) => currencyIn(value) !== undefined);
    const other = amounts.find((amount) => currencyIn(amount) !== currencyIn(amounts[0]));
    if (!other) return;
    this.noted.add('currencies');
    noteCurrencies(amounts[0].text, other.text, this.notes);
  }

  checkNumbers([a, b]: Pair<Operand>, [x, y]: Pair<Decimal>, answer: Answer): void {
    const changesAnswer = (left: Decimal, right: Decimal): boolean =>
      answer(compareDecimals(left, right)) !== answer(compareDecimals(x, y));
    const [otherX, otherY] = [withOtherMark(a), withOtherMark(b)];
    if ((otherX ?? otherY) && changesAnswer(otherX ?? x, otherY ?? y)) (otherX ? a : b).column?.noteDecimalMark();

    this.checkCurrencies([a, b]);
    this.checkCurrencyOfColumn(a);
    this.checkCurrencyOfColumn(b);

    const hundredfold = (number: Decimal): Decimal => ({ ...number, exponent: number.exponent + 2 });
    if (a.text.includes('%') && isBareAboveOne(b.text, y) && changesAnswer(hundredfold(x), y))
      this.notePercentage(a, b);
    if (b.text.includes('%') && isBareAboveOne(a.text, x) && changesAnswer(x, hundredfold(y)))
      this.notePercentage(b, a);
  }

  /** `moments` are in milliseconds. The other reading of a date without a time is its whole day. */
  checkDates([a, b]: Pair<Operand>, moments: Pair<number>, answer: Answer): void {
    const difference = moments[0] - moments[1];
    if (Math.abs(difference) >= 2 * DAY_MILLISECONDS || answer(difference) === answer(0)) return;
    // Within one column, a date without a time is just another moment.
    if (this.noted.has('midnight') || (a.column && a.column === b.column)) return;
    const [day, time, sinceMidnight] = bareDateOf(a) === undefined ? [b, a, difference] : [a, b, -difference];
    const date = bareDateOf(day);
    const offset = time.offsetMinutes ?? offsetMinutesOf(time.text);
    const clock = sinceMidnight + offset * MINUTE_MILLISECONDS;
    if (date === undefined || bareDateOf(time) !== undefined || clock < 0 || clock >= DAY_MILLISECONDS) return;
    this.noted.add('midnight');
    this.notes.note(
      `The date ${quoted(date)} means midnight${offset === 0 ? '' : ' UTC'} at the start of that day, and some items have another time on it`,
    );
  }

  /**
   * Call it for a column that is compared with a constant such as `3.9`. It looks at the whole column at once, because
   * plain numbers are mostly compared without a look at each item.
   */
  checkVersions(column: FieldColumn, constant: string, answer: Answer): void {
    const cells = column.cells();
    if (!findVersionLikePair(cells) && !column.hasVersions()) return;
    for (let position = 0; position < cells.length; position++) {
      const text = textAt(cells, position);
      const [asVersions, asNumbers] = [compareVersions(text, constant), Number(text) - Number(constant)];
      if (asVersions === undefined || Number.isNaN(asNumbers) || answer(asVersions) === answer(asNumbers)) continue;
      this.notes.note(
        `Compared ${quoted(text)} and ${constant} as numbers; for versions, as in the order semver, write "v${constant}"`,
      );
      return;
    }
  }

  private checkCurrencyOfColumn(value: Operand): void {
    if (!value.column || currencyIn(value) === undefined) return;
    const first = this.firstAmounts.get(value.column);
    if (first) this.checkCurrencies([first, value]);
    else this.firstAmounts.set(value.column, value);
  }

  private notePercentage(percentage: Operand, bareNumber: Operand): void {
    if (!this.noted.has('percentage')) notePercentage(percentage.text, bareNumber.text, this.notes);
    this.noted.add('percentage');
  }
}
