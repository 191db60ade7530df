import { CollateError } from '../../errors';
import { formatById, labelsOf, printableFormats } from '../../formats';
import { named, record, standingFor, stringValue } from '../../model/construct';
import { childrenOf, Kind, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { withTypedCells } from '../../types/typedCells';
import { defineOperation } from '../definition';
import { oneOf, text, yesOrNo } from '../options/basic';
import { asked, required, withDefault } from '../options/option';

/** A member as a record with its name, for formats that have only lists. */
function withName(member: Value): Value {
  const name = ['name', stringValue(member.name ?? '')] as const;
  const spreads = member.kind === Kind.Object && !childrenOf(member).some((child) => child.name === 'name');
  const fields = spreads
    ? childrenOf(member).map((child) => [child.name ?? '', child] as const)
    : [['value', named(undefined, member)] as const];
  return standingFor(member, record([name, ...fields]));
}

export const convert = defineOperation({
  id: 'convert',
  title: 'Convert to JSON, CSV, Markdown, YAML…',
  shortTitle: 'Convert to JSON, CSV, Markdown, YAML',
  family: 'shape',
  help:
    'Writes the same items in another format. In JSON and YAML, a column of cells or lines becomes numbers if each is a valid JSON number or empty, ' +
    "and else text, so one `007` keeps its column text. An object's members get a field `name` in formats that have only lists.",
  resultName: 'converted',
  opensNewDocument: true,
  mentions: [{ wantsOneList: true }],
  options: {
    to: required(oneOf('The format to write.', labelsOf(printableFormats))),
    separator: asked(
      text(['What goes between the items of a `list`, or the cells of `csv`.', 'A comma if left out.']),
      (_, answers) => printableFormats.some(({ id, asksForSeparator }) => asksForSeparator && id === answers.to),
    ),
    escapeFormulas: withDefault(
      yesOrNo([
        "In `csv`, put `'` before text that a spreadsheet would run as a formula.",
        'Cells from a table are never changed.',
      ]),
      true,
    ),
  },
  example: { format: 'csv', text: 'zip,n\n007,1.5', options: { to: 'jsonl' }, result: '{"zip":"007","n":1.5}' },
  summary: ({ after, noun }) => `Converted ${plural(after, noun)}`,
  run(list, options, context) {
    if (options.separator === '') throw new CollateError('The option separator must not be empty.');
    context.writeAs(options);
    const { keepsNames, hasTypes } = formatById(options.to);
    const items = list.isNamed && !keepsNames ? list.map(withName) : list;
    return hasTypes ? withTypedCells(items, context) : items;
  },
});
