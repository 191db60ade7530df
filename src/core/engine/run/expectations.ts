import type { Expectations } from '../../formats/format';
import type { Step } from '../../operations/definition';
import type { Mention, Option } from '../../operations/options/option';
import type { Intent } from './intent';

function mentionsIn(
  { operation, options }: Step,
  isWanted: (option: Option<unknown>, name: string) => boolean,
): Mention[] {
  return Object.entries(operation.options).flatMap(([name, option]) =>
    options[name] !== undefined && options[name] !== null && isWanted(option, name)
      ? (option.mentions?.(options[name]) ?? [])
      : [],
  );
}

function gather(mentions: readonly Mention[]): Expectations {
  return {
    fields: mentions.flatMap(({ field }) => field ?? []),
    likelyNames: mentions.flatMap(({ likelyName }) => likelyName ?? []),
    wantsBlanks: mentions.some(({ wantsBlanks }) => wantsBlanks),
  };
}

/** Steps after one that builds new items say nothing about the document, because their keys refer to those new items. */
function stepsOnSource(steps: readonly Step[]): readonly Step[] {
  const firstBuilder = steps.findIndex(({ operation }) => operation.reshapes);
  return firstBuilder < 0 ? steps : steps.slice(0, firstBuilder + 1);
}

/** What the steps expect of the document. */
export function expectationsOf(steps: readonly Step[]): Expectations {
  return gather(stepsOnSource(steps).flatMap((step) => mentionsIn(step, (_, name) => name !== 'withBy')));
}

/** The part of an intent that follows from the operations alone. */
export function intentOf(steps: readonly Step[]): Intent {
  const operations = steps.map(({ operation }) => operation);
  return {
    takesEveryLine: operations.some(
      ({ reshapes, opensNewDocument, revisesList, options }) =>
        reshapes === true || (opensNewDocument && !(revisesList && 'with' in options)),
    ),
    onlySorts: steps.length > 0 && operations.every(({ mentions }) => mentions?.some(({ sorts }) => sorts)),
    wantsOneList: stepsOnSource(steps).some(({ operation }) => operation.mentions?.some((one) => one.wantsOneList)),
  };
}

/**
 * What a step expects of its other lists. Without `withBy`, the names in `by` are only hints, because the other list
 * may be plain ids with no such field.
 */
export function expectationsOfOthers(step: Step): Expectations {
  const own = mentionsIn(step, (_, name) => name === 'withBy');
  const inherited = mentionsIn(step, (_, name) => name === 'by').map(({ field, likelyName }) =>
    typeof field === 'object' ? { likelyName: field.name } : { field, likelyName },
  );
  return gather(own.length > 0 ? own : inherited);
}
