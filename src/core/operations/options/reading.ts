import { formats, labelsOf } from '../../formats';
import { oneOf } from './basic';
import { option } from './option';

const DELIMITERS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['bar', '|'],
]);

/** Options that say how a text is read, whatever the operation. */
export const readingOptions = {
  format: oneOf(['How the text is read.', 'Detected if left out.'], labelsOf(formats)),
  delimiter: option(
    {
      help: ['What separates the cells of a table.', 'Detected if left out.'],
      schema: { type: 'string', examples: [...DELIMITERS.values()] },
      accepts: 'one character other than a quote, or comma, semicolon, tab or bar',
      input: {
        kind: 'choice',
        choices: Array.from(DELIMITERS, ([name, value]) => ({ value, label: name[0].toUpperCase() + name.slice(1) })),
      },
    },
    (raw) => (typeof raw === 'string' ? (DELIMITERS.get(raw) ?? /^[^"\r\n]$/.exec(raw)?.[0]) : undefined),
  ),
  header: option(
    {
      help: ['Whether the table has a header, or the number of the line that it is on.', 'Detected if left out.'],
      schema: { type: ['boolean', 'integer'], minimum: 1 },
      accepts: 'true, false or a line number',
      input: {
        kind: 'choice',
        choices: [
          { value: true, label: 'The first row is a header' },
          { value: false, label: 'There is no header' },
        ],
      },
    },
    (raw) =>
      typeof raw === 'boolean' || (typeof raw === 'number' && Number.isInteger(raw) && raw >= 1) ? raw : undefined,
  ),
};

export function isReadingOption(name: string): boolean {
  return Object.hasOwn(readingOptions, name);
}
