import { cached } from '../algorithms/cached';

export const DEFAULT_LOCALE = 'en';

type Names = ReadonlyMap<string, number>;

/** Makes a function that maps the names of months or weekdays, in a locale and in English, to their numbers from 1. */
function namesOf(
  part: 'month' | 'weekday',
  dates: readonly number[],
  forms: readonly Intl.DateTimeFormatOptions[],
  unofficial: Readonly<Record<string, number>>,
): (locale?: string) => Names {
  const known = new Map<string, Names>();
  const namesIn = (locale: string): Names => {
    const names = new Map(Object.entries(unofficial));
    for (const language of new Set([locale, 'en'])) {
      for (const form of forms) {
        const format = new Intl.DateTimeFormat(language, { ...form, calendar: 'gregory', timeZone: 'UTC' });
        dates.forEach((date, at) => {
          const name = format.formatToParts(date).find(({ type }) => type === part);
          if (name) names.set(name.value.toLowerCase().replace(/\.$/, ''), at + 1);
        });
      }
    }
    return names;
  };
  return (locale = DEFAULT_LOCALE) => cached(known, locale, namesIn);
}

/** The months' names in lower case, long and short. January is 1. */
export const monthNames = namesOf(
  'month',
  Array.from({ length: 12 }, (_, month) => Date.UTC(2000, month)),
  [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }],
  { sept: 9 },
);

/** The weekdays' names in lower case, long and short. Monday is 1, as in ISO 8601. */
export const weekdayNames = namesOf(
  'weekday',
  Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1)),
  [{ weekday: 'long' }, { weekday: 'short' }],
  { tues: 2, weds: 3, thur: 4, thurs: 4 },
);
