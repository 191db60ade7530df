import { CollateError } from '../errors';
import { quoted } from './phrases';

export function compilePattern(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    // Unicode mode refuses harmless escapes such as `\-`, which people type all the time.
  }
  try {
    return new RegExp(source, flags);
  } catch (problem) {
    const cause = problem instanceof Error ? problem.message.slice(problem.message.lastIndexOf(': ') + 2) : '';
    throw new CollateError(`The pattern ${quoted(source)} is not a valid regular expression: ${cause}.`);
  }
}

/** A pattern that matches exactly this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
