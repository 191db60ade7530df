import type { RowRange } from '../loadedTable';
import { ScrollScale } from './scrollScale';

/** A scroll of more pixels than this at once comes from the scroll bar's thumb, and not from a wheel or a finger. */
const JUMP = 2000;

const REST_MILLISECONDS = 150;

export interface RowMeasures {
  readonly rowCount: number;
  readonly rowHeight: number;
  /** The height below the header. */
  readonly viewHeight: number;
}

/**
 * Says which rows are visible, and where to draw them. Rows have one height, so nothing is kept for each.
 * In a table that has to be scaled, a wheel still moves the rows pixel for pixel, so that none is skipped. The scroll
 * bar is put right when the wheel rests.
 */
export class RowScroller {
  private measures: RowMeasures = { rowCount: 0, rowHeight: 1, viewHeight: 0 };
  private scale = new ScrollScale(0, 0);
  private offset = 0;
  private position = 0;
  /** The element has yet to be scrolled to `position`. */
  private mustMove = false;
  private restTimer: number | undefined;

  constructor(
    private readonly element: () => HTMLElement | null,
    private readonly redraw: () => void,
  ) {}

  get height(): number {
    return this.scale.height;
  }

  get visible(): RowRange {
    const { rowCount, rowHeight, viewHeight } = this.measures;
    const end = Math.ceil((this.offset + viewHeight) / rowHeight);
    return { first: Math.floor(this.offset / rowHeight), end: Math.min(rowCount, end) };
  }

  get rowsInPage(): number {
    return Math.max(1, Math.floor(this.measures.viewHeight / this.measures.rowHeight));
  }

  topOf(row: number): number {
    return row * this.measures.rowHeight - this.offset + this.position;
  }

  /** Call it before drawing, and `moveElement` afterwards. */
  measure(measures: RowMeasures): void {
    const earlier = this.scale;
    this.measures = measures;
    this.scale = new ScrollScale(measures.rowCount * measures.rowHeight, measures.viewHeight);
    if (this.scale.maxOffset !== earlier.maxOffset) this.goTo(this.offset);
  }

  goTo(offset: number): void {
    this.offset = Math.max(0, Math.min(offset, this.scale.maxOffset));
    const position = this.scale.positionOf(this.offset);
    this.mustMove ||= position !== this.position;
    this.position = position;
  }

  reveal(row: number): void {
    const { rowHeight, viewHeight } = this.measures;
    const top = row * rowHeight;
    this.goTo(Math.min(top, Math.max(this.offset, top + rowHeight - viewHeight)));
  }

  moveElement(): void {
    const element = this.element();
    if (element && this.mustMove) element.scrollTop = this.position;
    this.mustMove = false;
  }

  readonly onScroll = (): void => {
    const position = this.element()?.scrollTop ?? 0;
    if (this.mustMove || position === this.position) return;
    const distance = position - this.position;
    const offset = Math.abs(distance) > JUMP ? this.scale.offsetAt(position) : this.offset + distance;
    this.offset = Math.max(0, offset);
    this.position = position;
    this.redraw();
    clearTimeout(this.restTimer);
    if (Math.abs(this.scale.positionOf(this.offset) - position) < 1) return;
    this.restTimer = window.setTimeout(() => {
      this.goTo(this.offset);
      this.redraw();
    }, REST_MILLISECONDS);
  };
}
