import type { Problem } from '../problems/problems.js';
import { unpackNumbers } from '../store/packing.js';
import type { RunRecord } from '../store/runs.js';

export interface Solution {
  readonly graphId: number;
  readonly problem: Problem;
  /** In the graph's own numbering. */
  readonly members: Int32Array;
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly approximationRatio?: number | null;
}

/** The run's best solution, or null until its solver has found one. */
export function solutionOfRun(run: RunRecord): Solution | null {
  const { graphId, problem, members, lowerBound, upperBound, approximationRatio } = run;
  if (!members) return null;
  const bounds = { lowerBound: lowerBound!, upperBound: upperBound!, optimal: lowerBound === upperBound };
  return { graphId, problem, members: unpackNumbers(members), ...bounds, approximationRatio };
}
