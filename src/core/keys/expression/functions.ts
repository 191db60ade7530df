import { CollateError } from '../../errors';
import { booleanValue, numberValue, stringValue, textValue } from '../../model/construct';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';
import { countCodePoints } from '../../text/characters';
import { quoted } from '../../text/phrases';
import { total } from '../../types/exact';
import { compilePattern } from '../pattern';
import { millisecondsOf } from './dates';
import { compute, contains, decimalOf, isNothing, order, textOf, type Scope } from './operands';

export interface Builtin {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  call(args: readonly Value[], scope: Scope): Value;
}

function wordsOf(value: Value): Value[] {
  return (textOf(value).match(/\S+/g) ?? []).map(textValue);
}

/** The arguments, or the parts of a lone array, row or line. Empty ones are left out. */
function spread(args: readonly Value[], scope: Scope): Value[] {
  const partsOf = (arg: Value): readonly Value[] => {
    if (isContainer(arg)) return childrenOf(arg);
    return args.length === 1 && arg.kind === Kind.Text && !decimalOf(arg, scope) ? wordsOf(arg) : [arg];
  };
  return args.flatMap(partsOf).filter((value) => !isNothing(value));
}

function extreme(sign: number): Builtin {
  return {
    arity: [1, Infinity],
    call: (args, scope) =>
      spread(args, scope).reduce(
        (best, value) => (best === NULL || sign * order(value, best, scope) > 0 ? value : best),
        NULL,
      ),
  };
}

function ofText(change: (text: string) => string): Builtin {
  return {
    arity: [1, 1],
    call: ([value]) => (value.kind <= Kind.Null || isContainer(value) ? value : stringValue(change(value.text))),
  };
}

function test(holds: (text: string, part: string) => boolean): Builtin {
  return { arity: [2, 2], call: ([value, part]) => booleanValue(holds(textOf(value), textOf(part))) };
}

export function lengthOf(value: Value): Value {
  return numberValue(isContainer(value) ? childrenOf(value).length : countCodePoints(textOf(value)));
}

let lastPattern: { key: string; pattern: RegExp } | undefined;

function matches([value, source, flags = NULL]: readonly Value[]): Value {
  if (!/^[ims]*$/.test(textOf(flags)))
    throw new CollateError(`matches takes the flags i, m and s, not ${quoted(flags.text)}.`);
  const key = `${textOf(flags)}/${source.text}`;
  if (lastPattern?.key !== key) lastPattern = { key, pattern: compilePattern(source.text, textOf(flags)) };
  return booleanValue(lastPattern.pattern.test(textOf(value)));
}

function date([value, order = NULL]: readonly Value[]): Value {
  const milliseconds = millisecondsOf(value.text, isNothing(order) ? undefined : order.text);
  return Number.isNaN(milliseconds) ? NULL : numberValue(milliseconds);
}

/** JavaScript's names for some of the functions. */
export const ALIASES = new Map(Object.entries({ includes: 'contains', toLowerCase: 'lower', toUpperCase: 'upper' }));

export const FUNCTIONS = new Map<string, Builtin>([
  ['length', { arity: [1, 1], call: ([value]) => lengthOf(value) }],
  ['words', { arity: [1, 1], call: ([value]) => numberValue(wordsOf(value).length) }],
  ['sum', { arity: [1, Infinity], call: (args, scope) => compute(spread(args, scope), scope, total) }],
  ['min', extreme(-1)],
  ['max', extreme(1)],
  ['abs', { arity: [1, 1], call: (args, scope) => compute(args, scope, ([number]) => number.abs()) }],
  ['lower', ofText((text) => text.toLowerCase())],
  ['upper', ofText((text) => text.toUpperCase())],
  ['trim', ofText((text) => text.trim())],
  ['contains', { arity: [2, 2], call: ([whole, part], scope) => booleanValue(contains(whole, part, scope)) }],
  ['startsWith', test((text, part) => text.startsWith(part))],
  ['endsWith', test((text, part) => text.endsWith(part))],
  ['matches', { arity: [2, 3], call: matches }],
  [
    'number',
    { arity: [1, 1], call: (args, scope) => (decimalOf(args[0], scope) ? compute(args, scope, total) : NULL) },
  ],
  ['date', { arity: [1, 2], call: date }],
]);
