import { monthNames, parseDate } from '../keys/dates';
import { searchableText } from '../keys/extract';
import { findFields, hasRecords, samplePositions } from '../keys/fields';
import { parseNumber } from '../keys/numbers';
import { DEFAULT_LOCALE } from '../keys/orders/order';
import { sizeOf } from '../model/collection';
import type { List } from '../model/list';
import { Kind, type Value } from '../model/value';
import type { Facts, ListFacts } from '../operations/facts';
import { matchingOptions } from '../operations/options/lists';
import { excerpt, plural } from '../text/phrases';
import { evaluate } from './evaluate';
import { isList, listsWithin, readOther } from './others';
import { parseRequest, type Request } from './request';

/** The step that is about to be asked for. */
export interface NextStep {
  readonly takesLists: boolean;
  /** Its option `with`, if that has been answered. */
  readonly with?: unknown;
}

function typeOf({ kind, text }: Value, months: ReadonlyMap<string, number>): string {
  if (kind !== Kind.Text && kind !== Kind.String) return Kind[kind].toLowerCase();
  if (kind === Kind.Text && (parseNumber(text) ?? parseNumber(text, 'comma'))) return 'number';
  const isDate = (['dmy', 'mdy'] as const).some((order) => parseDate(text, { order, months, isLenient: false }));
  return isDate ? 'date' : 'text';
}

function factsOf(list: List): ListFacts {
  const months = monthNames(DEFAULT_LOCALE);
  const fields = findFields(list).map(({ key, sample }) => ({
    key,
    type: typeOf(sample, months),
    sample: excerpt(searchableText(sample)),
  }));
  return { fields, hasRecords: hasRecords(list), isNamed: list.isNamed };
}

/** Describes the list that the request's steps leave, for the prompts of the next step. */
export function inspect(request: Request, next: NextStep): Facts {
  const given = matchingOptions.with.parse(next.with, 'with');
  const { results } = evaluate(parseRequest(request), next.takesLists && !given);
  const { list, target } = results[0];
  const { description, noun } = target.collection;
  const count = results.reduce((total, result) => total + sizeOf(result.target), 0);

  const holdsLists =
    results.length === 1 && list.length > 0 && samplePositions(list.length).every((at) => isList(list.value(at)));
  let lists = [list];
  if (given) lists = [list, readOther(given[0])];
  else if (next.takesLists) lists = holdsLists ? listsWithin(list) : results.map((result) => result.list);
  const other = lists.at(1);
  return {
    ...factsOf(lists[0]),
    description: `${description}, ${plural(count, noun)}${results.length > 1 ? ` in ${results.length} selections` : ''}`,
    noun,
    holdsLists,
    selections: results.length,
    other: other && factsOf(other),
  };
}
