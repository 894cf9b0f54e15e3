import { SparseVector } from './basisInverse.js';
import type { Relaxation } from './relaxation.js';

const { abs, max } = Math;
const { isNaN } = Number;
const PRIMAL_TOLERANCE = 1e-7;
const DUAL_TOLERANCE = 1e-9;
const SMALLEST_PIVOT = 1e-6;
const SMALLEST_WEIGHT = 1e-4;

/**
 * The dual simplex method, with Forrest and Goldfarb's steepest edges and Harris's ratio test. It only
 * suggests dual values and a point: no proof relies on its arithmetic.
 */
export class DualSimplex {
  /** How the leaving variable depends on each tight row. */
  private readonly leavingLine: SparseVector;
  private readonly denseLine: Float64Array;
  /** How the leaving variable depends on each variable outside the basis. */
  private readonly slope: Float64Array;
  /** How each basic variable depends on the entering one. */
  private readonly response: Float64Array;
  /** The product of each basic variable's row of the inverse with the leaving one's. */
  private readonly overlap: Float64Array;
  private readonly enteringColumn: SparseVector;
  private readonly eligible: Int32Array;

  constructor(private readonly relaxation: Relaxation) {
    const { columnCount, maxRows } = relaxation;
    this.leavingLine = new SparseVector(columnCount);
    this.denseLine = new Float64Array(columnCount + 1);
    this.slope = new Float64Array(columnCount + maxRows);
    this.response = new Float64Array(columnCount + maxRows);
    this.overlap = new Float64Array(columnCount + maxRows);
    this.enteringColumn = new SparseVector(columnCount);
    this.eligible = new Int32Array(2 * columnCount);
  }

  /** Gives a cut that was just loaded its edge weight. */
  weighIfNew(row: number): void {
    const { columnCount, basis } = this.relaxation;
    const slack = columnCount + row;
    if (isNaN(basis.edgeWeight[slack])) basis.edgeWeight[slack] = this.computeLine(slack);
  }

  /** Makes one pivot. False when there is none to make. */
  pivot(): boolean {
    const { basis, columnCount, lower, upper, matrix } = this.relaxation;
    const leaving = this.chooseLeaving();
    if (leaving < 0) return false;
    const rising = leaving >= columnCount || basis.value[leaving] < lower[leaving];
    const bound = leaving >= columnCount ? 0 : rising ? lower[leaving] : upper[leaving];
    const weight = this.computeLine(leaving);
    this.computeSlopes(leaving);
    const entering = this.chooseEntering(rising ? 1 : -1);
    if (entering < 0) {
      // It looks infeasible. That only steers the branching: `load` decides it exactly.
      basis.objective = Infinity;
      return false;
    }
    const distance = bound - basis.value[leaving];
    this.updateReducedCosts(entering, leaving, distance);
    this.updateInverse(entering);
    this.updateValues(entering, distance, weight);
    basis.value[leaving] = bound;
    this.exchange(entering, leaving);
    this.relaxation.meter.add(basis.inverse.size * this.leavingLine.count + 2 * matrix.entryCount);
    return true;
  }

  private chooseLeaving(): number {
    const { basis, columnCount, rows, lower, upper } = this.relaxation;
    const { value, edgeWeight, basicColumns } = basis;
    let best = -1;
    let bestScore = 0;
    for (let line = 0; line < basis.inverse.size; line++) {
      const column = basicColumns[line];
      const excess = max(lower[column] - value[column], value[column] - upper[column]);
      if (excess < PRIMAL_TOLERANCE || excess * excess <= bestScore * edgeWeight[column]) continue;
      best = column;
      bestScore = (excess * excess) / edgeWeight[column];
    }
    for (let slack = columnCount, end = slack + rows.length; slack < end; slack++) {
      const excess = -value[slack];
      if (excess < PRIMAL_TOLERANCE || excess * excess <= bestScore * edgeWeight[slack]) continue;
      best = slack;
      bestScore = (excess * excess) / edgeWeight[slack];
    }
    return best;
  }

  /** Fills `leavingLine` for a basic variable, and returns its exact edge weight. */
  private computeLine(variable: number): number {
    const { basis, columnCount, matrix, meter } = this.relaxation;
    const { inverse, position } = basis;
    const line = this.denseLine.fill(0, 0, inverse.size);
    const row = variable - columnCount;
    if (row < 0) inverse.addLineTo(line, position[variable], 1);
    else {
      for (let at = matrix.rowStart[row]; at < matrix.rowStart[row + 1]; at++) {
        const basic = position[matrix.columnOf[at]];
        if (basic < 0) continue;
        inverse.addLineTo(line, basic, matrix.byRow[at]);
        meter.add(inverse.size);
      }
    }
    let weight = row < 0 ? 0 : 1;
    this.leavingLine.count = 0;
    for (let place = 0; place < inverse.size; place++) {
      this.leavingLine.push(place, line[place]);
      weight += line[place] * line[place];
    }
    return weight;
  }

  private computeSlopes(leaving: number): void {
    const { basis, columnCount, matrix } = this.relaxation;
    const { indices, values, count } = this.leavingLine;
    const slope = this.slope.fill(0, 0, columnCount);
    if (leaving >= columnCount) matrix.addRowTo(slope, leaving - columnCount, 1);
    for (let i = 0; i < count; i++) {
      const slack = basis.tightSlacks[indices[i]];
      slope[slack] = values[i];
      matrix.addRowTo(slope, slack - columnCount, -values[i]);
    }
  }

  /** Of the variables whose reduced cost reaches 0 about first, takes the one with the largest slope. */
  private chooseEntering(direction: number): number {
    const { basis, activeColumns, activeCount, lower, upper } = this.relaxation;
    const { position, value, reducedCost, tightSlacks } = basis;
    const { slope, eligible, leavingLine } = this;
    let count = 0;
    let limit = Infinity;
    for (let i = 0; i < activeCount + leavingLine.count; i++) {
      const isColumn = i < activeCount;
      const variable = isColumn ? activeColumns[i] : tightSlacks[leavingLine.indices[i - activeCount]];
      const away = 1 - 2 * value[variable];
      const rate = direction * away * slope[variable];
      if (rate < SMALLEST_PIVOT) continue;
      if (isColumn && (position[variable] >= 0 || lower[variable] === upper[variable])) continue;
      const room = max(0, away * reducedCost[variable]);
      if (room > limit * rate) continue;
      eligible[count++] = variable;
      if (room + DUAL_TOLERANCE < limit * rate) limit = (room + DUAL_TOLERANCE) / rate;
    }
    let best = -1;
    for (let i = 0, steepest = 0; i < count; i++) {
      const variable = eligible[i];
      const rate = abs(slope[variable]);
      if (rate <= steepest || (1 - 2 * value[variable]) * reducedCost[variable] > limit * rate) continue;
      best = variable;
      steepest = rate;
    }
    return best;
  }

  private updateReducedCosts(entering: number, leaving: number, distance: number): void {
    const { basis, activeColumns, activeCount } = this.relaxation;
    const { reducedCost, tightSlacks } = basis;
    const { slope } = this;
    const { indices, values, count } = this.leavingLine;
    const ratio = reducedCost[entering] / slope[entering];
    // A step backwards could only come from rounding.
    const step = ratio * distance > 0 ? ratio : 0;
    for (let i = 0; i < activeCount; i++) reducedCost[activeColumns[i]] -= step * slope[activeColumns[i]];
    for (let i = 0; i < count; i++) reducedCost[tightSlacks[indices[i]]] -= step * values[i];
    reducedCost[leaving] = step;
    basis.objective += step * distance;
  }

  /** Eliminates the entering variable from each line, and on the way fills `response` and `overlap`. */
  private updateInverse(entering: number): void {
    const { basis, columnCount, matrix, rows } = this.relaxation;
    const { inverse, position, basicColumns } = basis;
    const { enteringColumn, leavingLine, denseLine } = this;
    const { rowOf, byColumn, columnStart } = matrix;
    const response = this.response.fill(0, columnCount, columnCount + rows.length);
    const overlap = this.overlap.fill(0, columnCount, columnCount + rows.length);
    enteringColumn.count = 0;
    if (entering >= columnCount) enteringColumn.push(position[entering], 1);
    else {
      matrix.addColumnTo(response, entering, 1);
      for (let at = columnStart[entering]; at < columnStart[entering + 1]; at++) {
        const place = position[columnCount + rowOf[at]];
        if (place >= 0) enteringColumn.push(place, -byColumn[at]);
      }
    }
    for (let line = 0; line < inverse.size; line++) {
      const column = basicColumns[line];
      const change = (response[column] = inverse.dot(line, enteringColumn));
      const product = (overlap[column] = inverse.dot(line, leavingLine));
      denseLine[line] = change / this.slope[entering];
      if (abs(change) > 1e-13) inverse.subtract(line, denseLine[line], leavingLine);
      else if (product === 0) continue;
      for (let at = columnStart[column], end = columnStart[column + 1]; at < end; at++) {
        response[columnCount + rowOf[at]] += change * byColumn[at];
        overlap[columnCount + rowOf[at]] += product * byColumn[at];
      }
    }
  }

  private updateValues(entering: number, distance: number, leavingWeight: number): void {
    const { basis, columnCount, rows } = this.relaxation;
    const { value, edgeWeight, basicColumns, position } = basis;
    const { response, overlap } = this;
    const reciprocal = 1 / this.slope[entering];
    const { size } = basis.inverse;
    for (let i = 0; i < size + rows.length; i++) {
      const variable = i < size ? basicColumns[i] : columnCount + i - size;
      if (i >= size && position[variable] >= 0) continue;
      const ratio = response[variable] * reciprocal;
      value[variable] += ratio * distance;
      const weight = edgeWeight[variable] + ratio * (ratio * leavingWeight - 2 * overlap[variable]);
      edgeWeight[variable] = weight > SMALLEST_WEIGHT ? weight : SMALLEST_WEIGHT;
    }
    value[entering] += distance * reciprocal;
    edgeWeight[entering] = leavingWeight * reciprocal * reciprocal;
  }

  /** An entering column needs a line of the inverse, and a row that becomes tight needs a place in each. */
  private exchange(entering: number, leaving: number): void {
    const { basis, columnCount } = this.relaxation;
    const { inverse, position, basicColumns, tightSlacks } = basis;
    const { size } = inverse;
    const reciprocal = 1 / this.slope[entering];
    const line = leaving < columnCount ? position[leaving] : size;
    const place = entering >= columnCount ? position[entering] : size;
    if (entering < columnCount) {
      inverse.clearLine(line);
      inverse.subtract(line, reciprocal, this.leavingLine);
      this.denseLine[line] = reciprocal;
      position[(basicColumns[line] = entering)] = line;
    }
    if (leaving >= columnCount) {
      if (entering < columnCount) inverse.size++;
      inverse.setPlace(place, this.denseLine, inverse.size);
      position[(tightSlacks[place] = leaving)] = place;
    } else if (entering >= columnCount) {
      inverse.shrink(line, place);
      position[(basicColumns[line] = basicColumns[size - 1])] = line;
      position[(tightSlacks[place] = tightSlacks[size - 1])] = place;
    }
    if (leaving < columnCount) position[leaving] = -1;
    if (entering >= columnCount) position[entering] = -1;
  }
}
