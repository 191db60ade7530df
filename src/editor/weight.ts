import { findOperation, isRecord } from '../core/catalogue';
import type { WorkerRequest } from '../worker/protocol';

/** The slowest reader, that for YAML, reads this many characters in well under a tenth of a second. */
const LIGHT_CHARACTERS = 10_000;

/** A YAML alias, a few of which can stand for millions of values. */
const ALIAS = /[-:,[{]\s*\*[\w-]/;

/** The parts of an expression that take a pattern, or that can make much work of little text. */
const SLOW_EXPRESSION = /matches|replace|join|\*\*/;

/** The characters of text in some options, or Infinity if there is a pattern, an alias or a file among them. */
function weightOf(value: unknown, name = '', depth = 0): number {
  if (depth > 6 || ((name === 'pattern' || name === 'disk') && value !== undefined)) return Infinity;
  if (name === 'items' && isRecord(value)) return Infinity;
  if (typeof value === 'string') {
    if (value.length > LIGHT_CHARACTERS) return value.length;
    const isRisky = name === 'text' ? ALIAS.test(value) : /^(?:where|expr)$/.test(name) && SLOW_EXPRESSION.test(value);
    return isRisky ? Infinity : value.length;
  }
  const entries: [string, unknown][] = Array.isArray(value) || isRecord(value) ? Object.entries(value) : [];
  return entries.reduce((sum, [key, part]) => sum + weightOf(part, key, depth + 1), 0);
}

/** Whether a request is sure to be quick. A user's pattern never is, since it may backtrack for ever. */
export function isLight({ text, steps, disk, items }: WorkerRequest, argument: unknown): boolean {
  const mayExplode = steps.some((step) => findOperation(step.op).mayExplode?.(step));
  return (
    !disk && !mayExplode && weightOf(text, 'text') + weightOf({ steps, items }) + weightOf(argument) <= LIGHT_CHARACTERS
  );
}
