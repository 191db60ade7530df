import { keepLayout } from './keepLayout';

/** How often each id from 0 to `count - 1` occurs. Negative ids are left out. */
export function tally(ids: Int32Array, count: number): Uint32Array {
  const counts = new Uint32Array(count);
  for (let position = 0; position < ids.length; position++) if (ids[position] >= 0) counts[ids[position]]++;
  return counts;
}

/** The positions of a list, gathered by id. Each bucket keeps the list's order; negative ids are left out. */
export class Buckets {
  readonly positions: Uint32Array;
  /** Where each bucket begins in `positions`, and where the last one ends. */
  readonly offsets: Uint32Array;

  constructor(
    ids: Int32Array,
    readonly count: number,
  ) {
    const counts = tally(ids, count);
    this.offsets = new Uint32Array(count + 1);
    for (let id = 0; id < count; id++) this.offsets[id + 1] = this.offsets[id] + counts[id];
    this.positions = new Uint32Array(this.offsets[count]);
    const next = this.offsets.slice();
    for (let position = 0; position < ids.length; position++) {
      if (ids[position] >= 0) this.positions[next[ids[position]]++] = position;
    }
  }

  members(id: number): Uint32Array {
    return this.positions.subarray(this.offsets[id], this.offsets[id + 1]);
  }

  size(id: number): number {
    return this.offsets[id + 1] - this.offsets[id];
  }

  first(id: number): number {
    return this.positions[this.offsets[id]];
  }
}

keepLayout(new Buckets(new Int32Array(0), 0));
