import { samplePositions } from '../algorithms/indexes';
import { textAt, type Column } from '../model/column';

const SAMPLE_SIZE = 1000;
const DOTTED = /^v?\d+(?:\.\d+)*$/;

/** Whether a text is numbers with dots that make neither one number nor a date: `1.10.12`, `v2.1`. */
export function isVersion(text: string): boolean {
  return (
    DOTTED.test(text) &&
    /^v|\..*\./.test(text) &&
    !/^\d{1,3}(?:\.\d{3})+$|^\d\d?\.\d\d?\.\d{4}$|^\d{4}\.\d\d?\.\d\d?$/.test(text)
  );
}

/** Compares numbers with dots part by part, so that `1.9` is below `1.10`. Nothing if either is something else. */
export function compareVersions(a: string, b: string): number | undefined {
  if (!DOTTED.test(a) || !DOTTED.test(b)) return undefined;
  const [left, right] = [a, b].map((text) => text.replace('v', '').split('.').map(Number));
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const difference = (left.at(at) ?? 0) - (right.at(at) ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether the last word of a field's name says that it holds versions, as in `appVersion` but not in `conversion`. */
function namesVersions(fieldName = ''): boolean {
  const words = fieldName.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return /(?:^|\P{L})(?:versions?|ver|semver|release)(?:\P{L}(?:number|no))?\P{L}*$/iu.test(words);
}

/** Whether a field is named for versions, has `3.9` or the like, and has no amount such as `-1` or `$5`. */
export function isVersionField(fieldName: string | undefined, column: Column): boolean {
  if (!namesVersions(fieldName)) return false;
  let hasPoint = false;
  for (let position = 0; position < column.length; position++) {
    const text = textAt(column, position).trim();
    if (/\d/.test(text) && !DOTTED.test(text)) return false;
    hasPoint ||= /\d\./.test(text);
  }
  return hasPoint;
}

/**
 * Finds two numbers such as `3.9` and `3.10`, which suggest versions: amounts are written either with a fixed number of
 * places or without a last zero. Finds none if some number, such as `3.05` or `-1`, would be an odd version.
 */
export function findVersionLikePair(column: Column): readonly [short: string, long: string] | undefined {
  const placesOf = (text: string): number => text.length - text.indexOf('.');
  let short: string | undefined;
  let long: string | undefined;
  for (const position of samplePositions(column.length, SAMPLE_SIZE)) {
    const text = textAt(column, position).trim();
    if (/^(?:\d+|\D*)$/.test(text)) continue;
    if (!/^\d+\.(?:0|[1-9]\d*)$/.test(text)) return undefined;
    if (short === undefined || placesOf(text) < placesOf(short)) short = text;
    if (text.endsWith('0') && (long === undefined || placesOf(text) > placesOf(long))) long = text;
  }
  return short !== undefined && long !== undefined && placesOf(short) < placesOf(long) ? [short, long] : undefined;
}
