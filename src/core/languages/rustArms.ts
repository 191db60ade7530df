// Which arms of a `match` must keep their places.
import { cached } from '../algorithms/cached';
import { child, type SyntaxNode } from '../syntax/tree';
import { partsOf } from './declarations';

/** What may stand before a pattern without changing what it matches. */
const PREFIX = /^(?:[&\s]|(?:ref|mut|box)\s|\w+\s*@)+/;

/** Whether a pattern is `_` or a bare name, and so matches anything. */
function isWildcard(pattern: string): boolean {
  return /^(?!true$|false$)[a-z_]\w*$/.test(pattern.replace(PREFIX, ''));
}

/** The variants that a pattern starts with: `Ready` and `Ok` for `Poll::Ready(Ok(x))`, and none for a number or a tuple. */
function variantsOf(pattern: string): string[] {
  const starts = pattern.replace(PREFIX, '').matchAll(/(?:\w+::)*([A-Z]\w*)\b(?![^()]*\|)\(?/gy);
  return Array.from(starts, ([, variant]) => variant);
}

/** `Ready(Ok(x))` is in the family of all patterns, '', and in 'Ready' and 'Ready Ok'. */
function familiesOf(pattern: string): string[] {
  const variants = variantsOf(pattern);
  return ['', ...variants.map((_, at) => variants.slice(0, at + 1).join(' '))];
}

/** Whether a pattern has a wildcard, a binding or a range in it, and so matches more than one value. */
function isInexact(pattern: string): boolean {
  const withoutTexts = pattern.replace(/b?"(?:\\.|[^"\\])*"|b?'(?:\\.|[^'\\])+'/gs, '0');
  return /\.\.|\b(?!true\b|false\b)[a-z_]\w*\b(?!\s*:)/.test(withoutTexts);
}

function alternativesOf(arm: SyntaxNode): string[] {
  const found: string[] = [];
  const waiting = child(arm, 'pattern')?.children.slice(0, 1) ?? [];
  for (let pattern = waiting.pop(); pattern; pattern = waiting.pop()) {
    if (pattern.type === 'or_pattern')
      waiting.push(...pattern.children.filter(({ type }) => type !== '|' && !type.endsWith('comment')));
    else found.push(pattern.text);
  }
  return found;
}

const armCounts = new WeakMap<SyntaxNode, Map<string, number>>();

/** How many arms of a match there are in each family, not counting wildcards. */
function armCountsIn(block: SyntaxNode): Map<string, number> {
  const counts = new Map<string, number>();
  for (const arm of partsOf(block)) {
    const patterns = alternativesOf(arm).filter((pattern) => !isWildcard(pattern));
    for (const family of new Set(patterns.flatMap(familiesOf))) counts.set(family, (counts.get(family) ?? 0) + 1);
  }

  return counts;
}

/** `Some(x)` can pass `None`, but not `Some(1)`. An arm with a guard, `_` and a bare name can pass nothing. */
export function mayCatchOthers(arm: SyntaxNode): boolean {
  if (!arm.parent || child(child(arm, 'pattern'), 'condition')) return true;
  const counts = cached(armCounts, arm.parent, armCountsIn);
  return alternativesOf(arm).some(
    (pattern) => isWildcard(pattern) || (isInexact(pattern) && (counts.get(variantsOf(pattern).join(' ')) ?? 0) > 1),
  );
}
