// Writes the parts of an expression, so that `parse.ts` reads them back as they were meant.
const PLAIN_NAME = /^(?!(?:true|false|null|this|and|or|in|value|index)$)[\p{L}_][\p{L}\d_]*$/u;

/** As in JSON, except that expressions have no `\b` and no `\f`. */
export function textConstant(text: string): string {
  const codes: Partial<Record<string, string>> = { '\\b': '\\u0008', '\\f': '\\u000c' };
  return JSON.stringify(text).replace(/\\./g, (escape) => codes[escape] ?? escape);
}

/**
 * How an expression reads a field, or the item itself if `field` is left out. A field called `value` or `index` is not
 * written bare, because in an item that lacks it the name would mean something else.
 */
export function fieldReference(field: string | number | undefined): string {
  if (field === undefined) return 'value';
  if (typeof field === 'number') return `field(${field})`;
  return PLAIN_NAME.test(field) ? field : `field(${textConstant(field)})`;
}
