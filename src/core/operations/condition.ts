import type { Buckets } from '../algorithms/buckets';
import { CollateError } from '../errors';
import { keyReader, evaluatorFor, searchableText } from '../keys/extract';
import { checkDepth } from '../limits';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { childrenOf, isContainer, Kind, type Value } from '../model/value';
import { compilePattern } from '../text/patterns';
import { containsTest } from '../types/equality';
import { flag, integer, numberOrText } from './options/basic';
import { equalityOptions, sortOptions } from './options/comparison';
import { base } from './options/indexes';
import { expression, key, pattern } from './options/keys';
import { asked, type Asks, type Parsed, type RawOptions } from './options/option';

export function hasCondition(options: RawOptions): boolean {
  return ['where', 'contains', 'pattern'].some((name) => options[name] !== undefined) || options.blank === true;
}

const wantsExpression: Asks = (inspection) => inspection.hasRecords || inspection.hasNumbers;

/** The options that say which items match. All that are given must hold. */
export const conditionOptions = {
  where: asked(
    expression('An expression that is true for the items that match.', 'price > 10 && city == "Oslo"'),
    (inspection, answers) => wantsExpression(inspection, answers) && !hasCondition(answers),
  ),
  contains: asked(
    numberOrText('Text that an item must contain.'),
    (inspection, answers) => !wantsExpression(inspection, answers) && !hasCondition(answers),
  ),
  pattern: pattern('A regular expression that an item must match.'),
  blank: { ...flag('Match blank items.'), mentions: (wantsBlanks: boolean) => [{ wantsBlanks }] },
  by: key(['The part of each item that `contains`, `pattern` and `blank` test.', 'The whole item if left out.']),
  invert: flag('Take the items that do not match instead.'),
  limit: integer(['Stop after this many matches, counted from the top.', 'It applies before `invert`.'], 0),
  base,
  decimal: sortOptions.decimal,
  ...equalityOptions,
};

export type ConditionOptions = Parsed<typeof conditionOptions>;

/** Whether the text of any plain value inside `value` passes the test. The names of fields are not searched. */
function someText(value: Value, passes: (text: string) => boolean, depth = 0): boolean {
  checkDepth(depth);
  if (isContainer(value)) return childrenOf(value).some((child) => someText(child, passes, depth + 1));
  return value.kind !== Kind.Null && passes(value.text);
}

function testsFor(list: List, options: ConditionOptions): ((item: Value, position: number) => boolean)[] {
  const { contains, pattern: source, blank, by, ignoreCase } = options;
  const readKey = by && keyReader(list, by);
  const onSubject =
    (passes: (subject: Value | undefined, name?: string) => boolean) =>
    (item: Value, position: number): boolean =>
      readKey ? passes(readKey(item, position)) : passes(item, item.name);
  const tests = [];
  if (contains !== undefined) {
    const has = containsTest(contains, options);
    tests.push(
      onSubject(
        (subject, name) => (name !== undefined && has(name)) || (subject !== undefined && someText(subject, has)),
      ),
    );
  }
  if (source !== undefined) {
    const regex = compilePattern(source, ignoreCase || options.loose ? 'i' : '');
    const isMatch = (subject: Value): boolean => subject.kind !== Kind.Null && regex.test(searchableText(subject));
    tests.push(
      onSubject(
        (subject, name) => (name !== undefined && regex.test(name)) || (subject !== undefined && isMatch(subject)),
      ),
    );
  }
  if (blank) tests.push(onSubject((subject) => !subject || !someText(subject, (text) => text.trim() !== '')));
  return tests;
}

/** For each position, 1 if the item matches. Functions such as `total` work within `groups`. */
export function findMatches(list: List, options: ConditionOptions, notes: Notes, groups?: Buckets): Uint8Array {
  if (!hasCondition(options))
    throw new CollateError('Say which items match, with where, contains, pattern or blank.', {
      prompted: 'Type what the items must match.',
    });
  const { decimal } = options;
  const where = options.where && evaluatorFor(list, options.where, { base: options.base, groups, decimal }, notes);
  const tests = testsFor(list, options);
  const matches = new Uint8Array(list.length);
  let left = options.limit ?? Infinity;
  for (let position = 0; position < list.length && left > 0; position++) {
    const item = tests.length > 0 ? list.value(position) : undefined;
    if (where?.isTrue(position, item) === false || (item && !tests.every((passes) => passes(item, position)))) continue;
    matches[position] = 1;
    left--;
  }
  // If the search stopped at its limit, the items that can be compared may be among those that it never saw.
  if (left > 0) where?.survey.checkComparable();
  where?.survey.report();
  return options.invert ? matches.map((isMatch) => 1 - isMatch) : matches;
}
