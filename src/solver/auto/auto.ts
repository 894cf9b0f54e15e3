import type { Instance } from '../../problems/problem.js';
import type { AlgorithmDefinition } from '../algorithm.js';
import { firstSolution } from '../firstSolution.js';
import { runStrategy } from './runStrategy.js';
import { strategies } from './strategies.js';
import { solveTiny, TINY_VERTEX_LIMIT } from './tiny/solveTiny.js';

export const auto: AlgorithmDefinition = {
  search({ problem, instance }, board) {
    // With a solution in hand, the run can be stopped even while it is setting up.
    board.offer(firstSolution(instance));
    const solveAtOnce = (part: Instance): Int32Array | undefined =>
      !part.marks && part.graph.vertexCount <= TINY_VERTEX_LIMIT ? solveTiny(part, [problem])[0] : undefined;
    return runStrategy({ ...strategies[problem], solveAtOnce }, instance, board);
  },
};
