import { stringify } from 'yaml';
import { scalarJson } from '../../model/jsonText';
import { isNonFinite, Kind, type Value } from '../../model/value';
import { readsAsNumber } from '../../text/characters';

/** Characters that JSON leaves bare, but that YAML forbids, or that 1.1 takes for line breaks. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

function escaped(json: string): string {
  return json.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Quoted wherever YAML 1.1 would read something else, such as `no`, since many tools still do. */
export function serializeString(text: string): string {
  const isPlain =
    !/[\t\r\n]|^(?:<<|=)$/.test(text) &&
    escaped(text) === text &&
    (['1.2', '1.1'] as const).every((version) => stringify(text, { version, lineWidth: 0 }) === `${text}\n`);
  return isPlain ? text : escaped(JSON.stringify(text));
}

function serializeNonFinite({ text }: Value): string {
  return text.replace('NaN', '.nan').replace('Infinity', '.inf');
}

export function serializeScalar(value: Value): string {
  const { kind, text, tag } = value;
  if (isNonFinite(value)) return serializeNonFinite(value);
  const isBare = kind <= Kind.Number || tag !== undefined || (kind === Kind.Text && readsAsNumber(text));
  return isBare ? text : serializeString(text);
}

/** Between brackets, where a bare text would end at a comma. */
export function serializeFlowScalar(value: Value): string {
  if (isNonFinite(value)) return serializeNonFinite(value);
  return value.tag === undefined ? escaped(scalarJson(value)) : value.text;
}

export function serializeFlowName(name: string): string {
  return /[,[\]{}:]/.test(name) ? escaped(JSON.stringify(name)) : serializeString(name);
}

/** Writes a key that replaces the key `old`, in the same kind of quotes. */
export function rewriteKey(old: string, name: string): string {
  const double = escaped(JSON.stringify(name));
  if (old.startsWith("'") && double === `"${name}"`) return `'${name.replaceAll("'", "''")}'`;
  return /^["']/.test(old) ? double : serializeString(name);
}
