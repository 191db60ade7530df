import { CollateError } from '../../errors';
import { compileExpression, type Expression } from '../../keys/expression/compile';
import type { Key } from '../../keys/key';
import { namedField } from '../../keys/path';
import type { Field } from '../../model/field';
import { compilePattern } from '../../text/patterns';
import { oneOrMore, text } from './basic';
import { sortOptions } from './comparison';
import type { KeyTraits } from './input';
import { isRecord, option, parseOptions, schemaOf, type Help, type Option } from './option';

export function expression(help: Help, example: string): Option<Expression | undefined> {
  return option(
    {
      help,
      schema: { type: 'string' },
      accepts: 'an expression',
      input: { kind: 'text', read: String, example, listsFields: true },
      mentions: ({ fields }: Expression) => fields.map((field) => ({ field })),
    },
    (raw) => (typeof raw === 'string' ? compileExpression(raw) : undefined),
  );
}

const FIELD_SCHEMAS = [{ type: 'string' }, { type: 'integer', minimum: 1 }];

function readField(raw: unknown): Field | undefined {
  if (typeof raw === 'string') return namedField(raw);
  return typeof raw === 'number' && Number.isSafeInteger(raw) && raw >= 1 ? raw : undefined;
}

export function field(help: Help, traits: KeyTraits = {}): Option<Field | undefined> {
  return option(
    {
      help,
      schema: { anyOf: FIELD_SCHEMAS },
      accepts: 'a field name, a path or a column number from 1',
      input: { kind: 'key', allowsSeveral: false, ...traits },
      mentions: (value: Field) => [{ field: value }],
    },
    readField,
  );
}

/** A regular expression, kept as text so that flags can still be added. */
export function pattern(help: Help): Option<string | undefined> {
  const source = text(help);
  return option(source, (raw, name) => {
    const parsed = source.parse(raw, name);
    if (parsed !== undefined) compilePattern(parsed);
    return parsed;
  });
}

/** One field or several. */
export function fieldList(help: Help): Option<readonly Field[] | undefined> {
  return { ...oneOrMore(field(help)), input: { kind: 'key', allowsSeveral: true } };
}

export function isFieldName(name: unknown): name is string {
  return typeof name === 'string' && name.trim() !== '';
}

/** Whether a value is an array of two or more different names for new fields. */
export function areNewNames(raw: unknown): raw is string[] {
  return Array.isArray(raw) && raw.length > 1 && raw.every(isFieldName) && new Set(raw).size === raw.length;
}

function fieldName(help: Help): Option<string | undefined> {
  return option({ ...text(help), accepts: 'a name that is not blank' }, (raw) => (isFieldName(raw) ? raw : undefined));
}

const selectors = {
  expr: expression('An expression that gives the key.', 'length(name)'),
  field: field('A field name, a path, or a column counted from 1.'),
  pattern: text(['A regular expression.', 'The key is its first capture group, else its match.']),
  name: fieldName('What to call the key where it becomes a field of the result.'),
};

function readKey(raw: unknown, name: string): Key | undefined {
  if (!isRecord(raw)) {
    const found = readField(raw);
    return found === undefined ? undefined : { field: found };
  }
  const { pattern: source, ...rest } = parseOptions({ ...selectors, ...sortOptions }, raw, `a key of ${name}`);
  if (rest.expr && rest.field !== undefined)
    throw new CollateError(`A key of ${name} takes either field or expr, not both.`);
  return { ...rest, pattern: source === undefined ? undefined : compilePattern(source) };
}

export function key(help: Help, traits: KeyTraits = {}): Option<Key | undefined> {
  return option(
    {
      help,
      schema: { anyOf: [...FIELD_SCHEMAS, schemaOf({ ...selectors, ...sortOptions })] },
      accepts: 'a key: a field name, a path, a column number from 1 or an object such as {"pattern": "…"}',
      input: { kind: 'key', allowsSeveral: false, ...traits },
      mentions: (value: Key) => [value.field, ...(value.expr?.fields ?? [])].map((one) => ({ field: one })),
    },
    readKey,
  );
}

export function keys(help: Help, traits: KeyTraits = {}): Option<readonly Key[] | undefined> {
  return { ...oneOrMore(key(help)), input: { kind: 'key', allowsSeveral: true, ...traits } };
}
