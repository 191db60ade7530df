import type { Document } from '../../formats/format';
import type { ListDescription } from '../inspection';
import { oneOrMore, text } from './basic';
import { equalityOptions } from './comparison';
import { keys } from './keys';
import {
  asked,
  askedForRecords,
  isRecord,
  option,
  parseOptions,
  required,
  schemaOf,
  type Help,
  type Option,
} from './option';
import { textOptions } from './reading';

/** The text of another list. `uri` is used only to lead the user to an error or to an item's origin. */
export interface OtherDocument extends Document {
  readonly uri?: string;
}

const hints = {
  fileName: text('A file name, from which the format is detected.'),
  languageId: text('A language, from which the format is detected.'),
  ...textOptions,
};

const clipboard = option(
  {
    help: 'Take the list from the clipboard.',
    schema: { const: true },
    accepts: 'true',
    input: { kind: 'choice', choices: [{ value: true, label: 'Yes' }] },
  },
  (raw) => (raw === true ? raw : undefined),
);

/**
 * The three ways in which a user may give a list. The editor reads files and the clipboard, and hands the core their
 * text.
 */
export const listSources = {
  text: { text: required(text('The text that holds the list.')), ...hints },
  file: { file: required(text('A path, absolute or from the workspace folder.')), ...hints },
  clipboard: { clipboard: required(clipboard), ...hints },
};

const documentOptions = { ...listSources.text, uri: text('Where the text came from.') };

export function otherLists(help: Help): Option<readonly OtherDocument[] | undefined> {
  const one = option(
    {
      help,
      schema: { anyOf: Object.values(listSources).map(schemaOf) },
      accepts: 'a list: {"text": "…"}, or in the editor {"file": "…"} or {"clipboard": true}',
      input: { kind: 'lists' },
    },
    (raw, name) => (isRecord(raw) ? parseOptions(documentOptions, raw, name) : undefined),
  );
  return asked(oneOrMore(one), (inspection) => !inspection.isListOfLists);
}

/** Whether a list is an object with further objects in it. The members of those are its fields. */
export function isNestedObject({ isNamed, fields }: ListDescription): boolean {
  return isNamed && fields.some(({ key }) => typeof key === 'string');
}

/** The options of an operation that matches the items of several lists. */
export const matchingOptions = {
  with: otherLists(['The other lists.', 'If left out: the other selections, or the elements of an array of arrays.']),
  by: askedForRecords(keys(['What to match by.', 'The whole item if left out.'])),
  withBy: asked(
    keys(
      [
        'What to match it with in the other list.',
        'If left out, it is the same as `by`, or the whole item if that list has no fields.',
      ],
      {
        isOfOther: true,
      },
    ),
    (inspection, answers) =>
      inspection.other?.hasRecords === true && (answers.by !== undefined || !inspection.hasRecords),
  ),
  ...equalityOptions,
};
