import type { Strategy } from '../engine.js';
import { countingBound } from './countingBound.js';
import { cuttingPlanes } from './cuttingPlanes.js';
import { dominationBound } from './dominationBound.js';
import { greedySolution } from './greedySolution.js';
import { lagrangianSearch } from './lagrangianSearch.js';
import { firstLocalSearch, lastingLocalSearch } from './localSearch.js';
import { matching } from './matching.js';
import { networkOf } from './network.js';
import { reduce } from './reduce.js';
import { tableSearch } from './tableSearch.js';

export const capacitatedDominationStrategy: Strategy = {
  reduce,
  start(instance, board) {
    const network = networkOf(instance);
    board.offer(greedySolution(network));
    board.prove(countingBound(network));
  },
  engines: [
    matching,
    firstLocalSearch,
    lagrangianSearch,
    dominationBound,
    lastingLocalSearch,
    tableSearch,
    cuttingPlanes,
  ],
};
