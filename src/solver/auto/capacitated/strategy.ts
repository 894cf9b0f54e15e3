import type { Strategy } from '../engine.js';
import { countingBound } from './countingBound.js';
import { cuttingPlanes } from './cuttingPlanes.js';
import { greedySolution } from './greedySolution.js';
import { lagrangianSearch } from './lagrangianSearch.js';
import { firstLocalSearch, lastingLocalSearch } from './localSearch.js';
import { networkOf } from './network.js';
import { reduce } from './reduce.js';

export const capacitatedDominationStrategy: Strategy = {
  reduce,
  start(instance, board) {
    const network = networkOf(instance);
    board.offer(greedySolution(network));
    board.prove(countingBound(network));
  },
  engines: [firstLocalSearch, lagrangianSearch, lastingLocalSearch, cuttingPlanes],
};
