import { CollateError } from '../../errors';
import { formatById, labelsOf, printableFormats } from '../../formats';
import { named, record, rowOf, standingFor, stringValue } from '../../model/construct';
import { cellsUnder, fieldNamesOf } from '../../model/fieldNames';
import { flatText } from '../../model/jsonText';
import type { List } from '../../model/list';
import { effectiveChildrenOf, isJsonMember, repeatedNameNote } from '../../model/members';
import type { Notes } from '../../model/notes';
import { childrenOf, Kind, NULL, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { withTypedCells } from '../../types/typedCells';
import { defineOperation } from '../definition';
import { choice, flag, oneOf, text, yesOrNo } from '../options/basic';
import { DECIMAL_LABELS } from '../options/comparison';
import { asked, required, withDefault, type Asks } from '../options/option';
import { withColumnsAsPaths, withPathsAsColumns } from './nestedFields';

/** A member as a record with its name, for formats that have only lists. */
function withName(member: Value): Value {
  const name = ['name', stringValue(member.name ?? '')] as const;
  const spreads = member.kind === Kind.Object && !childrenOf(member).some((child) => child.name === 'name');
  const fields = spreads
    ? effectiveChildrenOf(member).map((child) => [child.name ?? '', child] as const)
    : [['value', named(undefined, member)] as const];
  return standingFor(member, record([name, ...fields]));
}

/** The members of a JSON object without those that a later one overrides, which other formats would take or reject. */
function withLastOfEachName(list: List, { note }: Notes): List {
  if (list.length === 0 || !isJsonMember(list.value(0))) return list;
  const positions = new Map<string, number>();
  for (let position = 0; position < list.length; position++) {
    const { name = '', label } = list.value(position);
    if (label && positions.has(name)) note(repeatedNameNote(name, label.source, label.start));
    positions.set(name, position);
  }
  return positions.size === list.length ? list : list.pick([...positions.values()]);
}

/** SQL goes by position, so every record gets the same fields in the same order. */
function asSqlValues(list: List, { note }: Notes): List {
  const columns = fieldNamesOf(list);
  const cellsOf = cellsUnder(columns);
  return list.mapAnew((item) => {
    const cells = columns.length > 0 ? cellsOf(item) : [item];
    if (cells.some((cell) => flatText(cell).includes('\\')))
      note('A value has a backslash, which standard SQL takes as it is but MySQL reads as an escape');
    if (columns.length === 0) return item;
    const padded = Array.from({ length: Math.max(cells.length, columns.length) }, (_, at) => cells.at(at) ?? NULL);
    return standingFor(item, rowOf(padded, { isNamed: false }));
  });
}

/** Nested fields matter if they go to a format without nesting, and columns named by paths if they go to one with it. */
const mayBeNested: Asks = ({ fields }, answers) => {
  const target = printableFormats.find(({ id }) => id === answers.to);
  const hasPaths = fields.some(({ key }) => typeof key === 'string' && /\w\.\w|\[\d+\]/.test(key));
  const isNested = fields.some(({ type }) => type === 'object' || type === 'array');
  return target?.hasTypes ? hasPaths && !isNested : isNested && target?.canNestLists === false;
};

export const convert = defineOperation({
  id: 'convert',
  title: 'Convert to JSON, CSV, Markdown, YAML…',
  family: 'shape',
  help:
    'Writes the same items in another format. In JSON and YAML, a column of cells or lines becomes numbers if each is a valid JSON number or empty, ' +
    "and else text, so one `007` keeps its column text. An object's members get a field `name` in formats that have only lists.",
  resultName: 'converted',
  opensNewDocument: true,
  revisesList: true,
  mentions: [{ wantsOneList: true }],
  options: {
    to: required(oneOf('The format to write.', labelsOf(printableFormats))),
    separator: asked(
      text(['What goes between the items of a `list`, or the cells of `csv`.', 'A comma if left out.']),
      (_, answers) => printableFormats.some(({ id, asksForSeparator }) => asksForSeparator && id === answers.to),
    ),
    quote: asked(
      choice(
        ['How the items of a `list` are quoted.', 'In `sql`, numbers and `NULL` are bare, and a record is a tuple.'],
        {
          auto: 'Only where needed',
          none: 'Never',
          single: "In 'single' quotes",
          double: 'In "double" quotes',
          sql: 'As SQL values',
        },
      ),
      (_, answers) => answers.to === 'list',
    ),
    nested: asked(
      flag([
        'Turn nested fields into columns such as `user.name`, or such columns into nested fields.',
        'JSON and YAML get the nested fields, and other formats the columns.',
      ]),
      mayBeNested,
    ),
    decimal: oneOf(
      [
        'The decimal mark of the cells that become numbers in JSON, YAML or SQL.',
        'If left out, only cells that are valid JSON numbers do.',
      ],
      DECIMAL_LABELS,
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
    if (options.quote !== 'auto' && options.to !== 'list')
      throw new CollateError('The option quote applies only with to set to list.');
    context.writeAs(options);
    context.present({ showsText: true });
    const { keepsNames, hasTypes } = formatById(options.to);
    const effective = list.isNamed ? withLastOfEachName(list, context) : list;
    const items = list.isNamed && !keepsNames ? effective.mapAnew(withName) : effective;
    const needsTypes = hasTypes || options.quote === 'sql';
    if (options.decimal && !needsTypes)
      throw new CollateError('The option decimal applies only where cells become numbers: in JSON, YAML or SQL.');
    const hint = list.source.decimalHint;
    const mark = options.decimal ?? (hint?.isNamed ? hint.mark : hint && 'unsure');
    const typed = needsTypes ? withTypedCells(items, context, mark) : items;
    if (options.quote === 'sql') return asSqlValues(options.nested ? withPathsAsColumns(typed) : typed, context);
    if (!options.nested) return typed;
    return hasTypes ? withColumnsAsPaths(typed) : withPathsAsColumns(typed);
  },
});
