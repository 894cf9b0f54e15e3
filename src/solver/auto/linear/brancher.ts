import type { Search } from '../../board.js';
import { type NodeSolver, OVERSHOOT } from './nodeSolver.js';
import type { Snapshot } from './relaxation.js';

const { abs, max, min } = Math;
const PIVOTS_PER_TRIAL = 15;
/** The choice is made once more than this many candidates in a row are no better. */
const PATIENCE = 2;
const SMALLEST_GAIN = 0.02;
const ASSUMED_GAIN = 0.5;
const WHOLE_WITHIN = 1e-4;

/**
 * Reliability branching (Achterberg, Koch and Martin): try both values of a column when it is first a
 * candidate, and from then on predict the bound's gains from those seen so far.
 */
export class Brancher {
  /** At 2 * column + value: the sum of the gains for each unit of change, and their number. */
  private readonly gains: Float64Array;
  private readonly counts: Float64Array;

  constructor(
    private readonly solver: NodeSolver,
    private readonly target: number,
  ) {
    this.gains = new Float64Array(2 * solver.relaxation.columnCount);
    this.counts = new Float64Array(2 * solver.relaxation.columnCount);
  }

  /** Notes and returns what the objective has gained since a column was fixed. */
  record(column: number, value: number, formerValue: number, formerObjective: number): number {
    const gain = max(
      0,
      min(this.solver.relaxation.basis.objective, this.target + OVERSHOOT) - formerObjective,
    );
    const distance = abs(value - formerValue);
    if (distance > 0.01) {
      this.gains[2 * column + value] += gain / distance;
      this.counts[2 * column + value]++;
    }
    return gain;
  }

  /** A free column to branch on, or -1 if there is none. */
  *choose(): Search<number> {
    const { solver, counts, target } = this;
    const { relaxation } = solver;
    const { basis } = relaxation;
    const candidates = this.rankCandidates();
    if (candidates.length === 0) return relaxation.lower.findIndex((_, column) => relaxation.isFree(column));
    const { objective } = basis;
    let snapshot: Snapshot | undefined;
    let best = candidates[0];
    let failures = 0;
    for (const candidate of candidates) {
      const { column } = candidate;
      if (counts[2 * column] === 0 || counts[2 * column + 1] === 0) {
        snapshot ??= relaxation.save();
        const formerValue = basis.value[column];
        const gains: number[] = [];
        for (const value of [1, 0]) {
          relaxation.fix(column, value);
          yield* solver.optimize(target, PIVOTS_PER_TRIAL);
          const isCutOff = basis.objective > target + OVERSHOOT;
          gains[value] = this.record(column, value, formerValue, objective);
          relaxation.restore(snapshot);
          if (isCutOff) return column;
        }
        candidate.score = score(gains[0], gains[1]);
      }
      if (candidate.score > best.score) [best, failures] = [candidate, 0];
      else if (++failures > PATIENCE) break;
    }
    return best.column;
  }

  private rankCandidates(): { column: number; score: number }[] {
    const { relaxation } = this.solver;
    const { basicColumns, inverse, value } = relaxation.basis;
    const rate = (at: number): number =>
      this.counts[at] > 0 ? this.gains[at] / this.counts[at] : ASSUMED_GAIN;
    const candidates = [];
    for (let line = 0; line < inverse.size; line++) {
      const column = basicColumns[line];
      const [down, up] = [value[column], 1 - value[column]];
      if (!relaxation.isFree(column) || !(min(down, up) > WHOLE_WITHIN)) continue;
      candidates.push({ column, score: score(rate(2 * column) * down, rate(2 * column + 1) * up) });
    }
    return candidates.sort((a, b) => b.score - a.score);
  }
}

function score(downGain: number, upGain: number): number {
  return max(downGain, SMALLEST_GAIN) * max(upGain, SMALLEST_GAIN);
}
