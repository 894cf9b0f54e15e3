// The Lagrangian relaxation of a covering problem, in whole numbers. Each row must be covered and has a price.
// A column covers some rows, wholly or by half, and those of one of its options as well. Any cover costs at least
// the sum of the prices, less what each column can earn above its cost. Subgradient steps raise that bound.

const { min, max } = Math;

/** The cost of one member. */
export const UNIT = 1 << 16;
const MOMENTUM = 0.5;

/** The entries of a column or option, and the places in `prices`, for half of a row and for all of it. */
export const halfOf = (row: number): number => 2 * row;
export const allOf = (row: number): number => 2 * row + 1;

export class PricedCover {
  readonly prices: Int32Array;
  readonly rows: Int32Array;
  rowCount = 0;
  /** The caller writes a list from `end` on, then closes it. A column is a list, followed by its options. */
  readonly entries: Int32Array;
  end = 0;
  /** After `evaluate`: the most that the column of each vertex earns. */
  readonly earnings: Int32Array;

  private readonly listEnd: Int32Array;
  private listCount = 0;
  private readonly lastList: Int32Array;
  private readonly owner: Int32Array;
  private readonly cost: Int32Array;
  private columnCount = 0;
  private readonly sums: Int32Array;
  private readonly timesCovered: Int32Array;
  private readonly direction: Float64Array;

  constructor(vertexCount: number, maxLists: number, maxEntries: number) {
    this.prices = new Int32Array(2 * vertexCount);
    this.rows = new Int32Array(vertexCount);
    this.entries = new Int32Array(maxEntries + 1);
    this.earnings = new Int32Array(vertexCount);
    this.listEnd = new Int32Array(maxLists + 1);
    this.lastList = new Int32Array(vertexCount);
    this.owner = new Int32Array(vertexCount);
    this.cost = new Int32Array(vertexCount);
    this.sums = new Int32Array(maxEntries + 1);
    this.timesCovered = new Int32Array(2 * vertexCount);
    this.direction = new Float64Array(vertexCount);
  }

  clear(): void {
    this.rowCount = this.end = this.listCount = this.columnCount = 0;
    this.direction.fill(0);
  }

  setHalfPrice(row: number, half: number): void {
    this.prices[halfOf(row)] = half;
    this.prices[allOf(row)] = 2 * half;
  }

  closeList(end: number): void {
    this.listEnd[++this.listCount] = this.end = end;
  }

  closeColumn(owner: number, cost: number): void {
    this.owner[this.columnCount] = owner;
    this.cost[this.columnCount] = cost;
    this.lastList[this.columnCount++] = this.listCount;
  }

  /** The bound at the present prices. */
  evaluate(): number {
    const { prices, rows, entries, sums, listEnd, lastList, timesCovered, end } = this;
    let bound = 0;
    for (let index = 0; index < this.rowCount; index++) {
      bound += prices[allOf(rows[index])];
      timesCovered[halfOf(rows[index])] = timesCovered[allOf(rows[index])] = 0;
    }
    // One running sum prices all the short lists without a branch. Differences survive its overflow.
    for (let at = 0, sum = 0; at < end; at++) sums[at + 1] = sum = (sum + prices[entries[at]]) | 0;
    for (let column = 0, first = 0; column < this.columnCount; first = lastList[column++]) {
      let extra = 0;
      let option = -1;
      for (let list = first + 1; list < lastList[column]; list++) {
        const earned = (sums[listEnd[list + 1]] - sums[listEnd[list]]) | 0;
        if (earned <= extra) continue;
        extra = earned;
        option = list;
      }
      const earned = (sums[listEnd[first + 1]] - sums[listEnd[first]] + extra) | 0;
      this.earnings[this.owner[column]] = earned;
      if (earned <= this.cost[column]) continue;
      bound -= earned - this.cost[column];
      for (let at = listEnd[first]; at < listEnd[first + 1]; at++) timesCovered[entries[at]]++;
      if (option >= 0)
        for (let at = listEnd[option]; at < listEnd[option + 1]; at++) timesCovered[entries[at]]++;
    }
    return bound;
  }

  /** After `evaluate`: moves the prices so far as would raise the bound by `rise` if it were linear. */
  step(rise: number): void {
    const { prices, rows, rowCount, timesCovered, direction } = this;
    let norm = 0;
    for (let index = 0; index < rowCount; index++) {
      const row = rows[index];
      const slope =
        1 - timesCovered[allOf(row)] - timesCovered[halfOf(row)] / 2 + MOMENTUM * direction[index];
      direction[index] = slope < 0 && prices[halfOf(row)] === 0 ? 0 : slope;
      norm += direction[index] * direction[index];
    }
    const length = rise / max(1, norm) / 2;
    for (let index = 0; index < rowCount; index++) {
      const half = (prices[halfOf(rows[index])] + length * direction[index]) | 0;
      this.setHalfPrice(rows[index], min(UNIT, max(0, half)));
    }
  }
}
