// What each option may be, and which options exclude each other.
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';
import { errorFinding, type Finding } from '../finding';
import { readList, type WrittenOption } from './optionSyntax';
import { compilePattern, type KeyPattern, type Re2Pattern } from './patterns';

export type DuplicateRule = 'yes' | 'no' | 'keep_first_comment' | 'merge_comments';

/** A block's options, under the names that they have in a marker. */
export interface BlockOptions {
  // collate: sort

  readonly allow_yaml_lists: true;
  readonly block: boolean;
  readonly by_regex: readonly KeyPattern[];
  readonly case: boolean;
  readonly group: boolean;
  readonly group_end_regex: readonly Re2Pattern[];
  readonly group_prefixes: readonly string[];
  readonly group_start_regex: readonly Re2Pattern[];
  readonly ignore_prefixes: readonly string[];
  readonly newline_separated: number;
  readonly numeric: boolean;
  readonly order: 'asc' | 'desc';
  readonly prefix_order: readonly string[];
  readonly remove_duplicates: DuplicateRule;
  readonly skip_lines: { readonly atStart: number; readonly atEnd: number };
  readonly sticky_comments: boolean;
  readonly sticky_prefixes: readonly string[];
}

type OptionName = keyof BlockOptions;

// collate: sort
const DEFAULTS: BlockOptions = {
  allow_yaml_lists: true,
  block: false,
  by_regex: [],
  case: true,
  group: true,
  group_end_regex: [],
  group_prefixes: [],
  group_start_regex: [],
  ignore_prefixes: [],
  newline_separated: 0,
  numeric: false,
  order: 'asc',
  prefix_order: [],
  remove_duplicates: 'yes',
  skip_lines: { atStart: 0, atEnd: 0 },
  sticky_comments: true,
  sticky_prefixes: [],
};

const MAX_BLANK_LINES = 100;
const SWITCHES = new Map([
  ['yes', true],
  ['true', true],
  ['no', false],
  ['false', false],
]);

function refuse(value: string, expected: string): never {
  throw new CollateError(`This option takes ${expected}, not ${quoted(value)}.`);
}

function readSwitch(value: string, expected = 'yes or no'): boolean {
  return SWITCHES.get(value) ?? refuse(value, expected);
}

function readTexts(value: string): string[] {
  const entries = readList(value);
  if (entries.every(({ mappedTo }) => mappedTo === undefined)) return entries.map(({ text }) => text);
  throw new CollateError('Only by_regex takes entries of the form "a: b". Put the entry in quotes if it is one text.');
}

function readPatterns(value: string): Re2Pattern[] {
  return readTexts(value).map(compilePattern);
}

function readBlankLines(value: string): number {
  if (/^\+?\d+$/.test(value) && Number(value) <= MAX_BLANK_LINES) return Number(value);
  return readSwitch(value, `yes, no or a number from 0 to ${MAX_BLANK_LINES}`) ? 1 : 0;
}

function readDuplicateRule(value: string): DuplicateRule {
  if (value === 'keep_first_comment' || value === 'merge_comments') return value;
  return readSwitch(value, 'yes, no, keep_first_comment or merge_comments') ? 'yes' : 'no';
}

function readSkippedLines(value: string): BlockOptions['skip_lines'] {
  const counts = readTexts(value).map((text) => (/^[-+]?\d+$/.test(text) ? Number(text) : NaN));
  const [first, second = 0] = counts;
  if (counts.length > 2 || !(first * second <= 0))
    refuse(value, 'a number, or a positive and a negative one as in 2,-1');
  return { atStart: Math.max(0, first, second), atEnd: Math.max(0, -first, -second) };
}

// collate: sort
const READERS: { readonly [N in OptionName]: (value: string) => BlockOptions[N] } = {
  // Older markers turn YAML lists on with this. They are always on.
  allow_yaml_lists: (value) => readSwitch(value, 'yes') || refuse(value, 'yes'),
  block: readSwitch,
  by_regex: (value) =>
    readList(value).map(({ text, mappedTo }) => ({ pattern: compilePattern(text), template: mappedTo })),
  case: readSwitch,
  group: readSwitch,
  group_end_regex: readPatterns,
  group_prefixes: readTexts,
  group_start_regex: readPatterns,
  ignore_prefixes: readTexts,
  newline_separated: readBlankLines,
  numeric: readSwitch,
  order: (value) => (value === 'asc' || value === 'desc' ? value : refuse(value, 'asc or desc')),
  prefix_order: readTexts,
  remove_duplicates: readDuplicateRule,
  skip_lines: readSkippedLines,
  sticky_comments: readSwitch,
  sticky_prefixes: readTexts,
};

function isName(name: string): name is OptionName {
  return Object.hasOwn(READERS, name);
}

/** keep-sorted's options have only small letters and `_`, so `URL=x` is a remark. `Numeric=yes` is surely a slip, though. */
function isRemark(name: string): boolean {
  return /[^a-z_]/.test(name) && !isName(name.toLowerCase().replaceAll('-', '_'));
}

function readOption({ name, value }: WrittenOption): Partial<BlockOptions> {
  if (isName(name)) return { [name]: READERS[name](value) };
  if (isRemark(name)) return {};
  const names = Object.keys(READERS).filter((known) => known !== 'allow_yaml_lists');
  throw new CollateError(`keep-sorted has no option ${quoted(name)}. Its options are ${names.join(', ')}.`);
}

/** Why an option cannot be followed together with the others, if it cannot. */
function conflictOf(name: string, options: BlockOptions): string | undefined {
  if (name === 'group_prefixes' && options.group_prefixes.length > 0 && !options.group)
    return 'group_prefixes cannot be used with group=no.';
  if (name === 'group_end_regex' && options.group_end_regex.length > 0 && options.group_start_regex.length > 0)
    return 'group_end_regex cannot be used with group_start_regex.';
  if (name === 'ignore_prefixes' && options.ignore_prefixes.length > 0 && options.by_regex.length > 0)
    return 'ignore_prefixes cannot be used with by_regex. Start the pattern with the prefixes, as in (?:a|b)(.*).';
  return undefined;
}

/** The options are only to be used if there are no errors. Of two with the same name, the last counts. */
export function readOptions(written: readonly WrittenOption[]): { options: BlockOptions; errors: Finding[] } {
  const options = { ...DEFAULTS };
  const errors: Finding[] = [];
  for (const option of written) {
    try {
      Object.assign(options, readOption(option));
    } catch (problem) {
      if (!(problem instanceof CollateError)) throw problem;
      errors.push(errorFinding(option, problem.message));
    }
  }
  for (const option of written) {
    const conflict = conflictOf(option.name, options);
    if (conflict) errors.push(errorFinding(option, conflict));
  }
  return { options, errors };
}
