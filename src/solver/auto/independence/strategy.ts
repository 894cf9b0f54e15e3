import type { Graph } from '../../../graph/graph.js';
import type { Engine, Strategy } from '../engine.js';
import { greedyIndependentSet } from '../packing/greedyIndependentSet.js';
import { annealing } from '../packing/annealing.js';
import { matchingBound } from '../packing/fractionalMatching.js';
import { largestByTables } from '../packing/largestByTables.js';
import { reduceBy } from '../packing/reductions.js';
import { removeCrowns } from '../packing/removeCrowns.js';
import { lowerTheBound, searchTree } from '../packing/searchTree.js';
import { cliqueCoverBound } from './cliqueCoverBound.js';
import { CoverTree } from './coverTree.js';
import { foldAndConfine } from './foldAndConfine.js';
import { FoldingTree } from './foldingTree.js';
import { independenceRules } from './independenceRules.js';

const MAX_SEARCHED_VERTICES = 4000;

const meanDegree = (graph: Graph): number => graph.adjacency.length / graph.vertexCount;

const coverSearch: Engine = {
  name: 'cover search',
  divisible: true,
  share: ({ graph }) => (graph.vertexCount > MAX_SEARCHED_VERTICES ? 0 : meanDegree(graph) < 4.5 ? 0.15 : 1),
  *search({ graph }, board) {
    yield* searchTree('covers', new CoverTree(graph, board), board);
  },
};

const foldingSearch: Engine = {
  name: 'folding search',
  divisible: true,
  share: ({ graph }) => (graph.vertexCount > MAX_SEARCHED_VERTICES || meanDegree(graph) > 9 ? 0 : 1),
  *search({ graph }, board) {
    yield* searchTree('folds', new FoldingTree(graph, board), board);
  },
};

const boundSearch: Engine = {
  name: 'bound search',
  share: ({ graph }) => (graph.vertexCount > 150 && graph.vertexCount <= MAX_SEARCHED_VERTICES ? 0.1 : 0),
  *search({ graph }, board) {
    yield* lowerTheBound(new CoverTree(graph, board), board);
  },
};

const tables: Engine = {
  name: 'dynamic programme',
  share: ({ graph }) => (graph.vertexCount > 120 ? 0.5 : 0),
  search: ({ graph }, board) =>
    largestByTables(
      graph,
      board,
      { maxWidth: 40, growth: { rows: 1.4, pairs: 1.8 } },
      () => independenceRules,
    ),
};

export const independenceStrategy: Strategy = {
  reduce: (instance) => reduceBy([foldAndConfine, removeCrowns], instance),
  start({ graph }, board) {
    board.offer(greedyIndependentSet(graph));
    board.prove(Math.min(matchingBound(graph), cliqueCoverBound(graph)));
  },
  engines: [annealing('independent'), coverSearch, foldingSearch, tables, boundSearch],
};
