import { commentText, type BlockItem } from './item';
import type { DuplicateRule } from './options';

/** The lines that two items must share to be duplicates. They count exactly, since indentation has a meaning in YAML. */
function identityOf({ comments, code }: BlockItem, rule: DuplicateRule): string {
  // Comments at the end of a block have no code, but are no duplicate of a blank line.
  const commentsCount = rule === 'yes' || code.length === 0;
  return (commentsCount && comments.length > 0 ? comments.concat(code) : code).join('\n');
}

function keptComments(equals: readonly BlockItem[], rule: DuplicateRule): readonly string[] {
  const commented = equals.filter(({ comments }) => comments.length > 0);
  if (rule !== 'merge_comments') return commented.at(0)?.comments ?? [];
  return [...new Map(commented.map((item) => [commentText(item), item.comments])).values()].flat();
}

/** Keeps the first of equal items, and gives it the comments that the rule asks for. */
export function removeDuplicates(items: readonly BlockItem[], rule: DuplicateRule): readonly BlockItem[] {
  if (rule === 'no') return items;
  const firsts = new Map<string, BlockItem>();
  const repeats = new Map<BlockItem, BlockItem[]>();
  for (const item of items) {
    const identity = identityOf(item, rule);
    const first = firsts.get(identity);
    if (!first) firsts.set(identity, item);
    else if (repeats.has(first)) repeats.get(first)?.push(item);
    else repeats.set(first, [first, item]);
  }
  if (repeats.size === 0) return items;
  return Array.from(firsts.values(), (first) => {
    const equals = repeats.get(first);
    return equals ? { code: first.code, comments: keptComments(equals, rule) } : first;
  });
}
