// Turns the text of an argument into the value of an option. The option's schema decides how, and the core checks it.
import { CollateError } from '../core';
import { isRecord, quoted, type JsonSchema, type Option } from '../core/catalogue';

/** These options often hold a tab or a line break, which is hard to type in a shell. */
const TAKES_ESCAPES = new Set(['separator', 'delimiter']);
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };

function alternativesOf(schema: JsonSchema): JsonSchema[] {
  return Array.isArray(schema.anyOf) ? (schema.anyOf as JsonSchema[]).flatMap(alternativesOf) : [schema];
}

function alternativeFor(type: string, schema: JsonSchema): JsonSchema | undefined {
  return alternativesOf(schema).find((one) => [one.type].flat().includes(type));
}

function allows(type: string, schema: JsonSchema): boolean {
  return alternativeFor(type, schema) !== undefined;
}

/** Whether the option is an object that pairs any names with values, and so can be given as `name=value`. */
function isMapping(schema: JsonSchema): boolean {
  return isRecord(schema.additionalProperties);
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The JSON of an argument that can be nothing else. */
export function parseJsonArgument(text: string, flag: string): unknown {
  try {
    return JSON.parse(text);
  } catch (problem) {
    throw new CollateError(`The value of ${flag} is not valid JSON. ${(problem as Error).message}.`);
  }
}

function readOne(text: string, schema: JsonSchema, flag: string): unknown {
  if (Object.keys(schema).length === 0) {
    // A number with more digits than JavaScript keeps would turn into another number.
    const json = /^-?[\d.]{17,}$/.test(text) ? undefined : jsonIn(text);
    return json === undefined ? text : json;
  }
  if (allows('boolean', schema) && !allows('string', schema) && /^(?:true|false)$/.test(text)) return text === 'true';
  // Where a name is allowed too, `007` is a name.
  const wholeNumber = allows('string', schema) ? /^(?:0|[1-9]\d*)$/ : /^[+-]?\d+$/;
  if (allows('integer', schema) && wholeNumber.test(text)) return Number(text);
  return allows('object', schema) && text.startsWith('{') ? parseJsonArgument(text, flag) : text;
}

/** The elements in one argument: a JSON array, values with commas between them, or one value. */
function readElements(text: string, { input }: Option<unknown>, element: JsonSchema, flag: string): unknown[] {
  const json = jsonIn(text);
  const isKey = input.kind === 'key';
  // For a key, `[0]` is a path, and "Last, first" is the name of one field.
  const isPath = isKey && Array.isArray(json) && json.length === 1 && typeof json[0] === 'number';
  if (Array.isArray(json) && !isPath) return json;
  const isOneValue = text.startsWith('{') || (isKey && /, |\[["']/.test(text)) || !text.includes(',');
  const parts = isOneValue ? [text] : text.split(',').map((part) => part.trim());
  return parts.map((part) => readOne(part, element, flag));
}

function readPairs(text: string, schema: JsonSchema, flag: string): [string, unknown][] {
  if (text.startsWith('{')) return Object.entries(parseJsonArgument(text, flag) as object);
  const at = text.indexOf('=');
  if (at < 0) throw new CollateError(`${flag} takes name=value or a JSON object, not ${quoted(text)}.`);
  return [[text.slice(0, at), readOne(text.slice(at + 1), schema.additionalProperties as JsonSchema, flag)]];
}

function readList(text: string): unknown {
  const json = jsonIn(text);
  return isRecord(json) ? json : { file: text };
}

/** Whether the option means "true" when it is given without a value. */
export function isSwitch({ schema }: Option<unknown>): boolean {
  return allows('boolean', schema);
}

/** Whether the word that follows a switch can be its value. */
export function isValueOfSwitch(word: string, { schema }: Option<unknown>): boolean {
  return /^(?:true|false)$/.test(word) || (allows('integer', schema) && /^\d+$/.test(word));
}

export function mayRepeat({ schema }: Option<unknown>): boolean {
  return allows('array', schema) || isMapping(schema);
}

/** What the help calls the option's value. */
export function placeholderOf({ schema, input }: Option<unknown>): string {
  if (input.kind === 'lists') return 'file';
  if (input.kind === 'key') return 'key';
  if (isMapping(schema)) return 'name=value';
  if (input.kind === 'clusters') return 'json';
  if (allows('array', schema)) return 'a,b';
  return schema.type === 'integer' ? 'number' : 'value';
}

/** The value of an option, from the argument of each time that it was given. */
export function readOption(name: string, option: Option<unknown>, texts: readonly string[], flag: string): unknown {
  const { schema, input } = option;
  if (input.kind === 'lists') return texts.map(readList);
  if (isMapping(schema)) return Object.fromEntries(texts.flatMap((text) => readPairs(text, schema, flag)));
  const array = alternativeFor('array', schema);
  if (array) {
    const elements = texts.flatMap((text) => readElements(text, option, (array.items ?? {}) as JsonSchema, flag));
    return elements.length === 1 && schema !== array ? elements[0] : elements;
  }
  if (texts.length > 1) throw new CollateError(`${flag} can be given only once.`);
  const [text] = texts;
  return TAKES_ESCAPES.has(name)
    ? text.replace(/\\([tnr\\])/g, (_, letter: string) => ESCAPES[letter])
    : readOne(text, schema, flag);
}
