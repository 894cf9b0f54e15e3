import type { Engine, Strategy } from '../engine.js';
import { greedyIndependentSet } from '../packing/greedyIndependentSet.js';
import { annealing } from '../packing/annealing.js';
import { matchingBound } from '../packing/fractionalMatching.js';
import { largestByTables } from '../packing/largestByTables.js';
import { reduceBy } from '../packing/reductions.js';
import { removeCrowns } from '../packing/removeCrowns.js';
import { boundSearch, learningSweep, memberSearch, pairSearch } from './engines.js';
import { irredundanceRules } from './irredundanceRules.js';
import { removeUnpaired, usefulPairs } from './usefulPairs.js';

const tables: Engine = {
  name: 'dynamic programme',
  // A small graph that is narrow is narrow along one order too, and there the sweep is faster.
  share: ({ graph }) => (graph.vertexCount > 150 ? 0.3 : 0),
  search: ({ graph }, board) =>
    largestByTables(graph, board, { maxWidth: 14, growth: { rows: 2.5, pairs: 4 } }, () =>
      irredundanceRules(usefulPairs(graph)),
    ),
};

export const upperIrredundanceStrategy: Strategy = {
  reduce: (instance) => reduceBy([removeCrowns, removeUnpaired], instance),
  start({ graph }, board) {
    board.offer(greedyIndependentSet(graph));
    board.prove(matchingBound(graph));
  },
  engines: [
    annealing('irredundant'),
    memberSearch(false),
    pairSearch(false),
    learningSweep(false, usefulPairs),
    tables,
    boundSearch,
  ],
};
