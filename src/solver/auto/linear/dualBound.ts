import type { Relaxation } from './relaxation.js';

const { abs } = Math;
/** Times the sum of all terms, this is far above the rounding error of sums of up to 100,000 of them. */
const ROUNDING_MARGIN = 1e-10;

/**
 * Turns the simplex method's dual values into a proof, as Neumaier and Shcherbina do. For any y >= 0, a
 * solution x has at least y * demands + sum of (1 - y * column) * x columns. That is evaluated afresh from
 * the whole-number rows, so a poor y can only give a weak bound.
 */
export class DualBound {
  private readonly reducedCost: Float64Array;

  constructor(private readonly relaxation: Relaxation) {
    this.reducedCost = new Float64Array(relaxation.columnCount);
  }

  /**
   * Returns a bound on the solutions at this node. Fixes each column that has one value in all those with
   * at most `target` columns.
   */
  prove(target: number): number {
    const { relaxation } = this;
    const { basis, columnCount, rows, matrix, lower, upper } = relaxation;
    const reducedCost = this.reducedCost.fill(1);
    let bound = 0;
    for (let place = 0; place < basis.inverse.size; place++) {
      const slack = basis.tightSlacks[place];
      const dual = basis.reducedCost[slack] * matrix.scale[slack - columnCount];
      if (!(dual > 0 && dual < Infinity)) continue;
      const { columns, coefficients, demand } = rows[slack - columnCount];
      bound += dual * demand;
      for (let i = 0; i < columns.length; i++) reducedCost[columns[i]] -= dual * coefficients[i];
    }
    let magnitude = bound;
    for (let column = 0; column < columnCount; column++) {
      bound += reducedCost[column] * (reducedCost[column] < 0 ? upper[column] : lower[column]);
      magnitude += 2 - reducedCost[column];
    }
    bound -= ROUNDING_MARGIN * magnitude;
    for (let column = 0; column < columnCount && bound <= target; column++) {
      if (!relaxation.isFree(column) || bound + abs(reducedCost[column]) <= target) continue;
      relaxation.fix(column, reducedCost[column] < 0 ? 1 : 0);
    }
    return bound;
  }
}
