/**
 * The vertices in a row, cut into cells. A cell is named after its first position. Which cell a
 * vertex is in never depends on labels; where it stands inside the cell means nothing.
 */
export class Partition {
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  readonly cellOf: Int32Array;
  /** For each cell, the position after its last. */
  readonly endOf: Int32Array;
  /** Every cell but the first, oldest first. */
  private readonly cuts: number[] = [];

  /** Starts with one cell for each colour, in rising order. */
  constructor(vertexCount: number, colors?: Int32Array) {
    this.order = new Int32Array(vertexCount);
    this.positionOf = new Int32Array(vertexCount);
    this.cellOf = new Int32Array(vertexCount);
    this.endOf = new Int32Array(vertexCount);

    const cellOfColor = new Map<number, number>();
    colors
      ?.slice()
      .sort()
      .forEach((color, at, sorted) => {
        if (at > 0 && color === sorted[at - 1]) return;
        cellOfColor.set(color, at);
        this.endOf[at] = at;
        if (at > 0) this.cuts.push(at);
      });
    for (let v = 0; v < vertexCount; v++) {
      this.cellOf[v] = colors ? cellOfColor.get(colors[v])! : 0;
      this.place(v, this.endOf[this.cellOf[v]]++);
    }
  }

  get cellCount(): number {
    return this.cuts.length + 1;
  }

  get isDiscrete(): boolean {
    return this.cellCount >= this.order.length;
  }

  sizeOf(cell: number): number {
    return this.endOf[cell] - cell;
  }

  place(vertex: number, position: number): void {
    this.order[position] = vertex;
    this.positionOf[vertex] = position;
  }

  swapTo(vertex: number, position: number): void {
    this.place(this.order[position], this.positionOf[vertex]);
    this.place(vertex, position);
  }

  /** Makes a new cell of the positions of `cell` from `start` on. */
  cut(cell: number, start: number): void {
    const { order, cellOf, endOf } = this;
    endOf[start] = endOf[cell];
    endOf[cell] = start;
    for (let at = start; at < endOf[start]; at++) cellOf[order[at]] = start;
    this.cuts.push(start);
  }

  /** Takes back the latest cuts. */
  mergeBackTo(cellCount: number): void {
    const { order, cellOf, endOf } = this;
    while (this.cellCount > cellCount) {
      const start = this.cuts.pop()!;
      const cell = cellOf[order[start - 1]];
      endOf[cell] = endOf[start];
      for (let at = start; at < endOf[start]; at++) cellOf[order[at]] = cell;
    }
  }
}
