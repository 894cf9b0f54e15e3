import { type Row, shortfall } from './coveringProgram.js';
import type { Relaxation } from './relaxation.js';

const { abs, ceil, floor, max, min, round, sqrt } = Math;
/** Multipliers are rounded to multiples of 1 / DENOMINATOR, which leaves small fractions as they are. */
const DENOMINATOR = 720_720;
/** Cuts are scaled down to this. With it, every sum below stays a whole number under 2^53. */
const LARGEST_COEFFICIENT = 2520;
const SMALLEST_DEPTH = 0.01;
/** Longer sums give dense cuts, which cost more than they gain. */
const MAX_ROWS_SUMMED = 20;
const MAX_DIVISORS = 6;

export interface Cut {
  readonly row: Row;
  /** Its distance from the point that it cuts off. */
  readonly depth: number;
}

/**
 * Mixed-integer rounding (Nemhauser and Wolsey) of sums of rows, in whole numbers throughout. Any
 * multipliers give a cut that is valid under the columns fixed at present.
 */
export class RoundingCuts {
  private readonly sum: Float64Array;

  constructor(private readonly relaxation: Relaxation) {
    this.sum = new Float64Array(relaxation.columnCount);
  }

  /** The deepest rounding of one row, with the coefficient of a fractional column as the divisor. */
  fromRow(row: Row): Cut | undefined {
    const { basis, lower } = this.relaxation;
    const missing = shortfall(row, lower);
    const divisors: number[] = [];
    row.columns.forEach((column, i) => {
      const divisor = min(missing, row.coefficients[i]);
      const value = basis.value[column];
      if (divisor > 1 && value > 0.01 && value < 0.99 && !divisors.includes(divisor)) divisors.push(divisor);
    });
    let best: Cut | undefined;
    for (const divisor of divisors.slice(0, MAX_DIVISORS)) {
      const cut = divisor === missing ? this.clip(row) : this.round([row], [1], divisor, 0.6);
      if (cut && cut.depth > (best?.depth ?? 0)) best = cut;
    }
    return best;
  }

  /** Gomory's cut for the basic column of a line of the inverse. */
  fromLine(line: number): Cut | undefined {
    const { basis, matrix, columnCount } = this.relaxation;
    const { entries, stride, size } = basis.inverse;
    if (abs(basis.value[basis.basicColumns[line]] - 0.5) > 0.45) return undefined;
    const rows: Row[] = [];
    const multipliers: number[] = [];
    for (let place = 0; place < size; place++) {
      const row = basis.tightSlacks[place] - columnCount;
      const multiplier =
        round(entries[line * stride + place] * matrix.scale[row] * DENOMINATOR) % DENOMINATOR;
      if (multiplier === 0) continue;
      if (rows.push(this.relaxation.rows[row]) > MAX_ROWS_SUMMED) return undefined;
      multipliers.push(multiplier);
    }
    return this.round(rows, multipliers, DENOMINATOR, 0.999);
  }

  /** No coefficient need be larger than what the fixed columns leave of the demand. */
  private clip(row: Row): Cut | undefined {
    this.sum.fill(0);
    return this.finish(this.addRows([row], [1]));
  }

  /** Columns with a value above `complementAbove` are measured down from 1. */
  private round(
    rows: Row[],
    multipliers: number[],
    divisor: number,
    complementAbove: number,
  ): Cut | undefined {
    const { relaxation } = this;
    const { columnCount, lower, basis } = relaxation;
    const sum = this.sum.fill(0);
    const isComplemented = (column: number): boolean =>
      relaxation.isFree(column) ? basis.value[column] > complementAbove : lower[column] === 1;
    let demand = this.addRows(rows, multipliers);
    for (let column = 0; column < columnCount; column++)
      if (sum[column] !== 0 && isComplemented(column)) demand -= sum[column];
    const remainder = demand - divisor * floor(demand / divisor);
    if (remainder === 0) return undefined;
    const rounded = (coefficient: number): number => {
      const quotient = floor(coefficient / divisor);
      return remainder * quotient + min(remainder, coefficient - quotient * divisor);
    };
    demand = rounded(demand);
    for (let column = 0; column < columnCount; column++) {
      if (sum[column] === 0) continue;
      if (isComplemented(column)) demand += sum[column] = -rounded(-sum[column]);
      else sum[column] = rounded(sum[column]);
    }
    // Each row's slack is a whole variable too. It is rounded like the others, and then written out.
    demand += this.addRows(
      rows,
      multipliers.map((multiplier) => rounded(-multiplier)),
    );
    return this.finish(demand);
  }

  private addRows(rows: Row[], multipliers: number[]): number {
    let demand = 0;
    for (let index = 0; index < rows.length; index++) {
      const multiplier = multipliers[index];
      if (multiplier === 0) continue;
      const { columns, coefficients } = rows[index];
      demand += multiplier * rows[index].demand;
      for (let i = 0; i < columns.length; i++) this.sum[columns[i]] += multiplier * coefficients[i];
      this.relaxation.meter.add(columns.length);
    }
    this.relaxation.meter.add(4 * this.sum.length);
    return demand;
  }

  /** Turns `sum` into a row over the free columns, with small coefficients. */
  private finish(fullDemand: number): Cut | undefined {
    const { sum, relaxation } = this;
    const { columnCount, lower, basis } = relaxation;
    let demand = fullDemand;
    let largest = 0;
    let given = 0;
    for (let column = 0; column < columnCount; column++) {
      if (sum[column] === 0) continue;
      // A solution stays one when a free column is added, so the cut holds with any such column set to 1.
      if (!relaxation.isFree(column) || sum[column] < 0) {
        demand -= sum[column] * (relaxation.isFree(column) ? 1 : lower[column]);
        sum[column] = 0;
      }
      largest = max(largest, sum[column]);
    }
    largest = min(largest, demand);
    if (largest <= 0) return undefined;
    const divisor = ceil(largest / LARGEST_COEFFICIENT);
    const columns: number[] = [];
    const coefficients: number[] = [];
    let squares = 0;
    for (let column = 0; column < columnCount; column++) {
      if (sum[column] === 0) continue;
      // Dust that rounding the multipliers left is dropped, at the price of its full value.
      if (divisor > 1 && sum[column] < divisor) {
        demand -= sum[column];
        continue;
      }
      const coefficient = ceil(min(largest, sum[column]) / divisor);
      columns.push(column);
      coefficients.push(coefficient);
      squares += coefficient * coefficient;
      given += coefficient * basis.value[column];
    }
    demand = ceil(demand / divisor);
    const depth = (demand - given) / sqrt(squares);
    return depth > SMALLEST_DEPTH ? { row: { columns, coefficients, demand }, depth } : undefined;
  }
}
