// Which arms of a `match` must keep their places.
import { child, type SyntaxNode } from '../syntax/tree';
import { partsOf } from './declarations';

/** The name of the variant that a pattern matches, `_` if it matches anything, and '' for numbers, tuples and the like. */
function variantOf(pattern: string): string {
  const bare = pattern.replace(/^(?:[&\s]|(?:ref|mut|box)\s|\w+\s*@)+/, '');
  return /^[a-z_]\w*$/.test(bare) && !/^(?:true|false)$/.test(bare)
    ? '_'
    : (/^(?:\w+::)*([A-Z]\w*)/.exec(bare)?.[1] ?? '');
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

/** How many arms of a match there are for each variant. */
function armCountsIn(block: SyntaxNode): Map<string, number> {
  const known = armCounts.get(block);
  if (known) return known;
  const counts = new Map<string, number>();
  for (const variant of partsOf(block).flatMap((arm) => [...new Set(alternativesOf(arm).map(variantOf))]))
    counts.set(variant, (counts.get(variant) ?? 0) + 1);
  armCounts.set(block, counts);
  return counts;
}

/** `Some(x)` can pass `None`, but not `Some(1)`. An arm with a guard, `_` and a bare name can pass nothing. */
export function mayCatchOthers(arm: SyntaxNode): boolean {
  if (!arm.parent || child(child(arm, 'pattern'), 'condition')) return true;
  const counts = armCountsIn(arm.parent);
  return alternativesOf(arm).some((pattern) => {
    const variant = variantOf(pattern);
    return variant === '_' || (isInexact(pattern) && (counts.get(variant) ?? 0) > 1);
  });
}
