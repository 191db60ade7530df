import { Buckets } from '../../algorithms/buckets';
import { NearTexts, type NearText } from '../../algorithms/nearTexts';
import { CollateError } from '../../errors';
import { formatCount } from '../../text/phrases';
import { inStandardOrder, looseWords } from '../../types/looseText';

/** Spellings of one thing. */
export interface Cluster {
  /** The most common spelling. */
  readonly value: string;
  /** The other spellings, in order of first appearance. */
  readonly variants: readonly string[];
  /** The positions of the texts that have any of the spellings. */
  readonly positions: Uint32Array;
}

interface Spelling {
  readonly text: string;
  count: number;
  /** Its loose words as they are written, and perhaps also in the standard order. */
  readonly forms: readonly string[];
  readonly family: Family;
}

/** The spellings that are loosely equal. They always share a cluster. */
interface Family {
  count: number;
  cluster?: number;
}

/** Shorter texts are never near unless the user gives a distance, because one edit usually makes them another word. */
const SHORTEST_NEAR = 5;
/** Longer texts are never near, because the time for an edit distance grows with the square of the length. */
const LONGEST_NEAR = 1000;
/** Names are often turned round, as in `Smith, Jon`. Long texts seldom are, and trying that takes most of the time. */
const MOST_REORDERED_WORDS = 5;
const MAX_FILINGS = 10_000_000;
const NUMBER = /[-–]?\p{Sc}?\.?\p{N}+(?:[.,]\p{N}+)*/gu;

/** The spelling of each text, and the distinct ones with the likeliest to be right first. */
function spellingsOf(texts: readonly (string | undefined)[]): { each: (Spelling | undefined)[]; ranked: Spelling[] } {
  const spellings = new Map<string, Spelling>();
  const families = new Map<string, Family>();
  const add = (text: string): Spelling => {
    const words = looseWords(text);
    const sorted = inStandardOrder(words);
    const family = families.get(sorted) ?? { count: 0, cluster: undefined };
    const written = words.join(' ');
    // A typo in a first letter can move a word in the sorted form, so the words are also compared as they were written.
    const forms = written === sorted || words.length > MOST_REORDERED_WORDS ? [written] : [written, sorted];
    const spelling = { text, count: 0, forms, family };
    families.set(sorted, family);
    spellings.set(text, spelling);
    return spelling;
  };
  const each = texts.map((text) => {
    if (text === undefined) return undefined;
    const spelling = spellings.get(text) ?? add(text);
    spelling.count++;
    spelling.family.count++;
    return spelling;
  });
  const padding = ({ text }: Spelling): number => Number(text !== text.trim());
  const ranked = [...spellings.values()].sort(
    (a, b) => b.count - a.count || b.family.count - a.family.count || padding(a) - padding(b),
  );
  return { each, ranked };
}

function nearestOf(found: NearText[]): number | undefined {
  return found.sort((a, b) => a.edits - b.edits || a.id - b.id).at(0)?.id;
}

/**
 * Gives each family a cluster, and returns the clusters' values. A spelling is compared only with values, never with
 * variants, so a chain of small differences cannot join unlike texts.
 */
function assignClusters(ranked: readonly Spelling[], distance: number | undefined): string[] {
  const shortest = distance === undefined ? SHORTEST_NEAR : distance + 1;
  const values: string[] = [];
  const byNumbers = new Map<string, NearTexts>();
  let filings = 0;
  for (const { text, forms, family } of ranked) {
    if (family.cluster !== undefined) continue;
    const [written] = forms;
    if (distance === 0 || written.length < shortest || written.length > LONGEST_NEAR || !/\p{L}/u.test(written)) {
      family.cluster = values.push(text) - 1;
      continue;
    }
    const numbers = written.match(NUMBER)?.join(' ') ?? '';
    const index = byNumbers.get(numbers) ?? new NearTexts(distance ?? 1);
    byNumbers.set(numbers, index);
    family.cluster = nearestOf(forms.flatMap((form) => index.find(form)));
    if (family.cluster !== undefined) continue;
    family.cluster = values.push(text) - 1;
    filings -= index.filings;
    for (const form of forms) index.add(family.cluster, form);
    filings += index.filings;
    if (filings > MAX_FILINGS)
      throw new CollateError(
        `Comparing these texts needs more than the limit of ${formatCount(MAX_FILINGS)} index entries. Use a smaller distance, or fewer items.`,
      );
  }
  return values;
}

/** The clusters that have more than one spelling, largest first, and otherwise in order of first appearance. */
export function findClusters(texts: readonly (string | undefined)[], distance: number | undefined): Cluster[] {
  const { each, ranked } = spellingsOf(texts);
  const values = assignClusters(ranked, distance);
  const variants = new Map<number, Set<string>>();
  const ids = Int32Array.from(each, (spelling) => spelling?.family.cluster ?? -1);
  each.forEach((spelling, position) => {
    const id = ids[position];
    if (spelling && spelling.text !== values[id])
      variants.set(id, (variants.get(id) ?? new Set<string>()).add(spelling.text));
  });
  const buckets = new Buckets(ids, values.length);
  return Array.from(variants, ([id, own]) => ({
    value: values[id],
    variants: [...own],
    positions: buckets.members(id),
  })).sort((a, b) => b.positions.length - a.positions.length || a.positions[0] - b.positions[0]);
}
