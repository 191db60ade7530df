// Versions as semver and Python's PEP 440 write them, with any number of parts.
import type SemVer from 'semver/classes/semver';
import parseSemver from 'semver/functions/parse';
import { comparePlainly } from '../../algorithms/select';

interface Version {
  readonly numbers: readonly number[];
  /** The prerelease, put on the version 0.0.0 so that the library can compare it. */
  readonly stage: SemVer;
  /** The 1 of `2.0.post1`, which comes after `2.0`. It is -1 if there is none. */
  readonly post: number;
  /** The 1 of `2.0a3.dev1`, which comes before `2.0a3`. It is infinite if there is none. */
  readonly dev: number;
}

const PYTHON_SUFFIX = /^(?:\.?(alpha|beta|rc|a|b|c)\.?(\d*))?(?:\.?post(\d*))?(?:\.?dev(\d*))?(?:\+[\w.-]+)?$/i;
const PYTHON_STAGES = new Map(Object.entries({ a: 'alpha', b: 'beta', c: 'rc' }));

/** The version that starts a heading such as `[1.2.0] - 2024-03-01` or `Version 1.2 (March)`. */
const HEADING = /^(?:(?:version|release)\s+)?(?:\[([^\]\s]+)\]|(v\d\S*?|\d+\.\d\S*?)[:,]?(?:\s|$))/i;

function withSuffix(numbers: readonly number[], suffix: string): Version | undefined {
  const python: (string | undefined)[] | null = PYTHON_SUFFIX.exec(suffix);
  const [, letters, count, post, dev] = python ?? [];
  let prerelease = python ? '' : suffix;
  if (letters !== undefined)
    prerelease = `-${PYTHON_STAGES.get(letters.toLowerCase()) ?? letters.toLowerCase()}.${Number(count)}`;
  // `2.0.dev1` comes before every other prerelease of 2.0, and semver has none lower than `-0`.
  else if (dev !== undefined && post === undefined) prerelease = '-0';
  const stage = parseSemver(`0.0.0${prerelease}`, { loose: true });
  return stage ? { numbers, stage, post: Number(post ?? -1), dev: Number(dev ?? Infinity) } : undefined;
}

/** Also takes `v1.2`, the `^1.2.3` of a list of dependencies, and the headings of a changelog. */
export function readVersion(text: string): Version | undefined {
  if (/^\[?unreleased\b/i.test(text)) return withSuffix([Infinity], '');
  const heading: (string | undefined)[] | null = HEADING.exec(text);
  const parts = /^[\^~=]?v?(\d+(?:\.\d+)*)(.*)$/i.exec(heading?.[1] ?? heading?.[2] ?? text);
  if (!parts) return undefined;
  const [, release, suffix] = parts;
  const numbers = release.split('.').map(Number);
  // Letters make a version of `1.2.3beta` and `2.0a3`, but not of `5kg` or `1.5x`.
  const isVersion =
    numbers.length > 2 || /^(?:[-+]|$)/.test(suffix) || (numbers.length > 1 && PYTHON_SUFFIX.test(suffix));
  return isVersion ? withSuffix(numbers, suffix) : undefined;
}

export function comparePrecedence(a: Version, b: Version): number {
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = comparePlainly(a.numbers.at(at) ?? 0, b.numbers.at(at) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.stage.comparePre(b.stage) || comparePlainly(a.post, b.post) || comparePlainly(a.dev, b.dev);
}
