import type { Strategy } from '../engine.js';
import { greedyDominatingSet } from './greedyDominatingSet.js';
import { plainSearch, shareBound } from './plainSearch.js';

export const dominationStrategy: Strategy = {
  start({ graph }, board) {
    board.offer(greedyDominatingSet(graph, false));
    board.prove(shareBound(graph));
  },
  engines: [plainSearch(false)],
};
