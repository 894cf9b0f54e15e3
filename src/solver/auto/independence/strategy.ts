import type { Strategy } from '../engine.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';

export const independenceStrategy: Strategy = {
  start: ({ graph }, board) => board.offer(maximalIndependentSet(graph, 'lowDegree')),
  engines: [],
};
