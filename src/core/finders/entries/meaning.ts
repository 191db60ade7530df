// Which entries are duplicates, and what a new order does to their meaning.
import { cached } from '../../algorithms/cached';
import type { EntryRules } from '../../syntax/entryRules';
import { excerpt } from '../../text/phrases';
import type { Entry } from './scan';

/** Whether one name could match both of two patterns. Only what stands outside their wildcards can rule that out. */
function mayMatchAlike(a: string, b: string): boolean {
  const [first, second] = [a, b].map((glob) => glob.toLowerCase().split(/[*?[\]{}\\]/));
  if (first.length === 1 && second.length === 1) return first[0] === second[0];
  const [ending, otherEnding] = [first[first.length - 1], second[second.length - 1]];
  return (
    (first[0].startsWith(second[0]) || second[0].startsWith(first[0])) &&
    (ending.endsWith(otherEnding) || otherEnding.endsWith(ending))
  );
}

function isNegation({ text }: Entry): boolean {
  return text.trimStart().startsWith('!');
}

/** Whether the order of two patterns may matter: one is negated, and they may match one path or a folder of it. */
function mayContradict(a: Entry, b: Entry): boolean {
  if (isNegation(a) === isNegation(b)) return false;
  const [first, second] = [a, b].map(({ text }) =>
    text
      .trim()
      .replace(/^!/, '')
      .split(/\/(?=.)/),
  );
  const reaches = (names: string[], others: string[]): boolean =>
    others.some((other) => mayMatchAlike(names[names.length - 1].replace(/\/$/, ''), other.replace(/\/$/, '')));
  return reaches(first, second) || reaches(second, first);
}

/** In `*.log`, `!keep.log`, `*.log` the last pattern is no duplicate of the first, because it ignores keep.log again. */
function patternIdentities(patterns: readonly Entry[]): string[] {
  const latest = new Map<string, { row: number; identity: string }>();
  return patterns.map((pattern, row) => {
    const before = latest.get(pattern.text);
    const isNeeded = before && patterns.slice(before.row, row).some((other) => mayContradict(pattern, other));
    const identity = isNeeded ? `${pattern.text}\n${row}` : (before?.identity ?? pattern.text);
    latest.set(pattern.text, { row, identity });
    return identity;
  });
}

function identityOf({ name, text, isHeader }: Entry, { repeatable }: EntryRules): string {
  return name === undefined || isHeader || repeatable?.test(name) ? text.trim() : name;
}

/** Texts that are equal for the entries that are duplicates. */
export function identitiesOf(entries: readonly Entry[], rules: EntryRules): string[] {
  return rules.hasNegations ? patternIdentities(entries) : entries.map((entry) => identityOf(entry, rules));
}

type EntryCaution = (before: readonly Entry[], after: readonly Entry[], rules: EntryRules) => string | undefined;

const usedBeforeSet: EntryCaution = (before, after, { reference }) => {
  if (!reference) return undefined;
  const unsetUses = (entries: readonly Entry[]): Map<Entry, string[]> => {
    const set = new Set<string | undefined>();
    const uses = new Map<Entry, string[]>();
    for (const entry of entries) {
      const { name, value = '' } = entry;
      const used = value.startsWith("'") ? [] : Array.from(value.matchAll(reference), (use) => use[1]);
      const unset = used.filter((one) => !set.has(one));
      uses.set(entry, unset);
      set.add(name);
    }
    return uses;
  };
  const [already, kept] = [unsetUses(before), new Set(after.map(({ name }) => name))];
  for (const [entry, names] of unsetUses(after)) {
    const name = names.find((one) => kept.has(one) && !already.get(entry)?.includes(one));
    if (name !== undefined) return `${excerpt(entry.name ?? '')} now uses ${excerpt(name)} before it is set`;
  }
  return undefined;
};

const differingDuplicate: EntryCaution = (before, after, rules) => {
  const kept = new Set(after);
  const keptAs = new Map(after.map((entry) => [identityOf(entry, rules), entry]));
  const lost = before.find(
    (entry) => !kept.has(entry) && (keptAs.get(identityOf(entry, rules)) ?? entry).value !== entry.value,
  );
  return lost && `A duplicate of ${excerpt(lost.name ?? '')} that had another value was removed`;
};

/** The first entry whose place has changed among those that last state each text. */
function firstOutOfOrder(before: readonly Entry[], after: readonly Entry[]): Entry | undefined {
  const lastRows = new Map(before.map(({ text }, row) => [text, row]));
  const lastEntries = new Map(after.map((entry) => [entry.text, entry]));
  const deciding = after.filter((entry) => lastEntries.get(entry.text) === entry);
  const rowOf = ({ text }: Entry): number => lastRows.get(text) ?? 0;
  return deciding.find((entry, at) => at > 0 && rowOf(entry) < rowOf(deciding[at - 1]));
}

function groupedByName(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) if (entry.name !== undefined) cached(groups, entry.name, () => []).push(entry);
  return groups;
}

const overridden: EntryCaution = (before, after, { orderWarning, header }) => {
  if (orderWarning !== undefined && (!header || before[0].isHeader))
    return firstOutOfOrder(before, after) && orderWarning;
  const groups = groupedByName(before);
  const changed = [...groupedByName(after)].find(([name, group]) => firstOutOfOrder(groups.get(name) ?? [], group));
  return changed && `${excerpt(changed[0])} is given several times, and those now come in another order`;
};

export function cautionsAbout(before: readonly Entry[], rows: Uint32Array, rules: EntryRules): string[] {
  const after = Array.from(rows, (row) => before[row]);
  return [usedBeforeSet, differingDuplicate, overridden].flatMap((caution) => caution(before, after, rules) ?? []);
}
