// Explains why two lists have nothing in common, when a looser comparison would have found something.
import { samplePositions } from '../../algorithms/indexes';
import { columnOf, isAbsent, valueAt, type Column } from '../../model/column';
import type { Notes } from '../../model/notes';
import { childrenOf, Kind, type Value } from '../../model/value';
import { excerpt } from '../../text/phrases';
import { canonicalDecimal } from '../../types/decimal';
import { loosen } from '../../types/equality';
import { inferColumn } from '../../types/infer';
import { parseLoneNumber } from '../../types/numbers';

/** The sizes of the samples from the shorter and the longer list. They limit the work on huge lists. */
const [FEW, MANY] = [2000, 20_000];
const LOOSEST = { trim: true, ignoreCase: true, normalize: true };

interface NearKey {
  readonly parts: readonly Value[];
  /** A normalized text, which keys share if they differ only in spelling. */
  readonly loose: string;
}

function looseText({ text }: Value): string {
  const number = /\d/.test(text) ? parseLoneNumber(text) : undefined;
  return number ? canonicalDecimal(number) : loosen(text, LOOSEST);
}

function candidatesIn(columns: readonly Column[], count: number): NearKey[] {
  const positions = samplePositions(columns[0].length, count).filter((at) => !columns.some((one) => isAbsent(one, at)));
  const keys = columns.map((column) => {
    const values = positions.map((at) => valueAt(column, at));
    const typed = inferColumn(columnOf(values.length, (at) => values[at]));
    return values.map((value, at) => {
      const parts = value.kind >= Kind.Array ? childrenOf(value) : [value];
      const isByValue = typed.type !== 'text' && !typed.isRounded && !Number.isNaN(typed.values[at]);
      const isFlat = parts.every(({ kind }) => kind < Kind.Array);
      const loose = isByValue
        ? String(typed.values[at] + (typed.fractions?.[at] ?? 0))
        : parts.map(looseText).join('\0');
      return isFlat ? { parts, loose } : undefined;
    });
  });
  return positions.flatMap((_, at) => {
    const found = keys.map((key) => key[at]);
    if (!found.every((one) => one !== undefined)) return [];
    return { parts: found.flatMap(({ parts }) => parts), loose: found.map(({ loose }) => loose).join('\0') };
  });
}

function shown({ kind, text }: Value): string {
  return kind === Kind.Number ? excerpt(text) : `"${excerpt(text)}"`;
}

const IGNORE_IN_PROMPTS = 'Run with Options can ignore that';

/** How two keys differ, and what makes them match: by the names of options, and as prompts show it. */
function explain(own: Value, other: Value): [difference: string, remedy: string, promptedRemedy: string] {
  if (own.text === other.text)
    return [
      'differ only in type',
      'a key such as {"expr": "trim(…)"} makes text of both',
      'the expression trim(…) as the key makes text of both',
    ];
  if (own.text.trim() === other.text.trim())
    return ['differ only in white space', 'the option trim ignores that', IGNORE_IN_PROMPTS];
  if (own.text.normalize() === other.text.normalize())
    return ['differ only in their Unicode form', 'the option normalize ignores that', IGNORE_IN_PROMPTS];
  if (loosen(own.text, LOOSEST) === loosen(other.text, LOOSEST)) {
    const needsTrim = own.text.trim() !== own.text || other.text.trim() !== other.text;
    return needsTrim
      ? ['differ only in case and white space', 'the options ignoreCase and trim ignore that', IGNORE_IN_PROMPTS]
      : ['differ only in case', 'the option ignoreCase ignores that', IGNORE_IN_PROMPTS];
  }
  return [
    'have the same value',
    'a key such as {"expr": "number(…)"} or {"expr": "date(…)"} compares by value',
    'the expression number(…) or date(…) as the key compares by value',
  ];
}

/** Quotes a pair of keys that would match by value, or without regard to case or outer spaces, if there is one. */
export function noteNearMatch(own: readonly Column[], other: readonly Column[], { note }: Notes): void {
  const isOwnShorter = own[0].length <= other[0].length;
  const known = new Map(candidatesIn(other, isOwnShorter ? MANY : FEW).map(({ loose, parts }) => [loose, parts]));
  for (const { loose, parts } of candidatesIn(own, isOwnShorter ? FEW : MANY)) {
    const partner = known.get(loose);
    if (partner?.length !== parts.length) continue;
    const byText = parts.findIndex(({ text }, at) => text !== partner[at].text);
    const at = byText >= 0 ? byText : parts.findIndex(({ kind }, part) => kind !== partner[part].kind);
    if (at < 0) continue;
    const [difference, remedy, promptedRemedy] = explain(parts[at], partner[at]);
    const finding = `Nothing matched, but ${shown(parts[at])} and ${shown(partner[at])} ${difference}`;
    return note(`${finding}; ${remedy}`, `${finding}; ${promptedRemedy}`);
  }
}
