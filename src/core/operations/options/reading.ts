import { formats, labelsOf } from '../../formats';
import type { Items } from '../../formats/format';
import { parseJsonPath } from '../../keys/jsonPath';
import { compilePattern } from '../../text/patterns';
import { integer, oneOf, yesOrNo } from './basic';
import { isRecord, option } from './option';

const DELIMITERS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['bar', '|'],
]);

const ITEM_LABELS = {
  line: 'Each line',
  indented: 'A line with the lines indented below it',
  paragraph: 'Each paragraph',
  word: 'Each word',
} as const;
const ITEM_NAMES = Object.keys(ITEM_LABELS) as (keyof typeof ITEM_LABELS)[];

function readItems(raw: unknown): Items | undefined {
  if (!isRecord(raw)) return ITEM_NAMES.find((name) => name === raw);
  const { start, ...others } = raw;
  if (typeof start !== 'string' || start === '' || Object.keys(others).length > 0) return undefined;
  // A pattern that is not valid throws here, while a prompt can still show why.
  compilePattern(start);
  return { start };
}

const items = option(
  {
    help: [
      'What one item of the text is.',
      'It makes any file plain text. With `{"start": "regex"}`, an item reaches from one matching line to the next.',
    ],
    schema: {
      anyOf: [
        { enum: ITEM_NAMES, enumDescriptions: Object.values(ITEM_LABELS) },
        {
          type: 'object',
          properties: {
            start: { type: 'string', minLength: 1, description: 'A regular expression for the first line of an item.' },
          },
          required: ['start'],
          additionalProperties: false,
        },
      ],
    },
    accepts: `one of ${ITEM_NAMES.join(', ')}, or {"start": "regex"}`,
    input: {
      kind: 'choice',
      choices: ITEM_NAMES.map((value) => ({ value, label: ITEM_LABELS[value] })),
      typed: {
        label: 'From one line that matches a pattern to the next…',
        prompt: 'A regular expression for the first line of an item.',
        example: String.raw`^\d\d:\d\d`,
        read: (start) => ({ start }),
      },
    },
  },
  readItems,
);

const path = option(
  {
    help: [
      'Where the lists are in JSON, JSON Lines, YAML or TOML.',
      'A JSONPath such as `data.orders` or `orders[*].items`. It overrules the cursor.',
    ],
    schema: { type: 'string', minLength: 1 },
    accepts: 'a JSONPath such as data.orders',
    input: { kind: 'text', read: String, example: 'orders[*].items' },
  },
  (raw) => {
    if (typeof raw !== 'string' || raw === '') return undefined;
    // A path that is not valid throws here, while a prompt can still show why.
    parseJsonPath(raw);
    return raw;
  },
);

/** Options that say how a text is read, whatever the operation. */
export const textOptions = {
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
  quoting: oneOf(['How the cells of a table are quoted.', 'Detected if left out, but never as `backslash`.'], {
    double: 'A quote within quotes is doubled',
    backslash: 'A quote follows a backslash',
    none: 'Quotes are plain text',
  }),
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
  items,
  path,
  eachGroup: yesOrNo([
    'Work on each group between blank lines alone.',
    'A comment that heads a group stays at its head.',
  ]),
};

/** Those options, the ones that say what a cursor in the text means, and whether the rest of the text is wanted. */
export const readingOptions = {
  ...textOptions,
  enclosing: integer(
    ['Which of the lists around the cursor is meant.', 'The innermost is 1. The likely one is taken if left out.'],
    1,
  ),
  objectMembers: yesOrNo([
    'Whether the steps may work on the members of an object.',
    'With `false` that is an error, so steps for a list within an object never change the object instead.',
  ]),
  extract: yesOrNo(['Give only the items, as one list.', 'The text around them is left out.']),
};

export function isReadingOption(name: string): boolean {
  return Object.hasOwn(readingOptions, name);
}
