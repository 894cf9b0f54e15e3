import type { Strategy } from '../engine.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';
import { annealing } from '../packing/annealing.js';
import { matchingBound } from '../packing/fractionalMatching.js';
import { reduceBy } from '../packing/reductions.js';
import { removeCrowns } from '../packing/removeCrowns.js';
import { irredundanceTables, memberSearch, pairSearch } from './engines.js';
import { removeUnpaired } from './usefulPairs.js';

export const upperIrredundanceStrategy: Strategy = {
  reduce: (instance) => reduceBy([removeCrowns, removeUnpaired], instance),
  start({ graph }, board) {
    board.offer(maximalIndependentSet(graph, 'lowDegree'));
    board.prove(matchingBound(graph));
  },
  engines: [annealing('irredundant'), memberSearch(false), pairSearch(false), irredundanceTables],
};
