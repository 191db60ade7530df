import { findBlocks } from './blocks';

/** Each block's marker and lines. Commas and spaces are left out, since the outer list may move its last comma. */
function blockTexts(body: string): Set<string> | undefined {
  const { outermost, errors } = findBlocks(body);
  if (errors.length > 0) return undefined;
  return new Set(outermost.map((block) => body.slice(block.marker.start, block.body.end).replace(/[, ]/g, '')));
}

/** Whether the nested blocks are still intact after their outer block was sorted. `group=no` can tear them apart. */
export function keepsNestedBlocks(before: string, after: string): boolean {
  const [had, has] = [blockTexts(before), blockTexts(after)];
  return had !== undefined && had.size === has?.size && [...had].every((text) => has.has(text));
}
