/** A comment that tells a tool something about the next line, or documents it with `///`, must stay with that line. */
const DIRECTIVE =
  /disable-next|@ts-(?:ignore|expect)|(?:prettier|biome|istanbul|c8)[- ]ignore|noinspection|NOLINTNEXTLINE|^\s*\/\/\/ (?!<reference)/;

export function hasBlankLine(space: string): boolean {
  return /\n[ \t]*\r?\n|\r[ \t]*\r/.test(space);
}

/**
 * The rows whose comment heads their group. That is so where it has other items, and none has a comment above it.
 * `aboves` holds the comments above each row, and `firsts` the rows that start a group.
 */
export function headedRows(aboves: readonly string[], firsts: readonly number[]): Set<number> {
  const isHeaded = (row: number, at: number): boolean =>
    aboves[row] !== '' &&
    (firsts.at(at + 1) ?? aboves.length) > row + 1 &&
    !DIRECTIVE.test(aboves[row]) &&
    (hasBlankLine(aboves[row]) || aboves.slice(row + 1, firsts.at(at + 1)).every((above) => above === ''));
  return new Set(firsts.filter(isHeaded));
}

/** The comments that head groups, for a writer that would otherwise move each with the item below it. */
export class GroupHeadings {
  /** The rows that had a heading above them. */
  readonly rows: ReadonlySet<number>;
  /** For each row, the first row of its group. */
  private readonly firstOf: Uint32Array;

  constructor(
    private readonly aboves: readonly string[],
    startsGroup: (row: number) => boolean,
  ) {
    const firsts: number[] = [];
    this.firstOf = Uint32Array.from(aboves, (_, row) => {
      if (row === 0 || startsGroup(row)) firsts.push(row);
      return firsts[firsts.length - 1];
    });
    this.rows = headedRows(aboves, firsts);
  }

  /** The heading to write before a position, if it is the first of its group. A group with no items left loses it. */
  before(slots: Uint32Array, position: number): string {
    const first = this.firstOf[slots[position]];
    const opensGroup = position === 0 || this.firstOf[slots[position - 1]] !== first;
    return opensGroup && this.rows.has(first) ? this.aboves[first] : '';
  }
}
