import { fromJson } from '../../model/construct';
import type { Value } from '../../model/value';
import { readJsonOrText, readNumber } from './input';
import { option, withDefault, type Help, type Option } from './option';

/** An option that takes one of several words. Each word has a label for prompts. */
export function oneOf<const T extends string>(help: Help, labels: Readonly<Record<T, string>>): Option<T | undefined> {
  const values = Object.keys(labels) as T[];
  return option(
    {
      help,
      schema: { enum: values, enumDescriptions: Object.values(labels) },
      accepts: `one of ${values.join(', ')}`,
      input: { kind: 'choice', choices: values.map((value) => ({ value, label: labels[value] })) },
    },
    (raw) => values.find((value) => value === raw),
  );
}

/** Like `oneOf`, but the first word is the default. */
export function choice<const T extends string>(help: Help, labels: Readonly<Record<T, string>>): Option<T> {
  return withDefault(oneOf(help, labels), Object.keys(labels)[0]);
}

export function yesOrNo(help: Help): Option<boolean | undefined> {
  const choices = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
  return option(
    { help, schema: { type: 'boolean' }, accepts: 'true or false', input: { kind: 'choice', choices } },
    (raw) => (typeof raw === 'boolean' ? raw : undefined),
  );
}

export function flag(help: Help): Option<boolean> {
  return withDefault(yesOrNo(help), false);
}

export function integer(help: Help, minimum?: number, maximum?: number): Option<number | undefined> {
  const range = (minimum === undefined ? '' : ` from ${minimum}`) + (maximum === undefined ? '' : ` to ${maximum}`);
  const fits = (raw: number): boolean =>
    Number.isSafeInteger(raw) && raw >= (minimum ?? raw) && raw <= (maximum ?? raw);
  return option(
    {
      help,
      schema: { type: 'integer', minimum, maximum },
      accepts: `a whole number${range}`,
      input: { kind: 'text', read: readNumber },
    },
    (raw) => (typeof raw === 'number' && fits(raw) ? raw : undefined),
  );
}

export function text(help: Help): Option<string | undefined> {
  return option({ help, schema: { type: 'string' }, accepts: 'text', input: { kind: 'text', read: String } }, (raw) =>
    typeof raw === 'string' ? raw : undefined,
  );
}

export function numberOrText(help: Help): Option<string | undefined> {
  return option(
    {
      help,
      schema: { type: ['number', 'string'] },
      accepts: 'a number or text',
      input: { kind: 'text', read: String },
    },
    (raw) => (typeof raw === 'number' || typeof raw === 'string' ? String(raw) : undefined),
  );
}

export function anyValue(help: Help): Option<Value | undefined> {
  return option({ help, schema: {}, accepts: 'any JSON value', input: { kind: 'text', read: readJsonOrText } }, (raw) =>
    fromJson(raw),
  );
}

/** One value, or an array of them. */
export function oneOrMore<T>(one: Option<T | undefined>): Option<readonly T[] | undefined> {
  return option<readonly T[]>(
    {
      ...one,
      schema: { anyOf: [one.schema, { type: 'array', items: one.schema, minItems: 1 }] },
      accepts: `${one.accepts}, or an array of those`,
      mentions: (values) => values.flatMap((value) => (value ? (one.mentions?.(value) ?? []) : [])),
    },
    (raw, name) => {
      const values = (Array.isArray(raw) ? raw : [raw]).map((element: unknown) => one.parse(element, name));
      return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
    },
  );
}
