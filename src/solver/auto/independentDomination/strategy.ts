import type { Strategy } from '../engine.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';

export const independentDominationStrategy: Strategy = {
  start: ({ graph }, board) => board.offer(maximalIndependentSet(graph, 'highDegree')),
  engines: [],
};
