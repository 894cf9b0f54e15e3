import type { Row } from './coveringProgram.js';

/** The rows without their settled columns, by row and by column. Each is scaled to a largest coefficient of 1. */
export class ActiveMatrix {
  readonly rowStart: Int32Array;
  readonly scale: Float64Array;
  /** Scaled, and less what the settled columns give. */
  readonly demand: Float64Array;
  readonly columnStart: Int32Array;
  columnOf = new Int32Array(0);
  byRow = new Float64Array(0);
  rowOf = new Int32Array(0);
  byColumn = new Float64Array(0);
  entryCount = 0;

  constructor(
    private readonly columnCount: number,
    maxRows: number,
  ) {
    this.rowStart = new Int32Array(maxRows + 1);
    this.scale = new Float64Array(maxRows);
    this.demand = new Float64Array(maxRows);
    this.columnStart = new Int32Array(columnCount + 2);
  }

  build(rows: readonly Row[], isActive: Uint8Array, settledValue: Uint8Array): void {
    this.reserve(rows.reduce((sum, row) => sum + row.columns.length, 0));
    const { rowStart, columnStart, columnOf, byRow, rowOf, byColumn } = this;
    columnStart.fill(0);
    let count = 0;
    for (let row = 0; row < rows.length; row++) {
      const { columns, coefficients } = rows[row];
      let demand = rows[row].demand;
      // The scale must not change while the row is tight, so it takes in the settled columns too.
      let largest = 1;
      for (let i = 0; i < columns.length; i++) if (coefficients[i] > largest) largest = coefficients[i];
      const scale = 1 / largest;
      for (let i = 0; i < columns.length; i++) {
        const column = columns[i];
        if (isActive[column]) {
          columnOf[count] = column;
          byRow[count++] = coefficients[i] * scale;
          columnStart[column + 2]++;
        } else demand -= coefficients[i] * settledValue[column];
      }
      rowStart[row + 1] = count;
      this.scale[row] = scale;
      this.demand[row] = demand * scale;
    }
    this.entryCount = count;
    for (let column = 0; column < this.columnCount; column++)
      columnStart[column + 2] += columnStart[column + 1];
    for (let row = 0, at = 0; row < rows.length; row++) {
      for (; at < rowStart[row + 1]; at++) {
        const to = columnStart[columnOf[at] + 1]++;
        rowOf[to] = row;
        byColumn[to] = byRow[at];
      }
    }
  }

  /** Adds a multiple of a row to a vector over the columns. */
  addRowTo(target: Float64Array, row: number, factor: number): void {
    const { columnOf, byRow } = this;
    for (let at = this.rowStart[row], end = this.rowStart[row + 1]; at < end; at++) {
      target[columnOf[at]] += factor * byRow[at];
    }
  }

  /** Adds a multiple of a column to a vector in which the rows come after the columns. */
  addColumnTo(target: Float64Array, column: number, factor: number): void {
    const { rowOf, byColumn, columnCount } = this;
    for (let at = this.columnStart[column], end = this.columnStart[column + 1]; at < end; at++) {
      target[columnCount + rowOf[at]] += factor * byColumn[at];
    }
  }

  private reserve(entryCount: number): void {
    if (entryCount <= this.byRow.length) return;
    this.columnOf = new Int32Array(2 * entryCount);
    this.byRow = new Float64Array(2 * entryCount);
    this.rowOf = new Int32Array(2 * entryCount);
    this.byColumn = new Float64Array(2 * entryCount);
  }
}
