import type { Range } from '../../text/lines';

/** A sibling as a reader first finds it, with the separators that it may start and end with. */
export interface Unseparated extends Range {
  /** The sibling without a separator at its start, and that separator. */
  readonly leading?: { readonly mark: string; readonly bodyStart: number };
  readonly trailing?: { readonly mark: string; readonly bodyEnd: number };
}

/**
 * Takes the separators off siblings, so that they stay with the places. That is done where one separator stands between
 * every two siblings. Otherwise each keeps its own, as a statement with a semicolon does beside a function without one.
 */
export function withoutSeparators(text: string, siblings: readonly Unseparated[]): { bodies: Range[]; extent: Range } {
  const last = siblings[siblings.length - 1];
  const isShared = (marks: readonly (string | undefined)[]): boolean =>
    marks.every((mark) => mark !== undefined && mark === marks[0]);
  const endsInBlock = !last.trailing && text[last.end - 1] === '}' && siblings[0].trailing?.mark === ';';
  const isTrailing = isShared(siblings.slice(0, -1).map(({ trailing }) => trailing?.mark)) && !endsInBlock;
  const isLeading = isShared(siblings.slice(1).map(({ leading }) => leading?.mark));
  const bodies = siblings.map(({ start, end, leading, trailing }, row) => ({
    start: isLeading && leading ? leading.bodyStart : start,
    // The `;` that ends a list with leading separators stays at its end.
    end: trailing && (isTrailing || (isLeading && row === siblings.length - 1)) ? trailing.bodyEnd : end,
  }));
  return { bodies, extent: { start: siblings[0].start, end: last.end } };
}
