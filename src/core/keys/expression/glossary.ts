/** A function as the expression prompt offers it. */
export interface FunctionDescription {
  readonly name: string;
  readonly parameters: string;
  readonly summary: string;
}

export const FUNCTION_GLOSSARY: readonly FunctionDescription[] = [
  ['abs', 'number', 'The number without its sign'],
  ['ceil', 'number', 'Rounds up to a whole number'],
  ['contains', 'whole, part', 'Whether a text or an array has the part'],
  ['date', 'text, order?', 'A date, in milliseconds since 1970'],
  ['day', 'date', 'The day of the month'],
  ['days', 'from, to', 'The calendar days from one date to another'],
  ['endsWith', 'text, end', 'Whether the text ends that way'],
  ['field', 'name', 'A field by its name in quotes, or its column number'],
  ['floor', 'number', 'Rounds down to a whole number'],
  ['formatDate', 'date, pattern', 'Writes a date by a pattern such as "yyyy-MM-dd"'],
  ['has', 'name', 'Whether the item has the field in quotes, even as null'],
  ['join', 'array, separator?', 'The elements as one text'],
  ['key', '', 'The name of a member'],
  ['length', 'value', 'The number of characters or elements'],
  ['lower', 'text', 'The text in lower case'],
  ['matches', 'text, pattern, flags?', 'Whether a regular expression matches'],
  ['max', 'a, b, …', 'The largest of the arguments, or of an array'],
  ['min', 'a, b, …', 'The smallest of the arguments, or of an array'],
  ['month', 'date', 'The month, from 1 to 12'],
  ['number', 'text', 'The number in a text, or null'],
  ['previous', 'value', 'The value for the item before this one'],
  ['rank', 'value', 'The place among all items, with 1 for the largest'],
  ['replace', 'text, old, new', 'Replaces every occurrence of a text'],
  ['replacePattern', 'text, pattern, new, flags?', 'Replaces every match; $1 is a group'],
  ['round', 'number, places?', 'Rounds, with halves away from zero'],
  ['running', 'number', 'The sum of the items up to this one'],
  ['slice', 'value, start, end?', 'A part of a text or an array, counted from 0'],
  ['split', 'text, separator', 'The parts of a text, as an array'],
  ['sqrt', 'number', 'The square root'],
  ['startsWith', 'text, start', 'Whether the text starts that way'],
  ['sum', 'a, b, …', 'The sum of the arguments, or of an array'],
  ['total', 'number', 'The sum over all items'],
  ['trim', 'text', 'The text without spaces around it'],
  ['type', 'value', 'One of "null", "boolean", "number", "string", "array" and "object"'],
  ['upper', 'text', 'The text in upper case'],
  ['weekday', 'date', 'The day of the week, from 1 for Monday to 7'],
  ['words', 'text', 'The number of words'],
  ['year', 'date', 'The year'],
].map(([name, parameters, summary]) => ({ name, parameters, summary }));
