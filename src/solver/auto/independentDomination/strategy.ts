import type { Strategy } from '../engine.js';
import { greedyDominatingSet } from '../domination/greedyDominatingSet.js';
import { plainSearch, shareBound } from '../domination/plainSearch.js';

export const independentDominationStrategy: Strategy = {
  start({ graph }, board) {
    board.offer(greedyDominatingSet(graph, true));
    board.prove(shareBound(graph));
  },
  engines: [plainSearch(true)],
};
