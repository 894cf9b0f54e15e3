import type { AlgorithmDefinition } from '../algorithm.js';
import { searchSubsets } from './searchSubsets.js';

/** Keeps a product such as 0.1 * 30, which comes out just above 3, from being rounded up to 4. */
const ROUNDING_MARGIN = 1 - 1e-14;

/**
 * Section 2.3: subset matching on the subsets of at most cn vertices. One of them holds the busiest members
 * of an optimum, and cutting the others down to one client each costs little.
 */
export const approximationScheme: AlgorithmDefinition = {
  problem: 'CAPACITATED_DOMINATION',
  approximationRatio: (c) => (c <= 1 / 4 ? Math.min(1 / (4 * c) + c, Number.MAX_VALUE) : 2 - 3 * c),
  search({ instance, subsetFraction }, board) {
    // The proof takes cn members, so cn is rounded up. Rounded down, the ratio fails on small graphs.
    const maxSize = Math.ceil(subsetFraction! * instance.graph.vertexCount * ROUNDING_MARGIN);
    return searchSubsets(instance, maxSize, board);
  },
};
