import type { Instance } from '../../problems/problem.js';
import type { AlgorithmDefinition } from '../algorithm.js';
import { firstSolution } from '../firstSolution.js';
import { runStrategy } from './runStrategy.js';
import { strategies } from './strategies.js';
import { isTiny, solveTiny } from './tiny/solveTiny.js';

export const auto: AlgorithmDefinition = {
  search({ problem, instance }, board) {
    const strategy = strategies[problem];
    // With a solution in hand, the run can be stopped even while it is setting up.
    board.offer((strategy.firstSolution ?? firstSolution)(instance));
    const solveAtOnce = (part: Instance): Int32Array | undefined =>
      !part.marks && isTiny(part.graph, [problem]) ? solveTiny(part, [problem])[0] : undefined;
    return runStrategy({ ...strategy, solveAtOnce }, instance, board);
  },
};
