import { CollateError } from '../../errors';
import type { Field } from '../../model/field';
import { excerpt, listed, quoted } from '../../text/phrases';
import type { Inspection } from '../inspection';
import type { OptionInput } from './input';

/** Options as the user wrote them. */
export type RawOptions = Readonly<Record<string, unknown>>;
export type JsonSchema = Readonly<Record<string, unknown>>;

/** Whether a command that was given no arguments asks for an option, knowing the answers so far. */
export type Asks = (inspection: Inspection, answers: RawOptions) => boolean;

/**
 * A hint from a step to the reader of the text. For example, `by: "price"` mentions a field, which suggests that plain
 * text is a table with a header.
 */
export interface Mention {
  readonly sorts?: boolean;
  readonly wantsOneList?: boolean;
  readonly field?: Field;
  /** A name that may be a column's. */
  readonly likelyName?: string;
  readonly wantsBlanks?: boolean;
}

/** One sentence that says what an option is, or that sentence followed by details. */
export type Help = string | readonly [summary: string, details: string];

export interface Option<T> {
  /** The one sentence that says what the option is. A list of choices has room for no more. */
  readonly summary: string;
  /** The summary and any details, as the reference shows them. */
  readonly help: string;
  readonly schema: JsonSchema;
  /** The accepted values, in words. */
  readonly accepts: string;
  readonly input: OptionInput;
  /** The value that applies when the option is left out, as the user would write it. */
  readonly fallback?: unknown;
  readonly isRequired?: boolean;
  readonly asks?: Asks;
  /** The option is a condition, which a prompt may build from a field and its values. */
  readonly offersValues?: boolean;
  mentions?(value: NonNullable<T>): readonly Mention[];
  /** Checks and converts what the user wrote. `raw` is undefined if the option was left out. */
  parse(raw: unknown, name: string): T;
}

export type Options = Readonly<Record<string, Option<unknown>>>;
export type Parsed<O extends Options> = { readonly [Name in keyof O]: O[Name] extends Option<infer T> ? T : never };

export function isRecord(raw: unknown): raw is RawOptions {
  return typeof raw === 'object' && raw !== null && !Array.isArray(raw);
}

export function invalidOption(name: string, accepts: string, raw: unknown): CollateError {
  const shown =
    typeof raw === 'number' || typeof raw === 'bigint' ? String(raw) : (JSON.stringify(raw) as string | undefined);
  const demand = `must be ${accepts}, not ${excerpt(shown ?? typeof raw)}.`;
  return new CollateError(`The option ${name} ${demand}`, { prompted: `The answer ${demand}` });
}

/** Defines an option that may be left out. `read` returns undefined for a value that it does not accept. */
export function option<T>(
  description: Omit<Option<T>, 'parse' | 'summary' | 'help'> & { readonly help: Help; readonly summary?: string },
  read: (raw: unknown, name: string) => T | undefined,
): Option<T | undefined> {
  const sentences = [description.help].flat();
  return {
    ...description,
    summary: description.summary ?? sentences[0],
    help: sentences.join(' '),
    parse(raw, name) {
      if (raw === undefined) return undefined;
      const value = read(raw, name);
      if (value === undefined) throw invalidOption(name, description.accepts, raw);
      return value;
    },
  };
}

export function withDefault<T>(base: Option<T | undefined>, fallback: unknown): Option<T> {
  return { ...base, fallback, parse: (raw, name) => base.parse(raw === undefined ? fallback : raw, name) as T };
}

export function required<T>(base: Option<T | undefined>): Option<T> {
  return {
    asks: () => true,
    ...base,
    isRequired: true,
    parse(raw, name) {
      const value = base.parse(raw, name);
      if (value === undefined)
        throw new CollateError(`The option ${name} is missing. ${base.help}`, { prompted: 'This needs an answer.' });
      return value;
    },
  };
}

export function asked<T>(base: Option<T>, asks: Asks = () => true): Option<T> {
  return { ...base, asks };
}

/** Makes a command ask for the option only if the items are records, since plain values need no key. */
export function askedForRecords<T>(base: Option<T>): Option<T> {
  return asked(base, (inspection) => inspection.hasRecords);
}

/** Checks a set of options. One that `owner` does not have is an error. */
export function parseOptions<O extends Options>(options: O, raw: RawOptions, owner: string): Parsed<O> {
  const names = Object.keys(options);
  const unknown = Object.keys(raw).find((name) => !names.includes(name) && raw[name] !== undefined);
  if (unknown !== undefined) {
    const known = names.length > 0 ? `Its options are: ${listed(names)}.` : 'It takes no options.';
    throw new CollateError(`Unknown option ${quoted(unknown)} for ${owner}. ${known}`);
  }
  return Object.fromEntries(names.map((name) => [name, options[name].parse(raw[name], name)])) as Parsed<O>;
}

export function schemaOf(options: Options): JsonSchema {
  const entries = Object.entries(options);
  const needed = entries.filter(([, { isRequired }]) => isRequired).map(([name]) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(
      entries.map(([name, { schema, help, fallback }]) => [name, { ...schema, description: help, default: fallback }]),
    ),
    required: needed.length > 0 ? needed : undefined,
    additionalProperties: false,
  };
}
