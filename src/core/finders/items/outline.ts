import { cached } from '../../algorithms/cached';
import { checkDepth } from '../../limits';
import type { Target } from '../../model/collection';
import { List } from '../../model/list';
import type { Nesting, Reorder } from '../../model/nesting';
import { Output } from '../../model/output';
import type { Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { touchedBy } from '../../layouts/selection';
import { TextItems } from './collection';
import type { IndentedText, Level, LineRange } from './indented';

/** The items of one level of indented text. */
export class IndentedItems extends TextItems implements Nesting {
  private readonly level: Level;
  /** The levels that selections have pointed at, by their first line. */
  private selectedLevels?: Map<number, IndentedItems>;

  constructor(
    private readonly indented: IndentedText,
    lines: LineRange,
  ) {
    const level = indented.level(lines);
    super(indented.text, level, 'item');
    this.level = level;
  }

  /** The items that a selection touches, on the deepest level that holds all of it. */
  at(selection: Range, depth = 0): Target {
    checkDepth(depth);
    const touched = touchedBy(this, selection);
    const { starts, ends } = this.indented.lines;
    const isAround = ({ first, last }: LineRange): boolean =>
      starts[first] <= selection.start && selection.end <= ends[last - 1];
    const isInOneItem = (touched.rows ?? this).length === 1;
    const body = isInOneItem ? this.indented.bodies(this.level, touched.rows?.[0] ?? 0).find(isAround) : undefined;
    if (!body) return touched;
    this.selectedLevels ??= new Map();
    const children = cached(this.selectedLevels, body.first, () => new IndentedItems(this.indented, body));
    return children.at(selection, depth + 1);
  }

  withSublistsReordered(row: number, reorder: Reorder): Value {
    if (this.level.lastLines[row] - this.level.firstLines[row] < 2) return this.value(row);
    const out = new Output();
    this.writeReordered(out, row, reorder, 0);
    return this.valueAt(row, { source: out.toString(), start: 0, end: out.length });
  }

  private writeReordered(out: Output, row: number, reorder: Reorder, depth: number): void {
    checkDepth(depth);
    let from = this.starts[row];
    for (const body of this.indented.bodies(this.level, row)) {
      if (body.last - body.first < 2) continue;
      const children = new IndentedItems(this.indented, body);
      reorder(List.over(children)).rows.forEach((child, slot) => {
        out.copy(this.text, from, children.starts[slot]);
        children.writeReordered(out, child, reorder, depth + 1);
        from = children.ends[slot];
      });
    }
    out.copy(this.text, from, this.ends[row]);
  }
}
