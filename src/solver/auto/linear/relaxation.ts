import { Random } from '../../../graph/random.js';
import { WorkMeter } from '../workMeter.js';
import { ActiveMatrix } from './activeMatrix.js';
import { Basis, type SavedBasis } from './basis.js';
import { SparseVector } from './basisInverse.js';
import { type CoveringProgram, type Row, shortfall } from './coveringProgram.js';

const { abs, max } = Math;
/** Equal costs would make the simplex method stall on ties. */
const COST_NOISE = 2e-6;
/** With a larger error in a tight row, the inverse is given up. */
const MAX_DRIFT = 1e-6;
/** A cut is dropped after this many loads in a row with slack. */
const MAX_IDLE_LOADS = 4;
/** In multiplications, roughly. */
const WORK_PER_PAUSE = 200_000;
/** Further cuts are left out, to cap the memory. */
const MAX_ENTRIES = 500_000;

/** A node of the search tree, to come back to. */
export interface Snapshot {
  readonly rows: readonly Row[];
  readonly idleLoads: readonly number[];
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  readonly basis: SavedBasis | undefined;
}

/** The linear programme at a node: its rows, the columns that are fixed, and a basis that is dual feasible. */
export class Relaxation {
  readonly columnCount: number;
  readonly maxRows: number;
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  readonly basis: Basis;
  readonly matrix: ActiveMatrix;
  rows: readonly Row[];
  /** The columns that were free or basic at the last load. */
  readonly activeColumns: Int32Array;
  activeCount = 0;
  readonly meter = new WorkMeter(WORK_PER_PAUSE);

  private readonly inferiors: CoveringProgram['inferiors'];
  private idleLoads: readonly number[];
  private readonly cost: Float64Array;
  private readonly isActive: Uint8Array;
  private readonly duals: Float64Array;
  private readonly missing: SparseVector;

  constructor({ columnCount, rows, inferiors }: CoveringProgram) {
    this.inferiors = inferiors;
    this.columnCount = columnCount;
    this.maxRows = rows.length + 3 * columnCount + 20;
    this.lower = new Uint8Array(columnCount);
    this.upper = new Uint8Array(columnCount).fill(1);
    this.basis = new Basis(columnCount, this.maxRows);
    this.matrix = new ActiveMatrix(columnCount, this.maxRows);
    this.rows = rows;
    this.idleLoads = rows.map(() => -Infinity);
    this.activeColumns = new Int32Array(columnCount);
    this.isActive = new Uint8Array(columnCount);
    this.duals = new Float64Array(columnCount);
    this.missing = new SparseVector(columnCount);
    const random = new Random(1);
    this.cost = new Float64Array(columnCount).map(() => 1 + COST_NOISE * random.fraction());
  }

  isFree(column: number): boolean {
    return this.lower[column] < this.upper[column];
  }

  /** Leaving a column out also leaves out its inferiors. */
  fix(column: number, value: number): void {
    this.lower[column] = this.upper[column] = value;
    if (value === 1 || !this.inferiors) return;
    for (const other of this.inferiors[column]) if (this.isFree(other)) this.upper[other] = 0;
  }

  /** Without the basis it is small, and the simplex method starts afresh from it. */
  save(withBasis = true): Snapshot {
    const { rows, idleLoads } = this;
    const basis = withBasis ? this.basis.save(this.columnCount + rows.length) : undefined;
    return { rows, idleLoads, lower: this.lower.slice(), upper: this.upper.slice(), basis };
  }

  /** Must be followed by `load`, unless there was none since the snapshot was taken. */
  restore({ rows, idleLoads, lower, upper, basis }: Snapshot): void {
    this.rows = rows;
    this.idleLoads = idleLoads;
    this.lower.set(lower);
    this.upper.set(upper);
    if (basis) this.basis.restore(basis);
    else this.basis.clear();
    this.meter.add(this.basis.inverse.size ** 2);
  }

  /** Takes in new cuts and fixed columns. False, by exact arithmetic, if the rows can no longer be met. */
  load(cuts: readonly Row[]): boolean {
    this.renewRows(cuts);
    if (this.rows.some((row) => shortfall(row, this.upper) > 0)) return false;
    this.activeCount = 0;
    for (let column = 0; column < this.columnCount; column++) {
      this.isActive[column] = this.isFree(column) || this.basis.position[column] >= 0 ? 1 : 0;
      if (this.isActive[column]) this.activeColumns[this.activeCount++] = column;
    }
    this.matrix.build(this.rows, this.isActive, this.lower);
    this.meter.add(8 * (this.matrix.entryCount + this.columnCount) + 2 * this.basis.inverse.size ** 2);
    this.computeReducedCosts();
    if (this.computeValues() < MAX_DRIFT) return true;
    this.basis.clear();
    return this.load([]);
  }

  /** Drops the rows that the fixed columns meet and the cuts that have long been idle, and adds the new cuts. */
  private renewRows(cuts: readonly Row[]): void {
    const { position, edgeWeight, tightSlacks } = this.basis;
    const rows: Row[] = [];
    const idleLoads: number[] = [];
    const keep = (row: Row, idle: number, place: number, weight: number): void => {
      const slack = this.columnCount + rows.length;
      rows.push(row);
      idleLoads.push(idle);
      position[slack] = place;
      edgeWeight[slack] = weight;
      if (place >= 0) tightSlacks[place] = slack;
    };
    this.rows.forEach((row, index) => {
      const slack = this.columnCount + index;
      const idle = this.idleLoads[index];
      if (position[slack] >= 0) keep(row, idle < 0 ? idle : 0, position[slack], 1);
      else if (idle < MAX_IDLE_LOADS && shortfall(row, this.lower) > 0)
        keep(row, idle + 1, -1, edgeWeight[slack]);
    });
    let entries = rows.reduce((sum, row) => sum + row.columns.length, 0);
    for (const cut of cuts) {
      entries += cut.columns.length;
      if (rows.length < this.maxRows && entries < MAX_ENTRIES) keep(cut, 0, -1, NaN);
    }
    this.rows = rows;
    this.idleLoads = idleLoads;
  }

  private computeReducedCosts(): void {
    const { inverse, basicColumns, tightSlacks, reducedCost } = this.basis;
    const duals = this.duals.fill(0, 0, inverse.size);
    for (let line = 0; line < inverse.size; line++)
      inverse.addLineTo(duals, line, this.cost[basicColumns[line]]);
    reducedCost.set(this.cost);
    for (let place = 0; place < inverse.size; place++) {
      reducedCost[tightSlacks[place]] = max(0, duals[place]);
      this.matrix.addRowTo(reducedCost, tightSlacks[place] - this.columnCount, -duals[place]);
    }
  }

  /** Returns the error that is left in the tight rows. */
  private computeValues(): number {
    const { basis, matrix, columnCount, missing } = this;
    const { inverse, basicColumns, tightSlacks, position, value, reducedCost } = basis;
    for (let row = 0; row < this.rows.length; row++) value[columnCount + row] = -matrix.demand[row];
    for (let column = 0; column < columnCount; column++) {
      if (position[column] >= 0) continue;
      // Any basis is dual feasible once each other column rests at the bound that its reduced cost favours.
      const atUpper = reducedCost[column] < (value[column] > 0.5 ? 1e-8 : -1e-8);
      value[column] = atUpper ? this.upper[column] : this.lower[column];
      if (value[column] > 0) matrix.addColumnTo(value, column, 1);
    }
    missing.count = 0;
    for (let place = 0; place < inverse.size; place++) missing.push(place, -value[tightSlacks[place]]);
    for (let line = 0; line < inverse.size; line++) {
      value[basicColumns[line]] = inverse.dot(line, missing);
      matrix.addColumnTo(value, basicColumns[line], value[basicColumns[line]]);
    }
    basis.objective = 0;
    for (let column = 0; column < columnCount; column++) basis.objective += this.cost[column] * value[column];
    let drift = 0;
    for (let place = 0; place < inverse.size; place++) {
      drift = max(drift, abs(value[tightSlacks[place]]));
      value[tightSlacks[place]] = 0;
    }
    return drift;
  }
}
