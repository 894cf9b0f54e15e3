import type { AlgorithmDefinition } from '../algorithm.js';
import { firstSolution } from '../firstSolution.js';
import { searchSubsets } from './searchSubsets.js';

/**
 * Section 2.2, in O(1.89^n). A member that serves two or more accounts for three vertices, so a solution has
 * at most n/3 such members. Guess them, and a maximum matching does the rest.
 */
export const subsetMatching: AlgorithmDefinition = {
  problem: 'CAPACITATED_DOMINATION',
  search({ instance }, board) {
    board.offer(firstSolution(instance));
    return searchSubsets(instance, Math.floor(instance.graph.vertexCount / 3), board);
  },
};
