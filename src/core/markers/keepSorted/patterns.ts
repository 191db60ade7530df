// keep-sorted's patterns are RE2, so a port of RE2 runs them: they mean the same, and take linear time.
import type * as Library from 're2js';
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';

export type Re2Pattern = Library.RE2JS;

/** One entry of `by_regex`. */
export interface KeyPattern {
  readonly pattern: Re2Pattern;
  readonly template?: string;
}

const MAX_KEPT_PATTERNS = 100;
/** `$$`, `$name` or `${name}`. A name may be a group's number. */
const PLACEHOLDER = /\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu;

/** Blocks often share a pattern, and a file is checked again after every edit. */
const kept = new Map<string, Re2Pattern>();

export function compilePattern(source: string): Re2Pattern {
  const known = kept.get(source);
  if (known) return known;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would slow every start of the core.
  const { RE2JS, RE2JSSyntaxException } = require('re2js') as typeof Library;
  try {
    const pattern = RE2JS.compile(source, RE2JS.DOTALL);
    if (kept.size === MAX_KEPT_PATTERNS) kept.clear();
    kept.set(source, pattern);
    return pattern;
  } catch (problem) {
    if (!(problem instanceof RE2JSSyntaxException)) throw problem;
    const hint = /\(\?<?[=!]|\\[1-9k]/.test(source) ? ' RE2 has no lookahead, lookbehind or back-references.' : '';
    throw new CollateError(`${quoted(source)} is not an RE2 pattern: ${problem.getDescription()}.${hint}`);
  }
}

/** A group that does not exist, or took no part in the match, is empty. */
function groupText(match: Library.Matcher, name: string): string {
  const names = match.pattern().namedGroups();
  if (/^(?:0|[1-9]\d*)$/.test(name)) return Number(name) <= match.groupCount() ? (match.group(Number(name)) ?? '') : '';
  return Object.hasOwn(names, name) ? (match.group(names[name]) ?? '') : '';
}

/** The template, filled in once for each match, starting with the one that has just been found. */
function fillTemplate(match: Library.Matcher, template: string): string {
  let filled = '';
  let lastEnd = -1;
  do {
    // In Go, an empty match right after another match does not count.
    if (match.end() === lastEnd) continue;
    lastEnd = match.end();
    filled += template.replace(PLACEHOLDER, (_whole, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      return name === undefined ? '$' : groupText(match, name);
    });
  } while (match.find());
  return filled;
}

/** The texts to sort by: the filled template, or else each group, or else the match. Nothing if there is no match. */
export function matchedTexts({ pattern, template }: KeyPattern, text: string): string[] | undefined {
  const match = pattern.matcher(text);
  if (!match.find()) return undefined;
  if (template !== undefined) return [fillTemplate(match, template)];
  if (match.groupCount() === 0) return [match.group() ?? ''];
  return Array.from({ length: match.groupCount() }, (_, at) => match.group(at + 1) ?? '');
}
