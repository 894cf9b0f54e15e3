import { popCount, setBit, wordsFor } from '../../../graph/bitset.js';

/** A row's key is its number of columns, shifted by 16, and its vertex in these bits. */
export const VERTEX = 0xffff;

/** One node of the search over members. */
export class MemberLevel {
  /** The rows handed down: the first `candidateCount` of the parent's. */
  candidates: Int32Array;
  candidateCount = 0;
  /** Those that survive, emptiest first. A branch takes one as a member, and hands down those before it. */
  readonly rows: Int32Array;
  rowCount = 0;
  /** The places in `rows` to branch on, where symmetry spares the others. */
  branchPlaces: number[] | undefined = undefined;
  sparedBranches = 0;
  /** It is worth looking for automorphisms here. */
  maySplitOrbits = false;
  readonly columns: Int32Array;
  /** The former columns that exactly one member dominates. */
  readonly privates: Int32Array;
  isNarrow = false;
  handsDownNarrow = false;
  narrowColumns = 0;
  private readonly placeOfSize: Int32Array;

  constructor(vertexCount: number) {
    this.candidates = this.rows = new Int32Array(vertexCount);
    this.columns = new Int32Array(wordsFor(vertexCount));
    this.privates = new Int32Array(wordsFor(vertexCount));
    this.placeOfSize = new Int32Array(vertexCount + 2);
  }

  static root(order: Int32Array): MemberLevel {
    const root = new MemberLevel(order.length);
    root.candidates = order;
    root.candidateCount = order.length;
    root.maySplitOrbits = true;
    return root;
  }

  resetRoot(): void {
    for (const v of this.candidates) setBit(this.columns, 0, v);
  }

  keepColumnsUpTo(place: number): void {
    this.columns.fill(0);
    for (let at = 0; at <= place; at++) setBit(this.columns, 0, this.rows[at]);
  }

  columnCount(): number {
    if (this.isNarrow) return popCount(this.narrowColumns);
    let count = 0;
    for (let word = 0; word < this.columns.length; word++) count += popCount(this.columns[word]);
    return count;
  }

  keepOrder(keys: Int32Array, count: number): void {
    for (let at = 0; at < count; at++) this.rows[at] = keys[at] & VERTEX;
    this.rowCount = count;
  }

  /** Sorts by counting. */
  sortRows(keys: Int32Array, count: number): void {
    const { rows, placeOfSize } = this;
    let largest = 0;
    for (let at = 0; at < count; at++) {
      const size = keys[at] >>> 16;
      placeOfSize[size + 1]++;
      if (size > largest) largest = size;
    }
    for (let size = 1; size <= largest; size++) placeOfSize[size + 1] += placeOfSize[size];
    for (let at = 0; at < count; at++) rows[placeOfSize[keys[at] >>> 16]++] = keys[at] & VERTEX;
    for (let size = 0; size <= largest + 1; size++) placeOfSize[size] = 0;
    this.rowCount = count;
  }
}
