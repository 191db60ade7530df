import type { Expectations } from '../../formats/format';
import type { Step } from '../../operations/definition';
import type { Mention, Option } from '../../operations/options/option';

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
    wantsOneList: mentions.some(({ wantsOneList }) => wantsOneList),
  };
}

/**
 * What the steps expect of the document. Steps after one that builds new items are left out, because their keys refer
 * to those new items.
 */
export function expectationsOf(steps: readonly Step[]): Expectations {
  const firstBuilder = steps.findIndex(({ operation }) => operation.reshapes);
  const expectations = gather(
    steps
      .slice(0, firstBuilder < 0 ? steps.length : firstBuilder + 1)
      .flatMap((step) => [...(step.operation.mentions ?? []), ...mentionsIn(step, (_, name) => name !== 'withBy')]),
  );
  const sorting = steps.filter(({ operation }) => operation.mentions?.some(({ sorts }) => sorts));
  return { ...expectations, onlySorts: steps.length > 0 && sorting.length === steps.length };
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
  return { ...gather(own.length > 0 ? own : inherited), wantsOneList: true };
}
