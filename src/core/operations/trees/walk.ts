// The one walk behind `deep`: it pairs the members of two objects by name, at every depth. Arrays are leaves.
import { CollateError } from '../../errors';
import { formatPath } from '../../keys/path';
import { checkDepth } from '../../limits';
import { edited } from '../../model/construct';
import { List } from '../../model/list';
import { isJsonMember } from '../../model/members';
import type { Notes } from '../../model/notes';
import { childrenOf, isContainer, isSpreadMember, Kind, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { isStrict, loosen, type EqualityOptions } from '../../types/equality';

export function isBranch(value: Value): boolean {
  return value.kind === Kind.Object && !value.isRow;
}

/** A spread, or YAML's `<<`. It stands for members whose names the walk does not see. */
export function isInclusion(member: Value): boolean {
  return isSpreadMember(member) || (member.name === '<<' && isContainer(member));
}

/** What is left of one object's members. `rows` has the former index of each, or -1 for a new one. */
export interface Members {
  readonly rows: number[];
  readonly values: Value[];
}

/** Two objects at the same path, after the members of the first have been walked. */
export interface ObjectPair {
  /** The two objects. At the root there are only their members. */
  readonly object?: Value;
  readonly otherObject?: Value;
  readonly others: readonly Value[];
  /** For each former member, the index of its partner in `others`, or -1. */
  readonly partners: Int32Array;
  /** The members of the other object that have no partner. */
  readonly unmatched: () => Value[];
}

/** The members of the first list from the root down to the one at hand. The walk reuses the array. */
export type Trail = readonly Value[];

/** What an operation does with each member of the first list. A member stays if its case is left out, and goes if that gives nothing. */
export interface TreeRules {
  /** The other object lacks the name. */
  readonly alone?: (member: Value, trail: Trail) => Value | undefined;
  /** Neither value is an object. */
  readonly leaves?: (member: Value, partner: Value, trail: Trail) => Value | undefined;
  /** Both are objects, and `member` is what the walk has made of the first. */
  readonly branches?: (member: Value, partner: Value, trail: Trail) => Value | undefined;
  /** Only one is an object. The member always stays, and a note says so unless the operation takes this case. */
  readonly mismatch?: (member: Value, partner: Value, trail: Trail) => void;
  /** Adds to the members of an object, or reorders them. */
  readonly level?: (members: Members, pair: ObjectPair, trail: Trail) => Members;
}

export function dottedPath(trail: Trail): string {
  return formatPath(trail.map(({ name = '' }) => name));
}

/** Of a repeated name the last member counts. A name that is equal only by the options counts if no exact one exists. */
function partnersOf(members: readonly Value[], others: readonly Value[], options: EqualityOptions): Int32Array {
  const indexes = new Map<string | undefined, number>();
  for (let at = 0; at < others.length; at++) indexes.set(others[at].name, at);
  const similar = isStrict(options)
    ? undefined
    : new Map(others.map(({ name = '' }, at) => [loosen(name, options), at]));
  const partners = new Int32Array(members.length);
  for (let row = 0; row < members.length; row++) {
    const { name = '' } = members[row];
    partners[row] = indexes.get(name) ?? similar?.get(loosen(name, options)) ?? -1;
  }
  return partners;
}

function unmatchedOf(members: readonly Value[], others: readonly Value[], options: EqualityOptions): Value[] {
  const partners = partnersOf(others, members, options);
  const unmatched = others.filter((other, at) => partners[at] < 0 && !isInclusion(other));
  return [...new Map(unmatched.map((other) => [other.name, other])).values()];
}

class Walk {
  private readonly trail: Value[] = [];
  private mismatches = 0;
  private firstMismatch = '';
  private inclusion?: string;
  /** The paths of the changed members, by where their values start. An alias has the span of the value that it stands for. */
  private readonly changes = new Map<number, { readonly source: string; readonly path: string }>();
  private sideEffect?: string;

  constructor(
    private readonly rules: TreeRules,
    private readonly options: EqualityOptions,
  ) {}

  members(members: readonly Value[], others: readonly Value[], object?: Value, otherObject?: Value): Members {
    checkDepth(this.trail.length);
    this.inclusion ??= (members.find(isInclusion) ?? others.find(isInclusion))?.name;
    const partners = partnersOf(members, others, this.options);
    // A member that a later one overrides is not walked. It goes if that one goes, because it would count otherwise.
    const lastRows = new Int32Array(others.length);
    for (let row = 0; row < members.length; row++) if (partners[row] >= 0) lastRows[partners[row]] = row;
    const result: Members = { rows: [], values: [] };
    const overridden = new Map<number, number>();
    for (let row = 0; row < members.length; row++) {
      const member = members[row];
      const partner = partners[row];
      const lastRow = partner < 0 ? row : lastRows[partner];
      const isOverridden = lastRow !== row && members[lastRow].name === member.name;
      if (isOverridden) overridden.set(row, lastRow);
      const value = isOverridden ? member : this.member(member, partner < 0 ? undefined : others[partner]);
      if (!value) continue;
      result.rows.push(row);
      result.values.push(value);
    }
    const left = overridden.size > 0 ? withoutOrphans(result, overridden) : result;
    const unmatched = (): Value[] => unmatchedOf(members, others, this.options);
    return this.rules.level?.(left, { object, otherObject, others, partners, unmatched }, this.trail) ?? left;
  }

  private member(member: Value, partner: Value | undefined): Value | undefined {
    this.trail.push(member);
    const value = this.applyRules(member, partner);
    if (!isJsonMember(member)) this.watchAliases(member, value !== member);
    this.trail.pop();
    return value;
  }

  private watchAliases({ span }: Value, isChanged: boolean): void {
    if (!span) return;
    const change = this.changes.get(span.start);
    if (isChanged && !change) this.changes.set(span.start, { source: span.source, path: dottedPath(this.trail) });
    else if (!isChanged && change?.source === span.source)
      this.sideEffect ??= `The change to ${quoted(change.path)} also reaches ${quoted(dottedPath(this.trail))}, through an alias`;
  }

  private applyRules(member: Value, partner: Value | undefined): Value | undefined {
    const { rules, trail } = this;
    if (!partner) return rules.alone ? rules.alone(member, trail) : member;
    if (isBranch(member) !== isBranch(partner)) {
      if (rules.mismatch) rules.mismatch(member, partner, trail);
      else if (this.mismatches++ === 0) this.firstMismatch = dottedPath(trail);
      return member;
    }
    if (!isBranch(member)) return rules.leaves ? rules.leaves(member, partner, trail) : member;
    const children = childrenOf(member);
    const { rows, values } = this.members(children, childrenOf(partner), member, partner);
    const walked = isUnchanged(children, values) ? member : edited(member, rows, values);
    return rules.branches ? rules.branches(walked, partner, trail) : walked;
  }

  report({ note }: Notes): void {
    const { mismatches, firstMismatch, inclusion } = this;
    const more = mismatches > 1 ? `, as did ${plural(mismatches - 1, 'other such member')}` : '';
    if (mismatches > 0)
      note(`${quoted(firstMismatch)} is an object in only one of the lists, so it stayed as it is${more}`);
    if (this.sideEffect !== undefined) note(this.sideEffect);
    if (inclusion !== undefined) note(`The members that ${quoted(inclusion)} brings in were not matched by name`);
  }
}

function withoutOrphans({ rows, values }: Members, overridden: ReadonlyMap<number, number>): Members {
  const kept = new Set(rows);
  const stays = (_: unknown, at: number): boolean => kept.has(overridden.get(rows[at]) ?? rows[at]);
  return { rows: rows.filter(stays), values: values.filter(stays) };
}

function isUnchanged(before: readonly Value[], after: readonly Value[]): boolean {
  return before.length === after.length && after.every((value, at) => value === before[at]);
}

/** The first list with the rules applied to its members at every depth. */
export function walkTrees(list: List, other: List, rules: TreeRules, options: EqualityOptions, notes: Notes): List {
  if (!list.isNamed || (!other.isNamed && other.length > 0)) {
    const cause = `${list.isNamed ? 'the other' : 'this'} list is not an object`;
    throw new CollateError(`The option deep matches the members of two objects by name, but ${cause}.`, {
      prompted: `Only the members of two objects can be matched at every depth, but ${cause}.`,
    });
  }
  const walk = new Walk(rules, options);
  const members = list.values();
  const { rows, values } = walk.members(members, other.values());
  walk.report(notes);
  return values.every((value, at) => value === members[rows[at]]) ? list.pick(rows) : List.of(values, list.traits);
}
