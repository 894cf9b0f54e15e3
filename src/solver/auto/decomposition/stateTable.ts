import { withRoom } from '../withRoom.js';

const { imul } = Math;

// A row is its cost, its trace, a second trace that is still to be tied to the first, and its key.
export const COST = 0;
export const TRACE = 1;
export const EXTRA_TRACE = 2;
export const KEY = 3;

/** The rows of one table, end to end. */
export interface StateTable {
  /** The name of its inside: see `Frontier`. */
  readonly inside: number;
  /** The vertices that have a state. */
  readonly scope: readonly number[];
  readonly rows: Int32Array;
}

/** A table under construction. Rows are appended blindly, and `deduplicate` keeps the cheapest of each key. */
export class RowBuffer {
  rows: Int32Array = new Int32Array(256);
  /** The offset after the last row. */
  end = 0;
  /** Open addressing: the offset of a row's key, or 0. It covers the rows before `indexedEnd`. */
  private index = new Int32Array(64);
  private indexMask = 0;
  private indexedEnd = 0;

  constructor(readonly stride: number) {}

  get bytes(): number {
    return this.rows.byteLength + this.index.byteLength;
  }

  clear(): void {
    this.end = this.indexedEnd = this.indexMask = 0;
  }

  /** Makes room for `count` more rows. */
  reserve(count: number): Int32Array {
    const needed = this.end + count * this.stride;
    if (needed > this.rows.length) this.rows = withRoom(this.rows, needed);
    return this.rows;
  }

  /** Works on the rows appended since the last call. */
  deduplicate(): void {
    const { rows, stride, end } = this;
    if (2 * end > this.indexMask * stride) this.growIndex();
    let kept = this.indexedEnd;
    for (let row = kept; row < end; row += stride) {
      const place = this.placeOf(row);
      const twin = this.index[place] - KEY;
      if (twin < 0) {
        for (let at = 0; at < stride; at++) rows[kept + at] = rows[row + at];
        this.index[place] = kept + KEY;
        kept += stride;
      } else if (rows[row + COST] < rows[twin + COST]) {
        for (let at = 0; at < KEY; at++) rows[twin + at] = rows[row + at];
      }
    }
    this.end = this.indexedEnd = kept;
  }

  /** The place in the index that holds this row's key, or the free one where it belongs. */
  private placeOf(row: number): number {
    const { rows, stride, index, indexMask } = this;
    let hash = 0;
    for (let at = KEY; at < stride; at++) {
      hash = imul(hash ^ rows[row + at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = imul(hash, 0x85ebca6b);
    for (let place = (hash ^ (hash >>> 16)) & indexMask; ; place = (place + 1) & indexMask) {
      if (index[place] === 0) return place;
      const other = index[place] - KEY;
      let at = KEY;
      while (at < stride && rows[other + at] === rows[row + at]) at++;
      if (at === stride) return place;
    }
  }

  private growIndex(): void {
    const size = 1 << (32 - Math.clz32((3 * this.end) / this.stride));
    if (size > this.index.length) this.index = new Int32Array(size);
    else this.index.fill(0, 0, size);
    this.indexMask = size - 1;
    for (let row = 0; row < this.indexedEnd; row += this.stride) this.index[this.placeOf(row)] = row + KEY;
  }
}
