import type { Engine, Strategy } from '../engine.js';
import { annealing } from '../packing/annealing.js';
import { largestByTables } from '../packing/largestByTables.js';
import { learningSweep, memberSearch, pairSearch } from '../upperIrredundance/engines.js';
import { upperIrredundanceStrategy } from '../upperIrredundance/strategy.js';
import { essentialPairs } from './essentialPairs.js';
import { throughIrredundance } from './throughIrredundance.js';
import { upperDominationRules } from './upperDominationRules.js';

const tables: Engine = {
  name: 'dynamic programme',
  share: ({ graph }) => (graph.vertexCount > 150 ? 0.5 : 0.1),
  search: ({ graph }, board) =>
    largestByTables(graph, board, { maxWidth: 14, growth: { rows: 4, pairs: 6 } }, () =>
      upperDominationRules(essentialPairs(graph)),
    ),
};

export const upperDominationStrategy: Strategy = {
  // A maximal independent set is a minimal dominating set, and a bound on IR bounds Gamma.
  start: upperIrredundanceStrategy.start,
  engines: [
    throughIrredundance,
    annealing('minimalDominating'),
    memberSearch(true),
    pairSearch(true),
    learningSweep(true, essentialPairs),
    tables,
  ],
};
