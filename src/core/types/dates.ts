import { monthNames, weekdayNames } from './calendarNames';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A point in time. Without an offset, a time counts as UTC, so that the order is the same everywhere. */
export interface Instant {
  readonly seconds: number;
  /** The part of a second, kept apart so that nanoseconds still count. */
  readonly fraction: number;
}

export interface DateRules {
  readonly order: DateOrder;
  /** The language whose names of months count beside the English ones. */
  readonly locale?: string;
  /** Also accept what could be something else: `1.10.12`, `15/01`, `Mar-24`, `20240229`, `March`, and a time alone. */
  readonly isLenient: boolean;
}

const MAX_LENGTH = 100;
export const DAY_SECONDS = 86_400;
export const DAY_MILLISECONDS = 1000 * DAY_SECONDS;
export const MINUTE_MILLISECONDS = 60_000;
const LEAP_YEAR = 2000;
const TIME =
  /(?:^|[T\s,:]+)(?:at\s)?(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)?\s?(?:([ap])\.?m\b\.?)?\s?(Z|UTC?|GMT|[ECMP][SD]T|CES?T)?\s?(?:([-+])(\d\d?):?(\d\d)?)?(?=$|[\s,])/i;
const ZONE_HOURS = new Map(
  Object.entries({ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, CET: 1, CEST: 2 }),
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)(?:s|rs?|day|sday|nesday|rsday|urday)?\b\.?,?\s*/i;
const NUMERIC = /^(\d{1,4})([-/.])\s?(\d{1,2})\2\s?(\d{1,4})$/;
const DAY_AND_MONTH = /^(\d{1,2})[-/.](\d{1,2})\.?$/;
const MONTH_AND_YEAR = /^(\d{1,2})\/(\d{4})$/;
export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** The usual timestamp. It has the groups of `TIME`, with an empty one for am or pm. */
const ISO_MOMENT = /^\d{4}-\d\d-\d\d[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?()(?:(Z)|([-+])(\d\d):?(\d\d))?$/;
const COUNTED = /^(\d{4})(?:-?W(0[1-9]|[1-4]\d|5[0-3])(?:-?([1-7]))?|-(?!000)([0-2]\d\d|3[0-5]\d|36[0-6]))$/;

function dayInSeconds(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 : undefined;
}

/** Whether a range of a text has digits and dashes where `2024-03-01` has them. */
export function hasIsoDayShape(text: string, start: number, end: number): boolean {
  if (end - start !== 10 || text[start + 4] !== '-' || text[start + 7] !== '-') return false;
  return !Number.isNaN(digitsAt(text, start, 4) + digitsAt(text, start + 5, 2) + digitsAt(text, start + 8, 2));
}

/** The seconds of a day such as `2024-03-01` in a range of a text, without making a string; NaN for any other text. */
export function parseIsoDay(text: string, start: number, end: number): number {
  if (end - start !== 10 || text[start + 4] !== '-' || text[start + 7] !== '-') return NaN;
  const [year, month, day] = [digitsAt(text, start, 4), digitsAt(text, start + 5, 2), digitsAt(text, start + 8, 2)];
  // `Date.UTC` reads years below 100 as 19xx, and moves a day that its month lacks into the next month.
  if (year >= 100 && month >= 1 && month <= 12 && day >= 1 && day <= 28) return Date.UTC(year, month - 1, day) / 1000;
  return dayInSeconds(year, month, day) ?? NaN;
}

function digitsAt(text: string, start: number, count: number): number {
  let number = 0;
  for (let at = start; at < start + count; at++) {
    const digit = text.charCodeAt(at) - 48;
    number = digit >= 0 && digit <= 9 ? number * 10 + digit : NaN;
  }
  return number;
}

function yearOf(digits: string | undefined): number {
  if (digits?.length === 4) return Number(digits);
  if (digits === undefined) return LEAP_YEAR;
  // As POSIX reads them: 69 to 99 are in the 1900s.
  return digits.length === 2 ? Number(digits) + (Number(digits) >= 69 ? 1900 : 2000) : NaN;
}

function parseNumericDay(text: string, rules: DateRules): number | undefined {
  const inOrder = (first: string, second: string, year: number): number | undefined => {
    const [day, month] = rules.order === 'dmy' ? [first, second] : [second, first];
    return dayInSeconds(year, Number(month), Number(day));
  };
  const parts = NUMERIC.exec(text);
  if (!parts) {
    const yearless = rules.isLenient ? DAY_AND_MONTH.exec(text) : null;
    if (yearless) return inOrder(yearless[1], yearless[2], LEAP_YEAR);
    const dayless = MONTH_AND_YEAR.exec(text);
    if (dayless) return dayInSeconds(Number(dayless[2]), Number(dayless[1]), 1);
    const compact =
      /^(\d{4})[-/](\d\d)$/.exec(text) ?? (rules.isLenient ? /^(\d{4})(?:(\d\d)(\d\d))?$/.exec(text) : null);
    const [, year, month = '1', day = '1']: (string | undefined)[] = compact ?? [];
    return dayInSeconds(Number(year), Number(month), Number(day));
  }
  const [, first, separator, second, third] = parts;
  if (first.length === 4) return dayInSeconds(Number(first), Number(second), Number(third));
  const isLikeVersion = separator === '.' && third.length < 4;
  return isLikeVersion && !rules.isLenient ? undefined : inOrder(first, second, yearOf(third));
}

/** ISO 8601's `2024-W10-1` and `2024-060`. The second looks too much like a serial number to be guessed. */
function parseCountedDay(text: string, { isLenient }: DateRules): number | undefined {
  const parts: (string | undefined)[] | null = COUNTED.exec(text);
  const [, year, week, weekday = '1', ordinal] = parts ?? [];
  const fourth = dayInSeconds(Number(year), 1, 4);
  if (fourth === undefined) return undefined;
  if (ordinal !== undefined) return isLenient ? fourth + (Number(ordinal) - 4) * DAY_SECONDS : undefined;
  // The first week is the one with 4 January in it.
  const sinceMonday = (new Date(fourth * 1000).getUTCDay() + 6) % 7;
  return fourth + (7 * (Number(week) - 1) + Number(weekday) - 1 - sinceMonday) * DAY_SECONDS;
}

function parseNamedDay(text: string, rules: DateRules): number | undefined {
  const words = text
    .toLowerCase()
    .replace(/(\d)(?:st|nd|rd|th|er)\b/, '$1')
    .split(/[\s,./-]+/)
    .filter((word) => word !== '' && word !== 'of' && word !== 'de');
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const isComplete = numbers.length === 2 || numbers.at(0)?.length === 4;
  if (words.length !== numbers.length + 1 || numbers.length > 2 || !(isComplete || rules.isLenient)) return undefined;
  const month = monthNames(rules.locale).get(words.find((word) => !numbers.includes(word)) ?? '');
  if (month === undefined) return undefined;
  const [first, second] = [numbers.at(0), numbers.at(1)];
  // `Mar-24` is how spreadsheets write a month.
  const startsWithYear = first?.length === 4 || /^\p{L}+-\d\d$/u.test(text);
  const [year, day = '1'] = startsWithYear ? [first, second] : [second, first];
  return dayInSeconds(yearOf(year), month, Number(day));
}

function offsetOfClock(parts: readonly (string | undefined)[]): number {
  const [zone = '', sign, hours = '0', minutes = '0'] = parts.slice(6);
  if (sign === undefined) return (ZONE_HOURS.get(zone.toUpperCase()) ?? 0) * 60;
  return (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
}

function timeOfDay(parts: readonly (string | undefined)[]): Instant | undefined {
  const [, hour, minute, second = '0', fraction = '.0', half] = parts;
  if (Number(hour) > (half ? 12 : 24) || Number(minute) > 59 || Number(second) > 60) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute) - offsetOfClock(parts);
  return { seconds: minutes * 60 + Number(second), fraction: Number(`0.${fraction.slice(1)}`) };
}

/** Whether the text is a numeric date whose meaning depends on whether the day or the month comes first. */
export function dependsOnOrder(text: string): boolean {
  return /(?<![\d:./-])\d{1,2}([-/.])\s?\d{1,2}\1\s?\d{2}|^\s*\d{1,2}[-/.]\d{1,2}\.?(?:$|[\s,])/.test(text);
}

/** Whether a date has a year of two digits. */
export function hasShortYear(text: string): boolean {
  return /^\s*\d{1,2}([-/. ])(?:\d{1,2}|\p{L}+)\1\d\d(?![\d:])|^\s*\p{L}+ \d{1,2}, \d\d(?![\d:])/u.test(text);
}

/** Reads a time with no date, such as `9:30`, `13:00:05` or `9 pm`, in seconds since midnight. */
export function parseTime(spelling: string): Instant | undefined {
  if (spelling.length > MAX_LENGTH) return undefined;
  const text = spelling.trim().replace(/^(\d\d?)(?=\s?[ap]\.?m\.?$)/i, '$1:00');
  const clock = TIME.exec(text);
  // Reject a range such as `9:00-17:00`, whose end looks like an offset, and any time after 24:00.
  const isTime = clock?.[0] === text && /^\d/.test(text) && !/^24:(?!00(?::00)?$)|^\d+:\d\d[^:Z]*-/.test(text);
  return isTime ? timeOfDay(clock) : undefined;
}

/** Reads a day of the week, perhaps with a time, as that day in the first week of 1970 that starts on a Monday. */
export function parseWeekday(spelling: string, locale?: string): Instant | undefined {
  const [, name = '', rest = ''] = /^([\p{L}\p{M}-]+)\.?(?:,?\s+(.+))?$/u.exec(spelling.trim()) ?? [];
  const weekday = name === '' ? undefined : weekdayNames(locale).get(name.toLowerCase());
  const time = rest === '' ? { seconds: 0, fraction: 0 } : parseTime(rest);
  if (weekday === undefined || !time) return undefined;
  return { seconds: (weekday + 3) * DAY_SECONDS + time.seconds, fraction: time.fraction };
}

/** Expands ISO 8601's short times, and drops the zone's name after an offset: `(CEST)`, `[Europe/Paris]`, `CET`. */
function regularized(text: string): string {
  if (!/[T:]/.test(text)) return text;
  return text
    .replace(/^(\d{4})(\d\d)(\d\d)T/, '$1-$2-$3T')
    .replace(/(?<=\dT)(\d\d)(\d\d)?(\d\d)?(?![\d:])/, (_, hour: string, minute = '00', second = '00') =>
      [hour, minute, second].join(':'),
    )
    .replace(/(:\d\d\S*?\s?(?:GMT|UTC)?(?:[-+]\d\d:?\d\d|Z))(?:\s?\([^()]*\)|\[[^[\]]*\]| [A-Z]{3,5})$/, '$1');
}

/** How many minutes a date is ahead of UTC: 120 for `2024-03-01T00:30+02:00`, and 0 if it does not say. */
export function offsetMinutesOf(spelling: string): number {
  const clock = spelling.length > MAX_LENGTH ? null : TIME.exec(regularized(spelling.trim()));
  return clock ? offsetOfClock(clock) : 0;
}

/** Reads ISO 8601, numeric dates and dates with a month's name, each with an optional time and offset. */
export function parseDate(spelling: string, rules: DateRules): Instant | undefined {
  if (spelling.length > MAX_LENGTH) return undefined;
  if (ISO_DAY.test(spelling)) {
    const seconds = parseIsoDay(spelling, 0, spelling.length);
    return Number.isNaN(seconds) ? undefined : { seconds, fraction: 0 };
  }
  const moment = ISO_MOMENT.exec(spelling);
  if (moment) {
    const [day, time] = [parseIsoDay(spelling, 0, 10), timeOfDay(moment)];
    return time && !Number.isNaN(day) ? { seconds: day + time.seconds, fraction: time.fraction } : undefined;
  }
  const text = regularized(spelling.trim());
  const clock = TIME.exec(text);
  const time = clock ? timeOfDay(clock) : { seconds: 0, fraction: 0 };
  const rest = (clock ? text.replace(TIME, ' ') : text).replace(WEEKDAY, '').trim();
  if (!time || rest === '') return clock && rules.isLenient ? time : undefined;
  if (!clock && rules.isLenient && /m\.?$/i.test(text) && parseTime(text)) return parseTime(text);
  const day = (/\p{L}/u.test(rest) ? parseNamedDay : parseNumericDay)(rest, rules) ?? parseCountedDay(rest, rules);
  return day === undefined ? undefined : { seconds: day + time.seconds, fraction: time.fraction };
}
