import { CollateError } from '../../errors';
import { arrayOf, booleanValue, embedded, stringValue } from '../../model/construct';
import { compactJson } from '../../model/jsonText';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, NULL, type Value } from '../../model/value';
import { compilePattern } from '../../text/patterns';
import { formatCount, quoted } from '../../text/phrases';
import type { Builtin } from './builtin';
import { isNothing, NOT_A_NUMBER, textOf, withoutColumn, type Operand } from './operands';
import { amountOf } from './operators';
import type { ItemContext } from './survey';

const MAX_GROWN_LENGTH = 10_000_000;
const MAX_KNOWN_PATTERNS = 100;

const knownPatterns = new Map<string, RegExp>();

function patternFor(name: string, source: Value, flags: Value, ownFlags = ''): RegExp {
  if (!/^[ims]*$/.test(textOf(flags)))
    throw new CollateError(`${name} takes the flags i, m and s, not ${quoted(flags.text)}.`);
  const allFlags = textOf(flags) + ownFlags;
  const key = `${allFlags}/${source.text}`;
  const pattern = knownPatterns.get(key) ?? compilePattern(source.text, allFlags);
  if (knownPatterns.size >= MAX_KNOWN_PATTERNS) knownPatterns.clear();
  knownPatterns.set(key, pattern);
  return pattern;
}

/** Refuses a text before it is built, since a function that is nested in itself can multiply the length each time. */
function checkGrowth(name: string, length: number, growth: number, { survey }: ItemContext): void {
  if (growth <= 0) return;
  if (length + growth > MAX_GROWN_LENGTH) {
    throw new CollateError(
      `${name} would make a text longer than the limit of ${formatCount(MAX_GROWN_LENGTH)} characters.`,
    );
  }
  survey.recordGrowth(growth);
}

function matches([value, source, flags = NULL]: readonly Operand[]): Value {
  return booleanValue(patternFor('matches', source, flags).test(textOf(value)));
}

function hasText(value: Value): boolean {
  return value.kind > Kind.Null && !isContainer(value);
}

/** A value in which nothing was replaced stays as it is, so that a number does not become a string. */
function withText(value: Value, text: string): Value {
  return text === value.text ? value : stringValue(text);
}

function replace([value, old, replacement]: readonly Operand[], context: ItemContext): Value {
  if (!hasText(value) || textOf(old) === '') return value;
  const parts = value.text.split(old.text);
  const growth = (parts.length - 1) * (textOf(replacement).length - old.text.length);
  checkGrowth('replace', value.text.length, growth, context);
  return withText(value, parts.join(textOf(replacement)));
}

/** The most that a text can grow by. `$1` stands for a group, and `$'` for as much as the whole text. */
function mostGrowth(text: string, pattern: RegExp, replacement: string): number {
  const groupUses = replacement.match(/\$[\d&<]/g)?.length ?? 0;
  const fixedLength = replacement.length + (replacement.match(/\$[`']/g)?.length ?? 0) * text.length;
  let growth = 0;
  for (const match of text.matchAll(pattern)) {
    const longest = Math.max(...match.map((group: string | undefined) => group?.length ?? 0));
    growth += fixedLength + groupUses * longest - match[0].length;
  }
  return growth;
}

function replacePattern([value, source, replacement, flags = NULL]: readonly Operand[], context: ItemContext): Value {
  if (!hasText(value) || isNothing(source)) return value;
  const pattern = patternFor('replacePattern', source, flags, 'g');
  checkGrowth('replacePattern', value.text.length, mostGrowth(value.text, pattern, textOf(replacement)), context);
  return withText(value, value.text.replace(pattern, textOf(replacement)));
}

function split([value, separator]: readonly Operand[]): Value {
  if (!hasText(value)) return value;
  const isByCharacter = textOf(separator) === '' || value.text === '';
  return arrayOf((isByCharacter ? Array.from(value.text) : value.text.split(separator.text)).map(stringValue));
}

function join([value, separator = stringValue(',')]: readonly Operand[], context: ItemContext): Value {
  if (!isContainer(value)) return value;
  const parts = effectiveChildrenOf(withoutColumn(value));
  if (parts.includes(NOT_A_NUMBER)) return NOT_A_NUMBER;
  const texts = parts.map((part) => (isContainer(part) ? compactJson(part) : textOf(part)));
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  checkGrowth('join', length, (texts.length - 1) * textOf(separator).length, context);
  return stringValue(texts.join(textOf(separator)));
}

function slice([value, ...bounds]: readonly Operand[], context: ItemContext): Value {
  if (value.kind <= Kind.Null) return value;
  if (bounds.some(isNothing)) return NULL;
  const [start, end] = bounds.map((bound) => {
    const position = amountOf(bound, context);
    if (position?.isInteger()) return position.toNumber();
    throw new CollateError(`The positions of slice must be whole numbers, not ${quoted(bound.text)}.`);
  });
  if (!isContainer(value)) return stringValue(Array.from(value.text).slice(start, end).join(''));
  const parts = effectiveChildrenOf(withoutColumn(value)).slice(start, end);
  return arrayOf(parts.map((part) => embedded(undefined, part)));
}

/** A calculation that failed must stay a failure, and not turn into the text "NaN". */
function onValidArguments(call: Builtin['call']): Builtin['call'] {
  return (args, context) => (args.includes(NOT_A_NUMBER) ? NOT_A_NUMBER : call(args, context));
}

export const TEXT_FUNCTIONS = new Map<string, Builtin>([
  ['matches', { arity: [2, 3], call: matches }],
  ['replace', { arity: [3, 3], makesColumn: true, call: onValidArguments(replace) }],
  ['replacePattern', { arity: [3, 4], makesColumn: true, call: onValidArguments(replacePattern) }],
  ['split', { arity: [2, 2], call: onValidArguments(split) }],
  ['join', { arity: [1, 2], makesColumn: true, call: onValidArguments(join) }],
  ['slice', { arity: [2, 3], makesColumn: true, call: onValidArguments(slice) }],
]);
