// The option `deep` of the operations on several lists, and the note that points to it.
import { CollateError } from '../../errors';
import type { List } from '../../model/list';
import { effectiveChildrenOf } from '../../model/members';
import type { Value } from '../../model/value';
import { quoted } from '../../text/phrases';
import { areEqual } from '../../types/equality';
import type { StepContext } from '../definition';
import { isKeyed } from '../distinctKeys';
import type { MatchOptions } from '../lists/match';
import { yesOrNo } from '../options/basic';
import { isNestedObject, matchingOptions } from '../options/lists';
import { asked, type Option, type RawOptions } from '../options/option';
import { isBranch } from './walk';

const deep: Option<boolean | undefined> = {
  ...yesOrNo([
    'Match the members of two objects by name at every depth.',
    'Arrays are single values. A member that is an object in only one list stays as it is.',
  ]),
  input: {
    kind: 'choice',
    choices: [
      { value: true, label: 'At every depth' },
      { value: false, label: 'Only at the top level' },
    ],
  },
  asks: (inspection) =>
    isNestedObject(inspection) && inspection.other !== undefined && isNestedObject(inspection.other),
};

/** Makes a command pass over an option that has no meaning once `deep` is chosen. */
export function askedUnlessDeep<T>(base: Option<T>): Option<T> {
  return asked(base, (inspection, answers) => answers.deep !== true && base.asks?.(inspection, answers) !== false);
}

const { with: others, by, withBy, ...equality } = matchingOptions;

/** As `matchingOptions`, for an operation that can also match two trees. Prompts ask in this order. */
export const treeMatchingOptions = {
  with: others,
  deep,
  by: askedUnlessDeep(by),
  withBy: askedUnlessDeep(withBy),
  ...equality,
};

/** Refuses the options that `deep` would ignore. `own` has those of one operation, undefined where they were left out. */
export function checkDeepOptions(options: MatchOptions, own: RawOptions = {}): void {
  const given = Object.entries({ by: options.by, withBy: options.withBy, ...own });
  const name = given.find(([, value]) => value !== undefined)?.[0];
  if (name !== undefined)
    throw new CollateError(`The option deep matches members by their names, so it cannot be used with ${name}.`);
}

/** What an operation looks at, apart from which names there are. */
type Aspect = 'names' | 'order' | 'values';

/** It does not recurse, because without `deep` no depth is too great. */
function differWithin(first: Value, second: Value, aspect: Aspect, options: MatchOptions): boolean {
  const waiting = [[first, second]];
  for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
    const [members, others] = pair.map((object) => effectiveChildrenOf(object));
    if (members.length !== others.length) return true;
    const byName = new Map(others.map((other) => [other.name, other]));
    for (const [at, member] of members.entries()) {
      const partner = byName.get(member.name);
      if (!partner || isBranch(member) !== isBranch(partner) || (aspect === 'order' && partner !== others[at]))
        return true;
      if (isBranch(member)) waiting.push([member, partner]);
      else if (aspect === 'values' && !areEqual(member, partner, options)) return true;
    }
  }
  return false;
}

/** Says so if two objects were matched only at their top level, and differ below it. */
export function noteNestedDifference(list: List, aspect: Aspect, options: MatchOptions, context: StepContext): void {
  if (!list.isNamed || context.skipsAdvice || isKeyed(options.by) || options.withBy) return;
  const branches = new Map(list.values().flatMap((member) => (isBranch(member) ? [[member.name, member]] : [])));
  const differs = (partner: Value): boolean => {
    const member = branches.get(partner.name);
    return member !== undefined && isBranch(partner) && differWithin(member, partner, aspect, options);
  };
  for (const other of branches.size > 0 ? context.others : []) {
    const name = other.isNamed ? other.values().find(differs)?.name : undefined;
    if (name === undefined) continue;
    const fact = `Only the top level was matched, but the members within ${quoted(name)} differ`;
    return context.note(`${fact}; set deep to true to match them too`, fact);
  }
}
