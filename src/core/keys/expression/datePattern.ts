import { UTCDateMini } from '@date-fns/utc/date/mini';
import { format } from 'date-fns/format';
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';

const MAX_PATTERN_LENGTH = 200;

/** What is wrong with a pattern. `YYYY-MM-DD` is valid, but gives the year of the week and the day of the year. */
function faultIn(pattern: string): string | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH) return `is longer than the limit of ${MAX_PATTERN_LENGTH} characters`;
  const letters = pattern.replace(/'[^']*(?:'|$)/g, ' ');
  if (/%[A-Za-z]/.test(letters)) return 'has the % codes of strftime. Write a Unicode pattern, such as yyyy-MM-dd';
  if (letters.includes('Y') && !/[wI]/.test(letters)) return 'has Y, the year of a week. Write yyyy for the year';
  if (letters.includes('D') && /[ML]/.test(letters)) return 'has D, the day of the year. Write dd for the day';
  if (letters.includes('m') && /[yd]/.test(letters) && !/[MLHhKkp]/.test(letters))
    return 'has m, the minute, but no hour. Write MM for the month';
  if (/[Hh]:MM(?!M)/.test(letters)) return 'has MM, the month, after the hour. Write mm for the minute';
  // As the library does, this takes the `do` of `do MMM` as one token, but the `o` of `ddo` as a token of its own.
  if (letters.match(/[yYQqMLwIdDecihHKkms]o|(\w)\1*/g)?.some((token) => token.startsWith('o')))
    return 'has an o that does not follow a single letter for a number. Write do for 1st, or put text in single quotes';
  const unknown = /(?![GyYRuQqMLwIdDEiecabBhHKkmsSXxOzPpo])[A-Za-z]/.exec(letters);
  return unknown ? `has the letter ${unknown[0]}, which stands for nothing. Put text in single quotes` : undefined;
}

export function checkDatePattern(pattern: string): void {
  const fault = pattern === '' ? 'is empty' : faultIn(pattern);
  if (fault !== undefined) throw new CollateError(`The date pattern ${quoted(pattern)} ${fault}.`);
}

/** Writes a date by a Unicode pattern, in English and with ISO weeks. The UTC fields of `clock` hold its local time. */
export function formatClock(clock: Date, offsetMinutes: number, pattern: string): string {
  checkDatePattern(pattern);
  return format(clock, pattern, {
    in: (value) => Object.assign(new UTCDateMini(value), { getTimezoneOffset: () => -offsetMinutes }),
    weekStartsOn: 1,
    firstWeekContainsDate: 4,
    useAdditionalWeekYearTokens: true,
    useAdditionalDayOfYearTokens: true,
  });
}
