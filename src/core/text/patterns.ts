import { CollateError } from '../errors';
import { quoted } from './phrases';

/** Memory that another thread reads. Its one element is the number of the match that is under way, or else 0. */
let currentMatch: Int32Array | undefined;
let matchCount = 0;

/** Every method of a pattern, and of a string that is given one, goes through `exec`. */
class WatchedPattern extends RegExp {
  override exec(text: string): RegExpExecArray | null {
    if (currentMatch) currentMatch[0] = ++matchCount;
    const match = super.exec(text);
    if (currentMatch) currentMatch[0] = 0;
    return match;
  }
}

/** Lets another thread tell a pattern that is stuck from long work that goes on. */
export function watchPatterns(shared: Int32Array | undefined): void {
  currentMatch = shared;
}

export function compilePattern(source: string, flags = ''): RegExp {
  const Pattern = currentMatch ? WatchedPattern : RegExp;
  try {
    return new Pattern(source, `${flags}u`);
  } catch {
    // Unicode mode refuses harmless escapes such as `\-`, which people type all the time.
  }
  try {
    return new Pattern(source, flags);
  } catch (problem) {
    const cause = problem instanceof Error ? problem.message.slice(problem.message.lastIndexOf(': ') + 2) : '';
    throw new CollateError(`The pattern ${quoted(source)} is not a valid regular expression: ${cause}.`);
  }
}

/** A pattern that matches exactly this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
