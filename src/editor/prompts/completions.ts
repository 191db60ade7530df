import { FUNCTION_GLOSSARY, type FieldDescription } from '../../core/catalogue';

/** A way to finish the last word of an expression. */
export interface Completion {
  readonly kind: 'field' | 'function';
  readonly label: string;
  readonly description: string;
  /** The whole expression once the completion is accepted. */
  readonly text: string;
}

const MOST_COMPLETIONS = 7;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const PLAIN_PATH =
  /^(?!(?:true|false|null|this|and|or|in)(?:[.[]|$))[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*|\[\*\])*$/u;
/** The path that is being typed. It may stop within a wildcard, as `items[*` does. */
const LAST_PATH = /(?<![\p{L}\d_.])(?:[\p{L}\d_.]|(?<=[\p{L}\d_])\[\*(?:\]|$))*$/u;

const ITEM_NAMES = [
  { key: 'value', description: 'The whole item' },
  { key: 'index', description: 'The place of the item in the list' },
];

/** How a field is written in an expression. */
export function fieldSpelling(key: FieldDescription['key']): string {
  return typeof key === 'string' && PLAIN_PATH.test(key) ? key : `field(${JSON.stringify(key)})`;
}

function begins(name: string, word: string): boolean {
  return name.toLowerCase().startsWith(word.toLowerCase());
}

/** The fields and functions that the last word may be the start of. Where a value is due, the fields are offered. */
export function completionsFor(typed: string, fields: readonly FieldDescription[]): Completion[] {
  const isInString = /["']/.test(typed.replace(STRING, ''));
  const path = LAST_PATH.exec(typed)?.[0] ?? '';
  const before = typed.slice(0, typed.length - path.length);
  const isValueDue = /(?:^|[-+*/%<>=!&|?:,([]|\b(?:and|or|in)\s)\s*$/.test(before);
  const isMethod = path.includes('.');
  if (isInString || /^\d/.test(path) || !(isValueDue || isMethod)) return [];

  const own = fields.map(({ key, type, sample }) => ({ key, description: `${type} · ${sample}` }));
  const names = [...own, ...ITEM_NAMES.filter(({ key }) => !own.some((field) => field.key === key))]
    .filter(({ key }) => begins(String(key), path) || begins(fieldSpelling(key), path))
    .map(({ key, description }): Completion => {
      const label = fieldSpelling(key);
      return { kind: 'field', label, description, text: before + label };
    });
  const word = path.slice(path.lastIndexOf('.') + 1);
  const functions = FUNCTION_GLOSSARY.filter(({ name }) => word !== '' && begins(name, word)).map(
    ({ name, parameters, summary }): Completion => ({
      kind: 'function',
      label: `${name}(${parameters})`,
      description: summary,
      text: `${typed.slice(0, -word.length)}${name}(`,
    }),
  );
  return [...names, ...functions].filter(({ text }) => text !== typed).slice(0, MOST_COMPLETIONS);
}
