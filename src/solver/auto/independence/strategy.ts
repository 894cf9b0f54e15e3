import type { Strategy } from '../engine.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';
import { plainSearch } from '../upperIrredundance/plainSearch.js';

export const independenceStrategy: Strategy = {
  start: ({ graph }, board) => board.offer(maximalIndependentSet(graph, 'lowDegree')),
  engines: [plainSearch('INDEPENDENCE')],
};
