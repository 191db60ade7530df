import { keepLayout } from '../algorithms/keepLayout';
import { checkResultLength } from '../limits';
import type { Origin } from './value';

/** How new text is laid out. */
export interface Style {
  readonly eol: string;
  /** The indentation of the line on which the new text starts. */
  readonly indent: string;
  /** One level of indentation. Empty keeps everything on one line. */
  readonly unit: string;
  /** What follows a comma or a colon within a line. */
  readonly space: string;
}

interface OutputOptions {
  /** How many items `itemStarts` and `itemEnds` have room for. Leave it out if nobody will ask where the items went. */
  readonly itemCount?: number;
  /** Whether to fill `marks`. */
  readonly tracesNestedItems?: boolean;
}

/** Pieces are joined in batches, because millions of small strings would slow down garbage collection. */
const BATCH = 1024;
/**
 * Copies that are this long on average are added with `+`. The runtime then only links them to their source, and moves
 * their characters once, when the whole text is first read.
 */
const LONG_COPY = 64;

/** Collects the text of a result, and remembers where each of its items went. */
export class Output {
  length = 0;
  readonly itemStarts: Uint32Array;
  readonly itemEnds: Uint32Array;
  /** Where source items went that are nested in the result's items, if that is wanted. */
  readonly marks?: { start: number; end: number; origin: Origin }[];
  private written = '';
  private pieces: string[] = [];
  private copiedInBatch = 0;
  private readonly indentations = new Map<string, RegExp>();
  private reindent?: (text: string) => string;
  // Copies that follow each other in the source are joined into one slice.
  private runSource = '';
  private runStart = 0;
  private runEnd = 0;

  constructor({ itemCount = 0, tracesNestedItems = false }: OutputOptions = {}) {
    this.marks = tracesNestedItems ? [] : undefined;
    this.itemStarts = new Uint32Array(itemCount);
    this.itemEnds = new Uint32Array(itemCount);
  }

  add(text: string): void {
    if (text === '') return;
    this.flush();
    const piece = this.reindent?.(text) ?? text;
    this.length += piece.length;
    this.push(piece);
  }

  copy(source: string, start: number, end: number): void {
    if (this.reindent) return this.add(source.slice(start, end));
    if (start !== this.runEnd || source !== this.runSource) {
      this.flush();
      this.runSource = source;
      this.runStart = start;
    }
    this.runEnd = end;
    this.length += end - start;
  }

  /** Records that the item at `position` was written from `start` to here. */
  placed(position: number, start: number): void {
    if (position >= this.itemStarts.length) return;
    this.itemStarts[position] = start;
    this.itemEnds[position] = this.length;
  }

  /** Runs `write`, and changes the indentation of each new line that it writes from `from` to `to`. */
  shifted(from: string, to: string, write: () => void): void {
    if (from === to) return write();
    const outer = this.reindent;
    const indentation = this.indentations.get(from) ?? new RegExp(`(\\n)${from}(?![\\r\\n])`, 'g');
    this.indentations.set(from, indentation);
    // With a group in the replacement, V8 builds one flat text rather than a chain of small ones.
    const replacement = `$1${to}`;
    this.reindent = (text) => {
      const moved = text.replace(indentation, replacement);
      return outer?.(moved) ?? moved;
    };
    write();
    this.reindent = outer;
  }

  toString(): string {
    this.flush();
    checkResultLength(this.length);
    return this.written + this.pieces.join('');
  }

  private push(piece: string): void {
    if (this.pieces.push(piece) < BATCH) return;
    checkResultLength(this.length);
    if (this.copiedInBatch < BATCH * LONG_COPY) this.written += this.pieces.join('');
    else for (const long of this.pieces) this.written += long;
    this.pieces = [];
    this.copiedInBatch = 0;
  }

  private flush(): void {
    if (this.runEnd === this.runStart) return;
    this.copiedInBatch += this.runEnd - this.runStart;
    this.push(this.runSource.slice(this.runStart, this.runEnd));
    this.runStart = this.runEnd;
  }
}

keepLayout(new Output());
