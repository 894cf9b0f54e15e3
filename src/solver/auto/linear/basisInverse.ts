const { abs } = Math;
const NEGLIGIBLE = 1e-12;

/** The nonzero entries of a vector. */
export class SparseVector {
  readonly indices: Int32Array;
  readonly values: Float64Array;
  count = 0;

  constructor(limit: number) {
    this.indices = new Int32Array(limit);
    this.values = new Float64Array(limit);
  }

  push(index: number, value: number): void {
    if (abs(value) < NEGLIGIBLE) return;
    this.indices[this.count] = index;
    this.values[this.count++] = value;
  }
}

/**
 * The inverse of the square matrix of tight rows and basic columns, kept dense. Rows with slack take no
 * part, so it stays small however many cuts there are. Line b says how basic column b depends on the
 * demand of each tight row.
 */
export class BasisInverse {
  size = 0;
  readonly stride: number;
  readonly entries: Float64Array;

  constructor(columnCount: number) {
    // Odd, so that lines do not compete for the same cache sets, and with room for the border of a pivot.
    this.stride = (columnCount + 1) | 1;
    this.entries = new Float64Array(this.stride * this.stride);
  }

  dot(line: number, { indices, values, count }: SparseVector): number {
    const { entries } = this;
    const start = line * this.stride;
    let sum = 0;
    for (let i = 0; i < count; i++) sum += entries[start + indices[i]] * values[i];
    return sum;
  }

  /** Adds a multiple of a line to `target`. */
  addLineTo(target: Float64Array, line: number, factor: number): void {
    const { entries, size } = this;
    const start = line * this.stride;
    for (let i = 0; i < size; i++) target[i] += factor * entries[start + i];
  }

  /** Subtracts a multiple of `vector` from a line. */
  subtract(line: number, factor: number, { indices, values, count }: SparseVector): void {
    const { entries } = this;
    const start = line * this.stride;
    for (let i = 0; i < count; i++) entries[start + indices[i]] -= factor * values[i];
  }

  clearLine(line: number): void {
    this.entries.fill(0, line * this.stride, line * this.stride + this.size);
  }

  /** Overwrites a place in each of the first `size` lines. */
  setPlace(place: number, values: Float64Array, size: number): void {
    for (let line = 0; line < size; line++) this.entries[line * this.stride + place] = values[line];
  }

  /** Drops a line and a place, and moves the last of each into the gap. */
  shrink(line: number, place: number): void {
    const { entries, stride } = this;
    const last = --this.size;
    entries.copyWithin(line * stride, last * stride, last * stride + last + 1);
    for (let start = 0; start < last * stride; start += stride)
      entries[start + place] = entries[start + last];
  }

  pack(): Float64Array {
    const { entries, size, stride } = this;
    const packed = new Float64Array(size * size);
    for (let line = 0, at = 0; line < size; line++) {
      for (let from = line * stride, end = from + size; from < end; from++) packed[at++] = entries[from];
    }
    return packed;
  }

  unpack(packed: Float64Array): void {
    const { entries, stride } = this;
    const size = (this.size = Math.sqrt(packed.length) | 0);
    for (let line = 0, at = 0; line < size; line++) {
      for (let to = line * stride, end = to + size; to < end; to++) entries[to] = packed[at++];
    }
  }
}
