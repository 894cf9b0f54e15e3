import type { Strategy } from '../engine.js';
import { countingBound } from './countingBound.js';
import { greedySolution } from './greedySolution.js';
import { localSearch } from './localSearch.js';
import { networkOf } from './network.js';
import { plainSearch } from './plainSearch.js';
import { reduce } from './reduce.js';

export const capacitatedDominationStrategy: Strategy = {
  reduce,
  start(instance, board) {
    const network = networkOf(instance);
    board.offer(greedySolution(network));
    board.prove(countingBound(network));
  },
  engines: [localSearch, plainSearch],
};
