import { lowestBit } from '../../../graph/bitset.js';
import { withRoom } from '../withRoom.js';

// A column is one state of one vertex. For each block of 32 rows and each column, two masks say which rows
// could stand in for that state for free, and which at all. A few word operations for each vertex then
// count the penalties of 32 rows at once, as if each were 1. Higher levels hold the same masks for
// blocks of blocks, a bit meaning "some row in there", which rules out most blocks unseen.
const LEVELS = 3;
const BLOCK_BITS = 5;
/** Penalties are counted down from this. A row with more to spare is never ruled out by its count. */
const COUNTED = 4;

export const NEVER = 1 << 24;

/** The rows kept so far, in rising order of cost, and the question whether one of them dominates another. */
export class DominanceIndex {
  /** The row in question: its column for each vertex. */
  readonly query: Int32Array;
  /** Blocks tested, for the caller to count and reset. */
  work = 0;
  private readonly masks = Array.from({ length: LEVELS }, () => new Int32Array(256));
  private columnStarts: readonly number[] = [];
  private penalties: Int32Array = new Int32Array(0);
  private vertexCount = 0;
  private columnCount = 0;
  private count = 0;
  private costs = new Int32Array(32);
  private columns = new Uint16Array(256);
  private cost = 0;
  private lastWinner = 0;
  /** How many rows cost at least 0, 1, 2 and so on less than the row in question. */
  private readonly cheaperBy = new Int32Array(COUNTED + 1);

  constructor(maxVertexCount: number) {
    this.query = new Int32Array(maxVertexCount);
  }

  get bytes(): number {
    return this.masks[0].byteLength + this.costs.byteLength + this.columns.byteLength;
  }

  /** `penalties` is a square matrix: the first index is the column at hand, the second the one it replaces. */
  reset(columnStarts: readonly number[], penalties: Int32Array): void {
    this.columnStarts = columnStarts;
    this.penalties = penalties;
    this.vertexCount = columnStarts.length - 1;
    this.columnCount = columnStarts[this.vertexCount];
    this.count = this.lastWinner = 0;
    this.cheaperBy.fill(0);
  }

  /** Keeps the row in question unless a kept row dominates it. Costs must not fall from call to call. */
  admit(cost: number): boolean {
    const { cheaperBy, costs, count } = this;
    this.cost = cost;
    for (let gap = 0; gap <= COUNTED; gap++) {
      while (cheaperBy[gap] < count && costs[cheaperBy[gap]] <= cost - gap) cheaperBy[gap]++;
    }
    // Neighbours in the order are alike, and often fall to the same row.
    if (count > 0 && this.rowDominates(this.lastWinner)) return false;
    const top = count <= 32 ? 0 : count <= 1024 ? 1 : 2;
    for (let block = (count - 1) >> (BLOCK_BITS * (top + 1)); block >= 0; block--) {
      if (this.dominates(top, block)) return false;
    }
    this.add();
    return true;
  }

  private dominates(level: number, block: number): boolean {
    for (let rest = this.survivors(level, block); rest !== 0; rest &= rest - 1) {
      const below = (block << BLOCK_BITS) + lowestBit(rest);
      if (level === 0 ? this.rowDominates(below) : this.dominates(level - 1, below)) return true;
    }
    return false;
  }

  private survivors(level: number, block: number): number {
    const { query, cheaperBy } = this;
    const masks = this.masks[level];
    const base = 2 * block * this.columnCount;
    this.work++;
    // Rows in a block agree on the first vertices, so single rows differ most on the last.
    const step = level === 0 ? -1 : 1;
    const end = level === 0 ? -1 : this.vertexCount;
    let vertex = level === 0 ? this.vertexCount - 1 : 0;
    let alive = firstRows(cheaperBy[0], level, block);
    let spare1 = firstRows(cheaperBy[1], level, block);
    if (spare1 !== 0) {
      let spare2 = firstRows(cheaperBy[2], level, block);
      let spare3 = firstRows(cheaperBy[3], level, block);
      let plenty = firstRows(cheaperBy[COUNTED], level, block);
      for (; vertex !== end && spare1 !== 0; vertex += step) {
        const free = masks[base + 2 * query[vertex]];
        const possible = masks[base + 2 * query[vertex] + 1];
        alive = (alive & free) | (spare1 & possible);
        spare1 = (spare1 & free) | (spare2 & possible);
        spare2 = (spare2 & free) | (spare3 & possible);
        plenty &= possible;
        spare3 = (spare3 & free) | plenty;
      }
    }
    for (; vertex !== end && alive !== 0; vertex += step) alive &= masks[base + 2 * query[vertex]];
    return alive;
  }

  private rowDominates(row: number): boolean {
    const { query, columns, penalties, vertexCount, columnCount } = this;
    let left = this.cost - this.costs[row];
    for (let vertex = 0; vertex < vertexCount && left >= 0; vertex++) {
      left -= penalties[columns[row * vertexCount + vertex] * columnCount + query[vertex]];
    }
    if (left >= 0) this.lastWinner = row;
    return left >= 0;
  }

  private add(): void {
    const row = this.count++;
    if (row % 32 === 0) this.openBlock(row);
    const { query, columnStarts, penalties, vertexCount, columnCount, columns } = this;
    const masks = this.masks[0];
    const base = 2 * (row >> BLOCK_BITS) * columnCount;
    this.costs[row] = this.cost;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      columns[row * vertexCount + vertex] = query[vertex];
      for (let column = columnStarts[vertex]; column < columnStarts[vertex + 1]; column++) {
        const penalty = penalties[query[vertex] * columnCount + column];
        masks[base + 2 * column] |= ((penalty - 1) >>> 31) << row;
        masks[base + 2 * column + 1] |= ((penalty - NEVER) >>> 31) << row;
      }
    }
  }

  /** Sums up the blocks that have just filled. Until then, a block's bits on the level above are all set. */
  private openBlock(row: number): void {
    const size = 2 * this.columnCount;
    this.costs = withRoom(this.costs, row + 32);
    this.columns = withRoom(this.columns, (row + 32) * this.vertexCount);
    for (let level = 0; level < LEVELS && row % (32 << (BLOCK_BITS * level)) === 0; level++) {
      const block = row >> (BLOCK_BITS * (level + 1));
      const masks = (this.masks[level] = withRoom(this.masks[level], (block + 1) * size));
      masks.fill(level === 0 ? 0 : -1, block * size, (block + 1) * size);
      if (block === 0 || level === LEVELS - 1) continue;
      const full = block - 1;
      for (let at = 0; at < size; at++) {
        if (masks[full * size + at] === 0)
          this.masks[level + 1][(full >> BLOCK_BITS) * size + at] &= ~(1 << full);
      }
    }
  }
}

/** The bits of a block that stand for any of the first `count` rows. */
function firstRows(count: number, level: number, block: number): number {
  const bits = ((count - 1) >> (BLOCK_BITS * level)) + 1 - (block << BLOCK_BITS);
  return bits >= 32 ? -1 : bits <= 0 ? 0 : ~(-1 << bits);
}
