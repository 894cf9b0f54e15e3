import type { Board, Search } from '../../board.js';
import { type CoveringProgram, type Row, shortfall } from './coveringProgram.js';
import { DualBound } from './dualBound.js';
import { DualSimplex } from './dualSimplex.js';
import { Relaxation } from './relaxation.js';
import { type Cut, RoundingCuts } from './roundingCuts.js';

const { ceil, max, min, round } = Math;
/** The simplex method stops this far above a target, which outweighs the noise in its costs. */
export const OVERSHOOT = 4e-3;
const ROUNDS_PER_NODE = 2;
/** A node gets another round of cuts if the last closed this much of what is left of its gap. */
const WORTHWHILE_SHARE = 0.3;
/** The root's cuts end when so many rounds have gained so little. */
const ROOT_STALL = { rounds: 12, gain: 0.03 };
/** How far from the inner point towards the optimum the root looks for rows. */
const STEP_OUTWARDS = 0.3;
const MAX_STEPS_OUTWARDS = 25;

/** Bounds one node of the search tree, by the simplex method and rounds of cuts. */
export class NodeSolver {
  readonly relaxation: Relaxation;
  private readonly simplex: DualSimplex;
  private readonly dualBound: DualBound;
  private readonly rounding: RoundingCuts;
  private readonly point: Float64Array;

  constructor(
    private readonly program: CoveringProgram,
    private readonly board: Board,
  ) {
    this.relaxation = new Relaxation(program);
    this.simplex = new DualSimplex(this.relaxation);
    this.dualBound = new DualBound(this.relaxation);
    this.rounding = new RoundingCuts(this.relaxation);
    this.point = new Float64Array(program.columnCount);
  }

  /** Adds cuts for as long as they pay. */
  *solveRoot(): Search {
    const { board, program } = this;
    const inner = new Float64Array(program.columnCount).fill(1);
    const bounds: number[] = [];
    let cuts = [...(program.firstCuts ?? [])];
    do {
      if (!(yield* this.load(cuts))) throw new Error('The covering programme has no solution.');
      yield* this.optimize(Infinity);
      const bound = this.dualBound.prove(Infinity);
      board.prove(program.offset + ceil(bound));
      if (this.offerIfSolution(Infinity) || board.closed) return;
      if (bound < (bounds.at(-ROOT_STALL.rounds) ?? -Infinity) + ROOT_STALL.gain) return;
      bounds.push(bound);
      cuts = yield* this.separateFromInside(inner);
      cuts.push(...(yield* this.roundRows(cuts, true)));
    } while (cuts.length > 0);
  }

  /** False once it is proved that the node holds no solution of at most `target` columns, or one was offered. */
  *solve(target: number): Search<boolean> {
    this.board.countNodes(1);
    let cuts: Row[] = [];
    for (let rounds = 0, before = -Infinity; ; rounds++) {
      if (!(yield* this.load(cuts))) return false;
      yield* this.optimize(target);
      const bound = this.dualBound.prove(target);
      if (bound > target) return false;
      // With no column left free, this check of the one set that remains is final.
      if (this.offerIfSolution(target)) return false;
      if (rounds === ROUNDS_PER_NODE || bound - before < WORTHWHILE_SHARE * (target - bound)) return true;
      before = bound;
      cuts = this.separate(this.clampedPoint());
      cuts.push(...(yield* this.roundRows(cuts, false)));
      if (cuts.length === 0) return true;
    }
  }

  /** Pivots until the optimum, or until the objective is above `target`. */
  *optimize(target: number, maxPivots = 20 * this.relaxation.maxRows): Search {
    const { basis, meter } = this.relaxation;
    for (let left = maxPivots; left > 0 && basis.objective <= target + OVERSHOOT; left--) {
      if (meter.isDue()) yield;
      if (!this.simplex.pivot()) return;
    }
  }

  private *load(cuts: Row[]): Search<boolean> {
    const { relaxation } = this;
    const isFeasible = relaxation.load(cuts);
    for (let row = 0; isFeasible && row < relaxation.rows.length; row++) {
      this.simplex.weighIfNew(row);
      if (relaxation.meter.isDue()) yield;
    }
    return isFeasible;
  }

  private clampedPoint(): Float64Array {
    const { point } = this;
    const { basis, lower, upper } = this.relaxation;
    for (let column = 0; column < point.length; column++) {
      const value = basis.value[column];
      point[column] = value > lower[column] ? min(upper[column], value) : lower[column];
    }
    return point;
  }

  private separate(point: Float64Array): Row[] {
    if (!this.program.separate) return [];
    this.relaxation.meter.add(300 * point.length);
    return this.program.separate(point);
  }

  /**
   * Ben-Ameur and Neto's in-out separation. Rows that cut off a point between a feasible one and the optimum
   * are shorter and last longer than those found at the optimum. `inner` moves out as far as it stays feasible.
   */
  private *separateFromInside(inner: Float64Array): Search<Row[]> {
    const outer = this.clampedPoint();
    for (let step = 0; this.program.separate && step < MAX_STEPS_OUTWARDS; step++) {
      const between = inner.map((value, column) => value + STEP_OUTWARDS * (outer[column] - value));
      const rows = this.separate(between);
      if (rows.length > 0) return rows;
      inner.set(between);
      if (this.relaxation.meter.isDue()) yield;
    }
    return this.separate(outer);
  }

  /** The deepest roundings of the new and the tight rows, and if asked of the lines of the inverse. */
  private *roundRows(newRows: Row[], withGomory: boolean): Search<Row[]> {
    const { basis, rows, columnCount, meter } = this.relaxation;
    const { size } = basis.inverse;
    const cuts: Cut[] = [];
    const keep = (cut: Cut | undefined): unknown => cut && cuts.push(cut);
    for (let i = 0; i < size + newRows.length; i++) {
      keep(this.rounding.fromRow(i < size ? rows[basis.tightSlacks[i] - columnCount] : newRows[i - size]));
      if (withGomory && i < size) keep(this.rounding.fromLine(i));
      if (meter.isDue()) yield;
    }
    cuts.sort((a, b) => b.depth - a.depth);
    return cuts.slice(0, max(10, columnCount / 8)).map(({ row }) => row);
  }

  /** Checks the point by exact arithmetic, if it is close to whole. */
  private offerIfSolution(target: number): boolean {
    const { program } = this;
    const point = this.clampedPoint();
    const chosen: number[] = [];
    for (let column = 0; column < point.length; column++) {
      if (point[column] > 0.01 && point[column] < 0.99) return false;
      point[column] = round(point[column]);
      if (point[column] === 1) chosen.push(column);
    }
    if (chosen.length > target || program.rows.some((row) => shortfall(row, point) > 0)) return false;
    if (this.separate(point).length > 0) return false;
    this.board.offer(program.members(chosen));
    return true;
  }
}
