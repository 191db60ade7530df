import type { Expectations } from '../../formats/format';
import type { Field } from '../../model/field';
import type { Operation, Step } from '../../operations/definition';
import type { Mention } from '../../operations/options/option';
import type { Intent } from './intent';

function mentionsIn({ operation, options }: Step, isWanted: (name: string) => boolean): Mention[] {
  return Object.entries(operation.options).flatMap(([name, option]) =>
    options[name] !== undefined && options[name] !== null && isWanted(name)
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

export function fieldsNamedBy(step: Step): Field[] {
  return mentionsIn(step, (name) => name !== 'withBy').flatMap(({ field }) => field ?? []);
}

/** Whether a step makes something else of its list, such as counts or another format, rather than revising it. */
export function givesAnswer({ operation }: Step): boolean {
  return operation.opensNewDocument === true && !(operation.revisesList && 'with' in operation.options);
}

/** Steps after one that builds new items are left out, because their keys refer to those new items. */
function mentionsOfSource(steps: readonly Step[]): Mention[] {
  const firstBuilder = steps.findIndex(({ operation }) => operation.reshapes);
  return steps
    .slice(0, firstBuilder < 0 ? steps.length : firstBuilder + 1)
    .flatMap((step) => [...(step.operation.mentions ?? []), ...mentionsIn(step, (name) => name !== 'withBy')]);
}

/** What the steps are for, and what they expect of the document. The arguments are those of `parseRequest`. */
export function demandsOf(steps: readonly Step[], output?: string, next?: Intent): [Intent, Expectations] {
  const operations = steps.map(({ operation }) => operation);
  const mentions = mentionsOfSource(steps);
  const leavesSource = output === undefined ? operations.some((one) => one.opensNewDocument) : output !== 'replace';
  // Union and its kin give the list itself, revised. So do groups that replace it.
  const keepsList = (one: Operation): boolean =>
    one.revisesList ? 'with' in one.options : !!one.gathers && !leavesSource;
  const intent = {
    leavesSource,
    isSearch:
      (next ? next.isSearch : steps.length > 0) &&
      steps.every(({ operation, options }) => operation.isSearch?.(options)),
    makesNewItems: operations.some((one) => one.reshapes === true || one.opensNewDocument),
    takesEveryLine: operations.some((one) => one.reshapes === true || (one.opensNewDocument && !keepsList(one))),
    onlySorts: steps.length > 0 && operations.every((one) => one.mentions?.some(({ sorts }) => sorts)),
    wantsOneList: mentions.some(({ wantsOneList }) => wantsOneList),
  };
  return [intent, { ...gather(mentions), wantsMarkers: intent.isSearch === true && intent.leavesSource }];
}

/**
 * What a step expects of its other lists. Without `withBy`, the names in `by` are only hints, because the other list
 * may be plain ids with no such field.
 */
export function expectationsOfOthers(step: Step): Expectations {
  const own = mentionsIn(step, (name) => name === 'withBy');
  const inherited = mentionsIn(step, (name) => name === 'by').map(({ field, likelyName }) =>
    typeof field === 'object' ? { likelyName: field.name } : { field, likelyName },
  );
  return gather(own.length > 0 ? own : inherited);
}
