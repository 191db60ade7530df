/** Browsers cap an element's height, at 33 million pixels of the screen or fewer. This leaves room for zooming. */
const MAX_HEIGHT = 6_000_000;

/** Within this many pixels of either end, the scroll position is not scaled. */
const EXACT_MARGIN = 100_000;

/**
 * Maps rows that are taller than any element can be onto an element that a browser can scroll. An offset is a
 * distance into the rows, and a scroll position is a distance into the element. With 22 million pixels of rows, the
 * element is 6 million high, and the position 3 million shows the rows near the offset 11 million.
 */
export class ScrollScale {
  readonly height: number;
  readonly maxOffset: number;
  private readonly excess: number;
  private readonly scaledLength: number;

  constructor(rowsHeight: number, viewHeight: number) {
    this.height = Math.min(rowsHeight, MAX_HEIGHT);
    this.maxOffset = Math.max(0, rowsHeight - viewHeight);
    this.excess = rowsHeight - this.height;
    this.scaledLength = MAX_HEIGHT - viewHeight - 2 * EXACT_MARGIN;
  }

  offsetAt(position: number): number {
    return position + this.excessBefore((position - EXACT_MARGIN) / this.scaledLength);
  }

  positionOf(offset: number): number {
    return offset - this.excessBefore((offset - EXACT_MARGIN) / (this.scaledLength + this.excess));
  }

  private excessBefore(share: number): number {
    return Math.round(this.excess * Math.min(1, Math.max(0, share)));
  }
}
