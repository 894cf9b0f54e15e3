import type { Strategy } from '../engine.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';
import { branchAndBound } from './branchAndBound.js';

export const lowerIrredundanceStrategy: Strategy = {
  start: ({ graph }, board) => board.offer(maximalIndependentSet(graph, 'highDegree')),
  engines: [branchAndBound],
};
