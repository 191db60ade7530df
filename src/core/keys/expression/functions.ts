import { booleanValue, numberValue, stringValue, textValue } from '../../model/construct';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, NULL, type Value } from '../../model/value';
import { countCodePoints } from '../../text/characters';
import { offsetMinutesOf } from '../../types/dates';
import { total } from '../../types/exact';
import { isPlaceholder } from '../../types/words';
import type { Builtin } from './builtin';
import { DATE_FUNCTIONS } from './dateFunctions';
import { millisecondsOf } from './dates';
import { NUMBER_FUNCTIONS } from './numberFunctions';
import { bareDateOf, booleanOf, decimalOf, isMissing, isNothing, NOT_A_NUMBER, textOf, type Operand } from './operands';
import { amountOf, compute, computeSum, contains } from './operators';
import { order, apparentTypeOf } from './order';
import type { ItemContext } from './survey';
import { TEXT_FUNCTIONS } from './textFunctions';

function wordsOf(value: Value): Value[] {
  return (textOf(value).match(/\S+/g) ?? []).map(textValue);
}

/**
 * The values that `sum`, `min` or `max` works on: its arguments, or the parts of a single array, row or line. Missing
 * values are left out.
 */
function spread(name: string, args: readonly Operand[], context: ItemContext): Operand[] {
  const isLone = args.length === 1 && !isContainer(args[0]);
  if (isLone && isMissing(args[0])) return [];
  context.survey.recordAggregate(name, isLone && amountOf(args[0], context) ? 'one' : 'other');
  const partsOf = (arg: Operand): readonly Operand[] => {
    if (isContainer(arg)) return effectiveChildrenOf(arg);
    return isLone && arg.kind === Kind.Text && !apparentTypeOf(arg, context) ? wordsOf(arg) : [arg];
  };
  // Treat the parts as a column: a placeholder such as NA is missing among numbers or dates, but is a word among words.
  const parts = args.flatMap(partsOf).filter((value) => !isMissing(value));
  const values = parts.filter(({ text }) => !isPlaceholder(text));
  if (values.length === parts.length || values.length === 0 || !values.every((value) => apparentTypeOf(value, context)))
    return parts;
  context.survey.recordPlaceholder(parts.find(({ text }) => isPlaceholder(text))?.text ?? '');
  return values;
}

function sum(args: readonly Operand[], context: ItemContext): Value {
  return computeSum(spread('sum', args, context), context, total);
}

function extreme(name: string, sign: number): Builtin {
  const isBetter = (difference: number): boolean => sign * difference > 0;
  const call: Builtin['call'] = (args, context) => {
    const values = spread(name, args, context);
    // Start from a number or a date if there is one. Starting from a stray word would make every comparison fail.
    const first = values.find((value) => apparentTypeOf(value, context)) ?? values.at(0) ?? NULL;
    return values.reduce((best, value) => {
      const found = value === best ? 0 : order(value, best, context, isBetter);
      if (typeof found !== 'number') context.survey.recordMismatch(context.index, found);
      return typeof found === 'number' && isBetter(found) ? value : best;
    }, first);
  };
  return { arity: [1, Infinity], call };
}

/**
 * Makes a function that changes a text. Its result keeps the column of its argument, so `trim(day)` is read with the
 * same order of day and month as `day`.
 */
function ofText(change: (text: string) => string): Builtin {
  return {
    arity: [1, 1],
    call([value]) {
      if (value.kind <= Kind.Null || isContainer(value) || value === NOT_A_NUMBER) return value;
      const cell = stringValue(change(value.text));
      return value.column ? { ...cell, cell, column: value.column } : cell;
    },
  };
}

function test(isTrue: (text: string, part: string) => boolean): Builtin {
  return { arity: [2, 2], call: ([value, part]) => booleanValue(isTrue(textOf(value), textOf(part))) };
}

export function lengthOf(value: Value): Value {
  return numberValue(isContainer(value) ? effectiveChildrenOf(value).length : countCodePoints(textOf(value)));
}

function date([value, dateOrder = NULL]: readonly Operand[], context: ItemContext): Operand {
  if (value.isMoment) return value;
  const milliseconds = millisecondsOf(value, isNothing(dateOrder) ? undefined : dateOrder.text, context);
  if (milliseconds !== undefined)
    return {
      ...numberValue(milliseconds),
      isMoment: true,
      offsetMinutes: offsetMinutesOf(value.text),
      bareDate: bareDateOf(value),
    };
  return isMissing(value) || value.text.trim() === '' ? NULL : { ...NULL, cell: NULL, nonDate: value.text };
}

/** A line or a cell has no type of its own, so it has the one that it reads as. */
function typeOf([value]: readonly Operand[], context: ItemContext): Value {
  if (value === NOT_A_NUMBER) return value;
  if (isNothing(value)) return stringValue('null');
  if (value.kind !== Kind.Text) return stringValue(Kind[value.kind].toLowerCase());
  if (isMissing(value)) return stringValue('null');
  if (booleanOf(value) !== undefined) return stringValue('boolean');
  return stringValue(decimalOf(value, context) ? 'number' : 'string');
}

/** JavaScript's names for some of the functions. */
export const ALIASES = new Map(Object.entries({ includes: 'contains', toLowerCase: 'lower', toUpperCase: 'upper' }));

/** The functions whose first argument must be a text. Given an array or an object, they would do nothing. */
export const NEEDS_TEXT: ReadonlySet<string> = new Set(
  'lower upper trim words startsWith endsWith matches replace replacePattern split'.split(' '),
);

export const FUNCTIONS = new Map<string, Builtin>([
  ['length', { arity: [1, 1], call: ([value]) => lengthOf(value) }],
  ['type', { arity: [1, 1], call: typeOf }],
  ['words', { arity: [1, 1], call: ([value]) => numberValue(wordsOf(value).length) }],
  ['sum', { arity: [1, Infinity], call: sum }],
  ['min', extreme('min', -1)],
  ['max', extreme('max', 1)],
  ...NUMBER_FUNCTIONS,
  ['lower', ofText((text) => text.toLowerCase())],
  ['upper', ofText((text) => text.toUpperCase())],
  ['trim', ofText((text) => text.trim())],
  ['contains', { arity: [2, 2], call: ([whole, part], context) => booleanValue(contains(whole, part, context)) }],
  ['startsWith', test((text, part) => text.startsWith(part))],
  ['endsWith', test((text, part) => text.endsWith(part))],
  ...TEXT_FUNCTIONS,
  [
    'number',
    { arity: [1, 1], call: (args, context) => (amountOf(args[0], context) ? compute(args, context, total) : NULL) },
  ],
  ['date', { arity: [1, 2], call: date }],
  ...DATE_FUNCTIONS,
]);
