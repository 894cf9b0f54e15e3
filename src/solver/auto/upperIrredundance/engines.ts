import type { Graph } from '../../../graph/graph.js';
import type { Engine } from '../engine.js';
import { clustering } from '../packing/clustering.js';
import { density } from '../packing/density.js';
import { greedyIndependentSet } from '../packing/greedyIndependentSet.js';
import { lowerTheBound, searchTree } from '../packing/searchTree.js';
import { MAX_TALLY } from './lookAhead.js';
import { MemberTree } from './memberTree.js';
import type { PairFilter } from './pairFilter.js';
import { PairTree } from './pairTree.js';
import { sweepSearch } from './sweepSearch.js';

// The searches that IR and Gamma share. For Gamma, the set must also dominate.

const MAX_MEMBER_TREE_VERTICES = 2000;
const MAX_PAIR_TREE_VERTICES = MAX_TALLY;
const MAX_SWEPT_VERTICES = 3000;
/** From here up, the search over members is the one that finishes. */
const DENSE = 0.18;

const LARGE_ANSWER = 0.34;

const independentFraction = (graph: Graph): number => greedyIndependentSet(graph).length / graph.vertexCount;

const isMeshLike = (graph: Graph): boolean =>
  density(graph) < DENSE && clustering(graph) > density(graph) + 0.2;

export const memberSearch = (mustDominate: boolean): Engine => ({
  name: 'member search',
  divisible: true,
  share({ graph }) {
    if (graph.vertexCount > MAX_MEMBER_TREE_VERTICES) return 0;
    return Math.min(1, Math.max(0.02, (density(graph) / DENSE) ** 3));
  },
  *search({ graph }, board) {
    yield* searchTree('members', new MemberTree(graph, mustDominate, board), board);
  },
});

export const pairSearch = (mustDominate: boolean): Engine => ({
  name: 'pair search',
  divisible: true,
  share({ graph }) {
    if (graph.vertexCount > MAX_PAIR_TREE_VERTICES) return 0;
    // Its bound starts at half the vertices or more, so it needs a large answer.
    const fraction = independentFraction(graph);
    if (fraction < 0.28) return 0;
    return fraction < LARGE_ANSWER || isMeshLike(graph) ? 0.15 : 1;
  },
  *search({ graph }, board) {
    yield* searchTree('pairs', new PairTree(graph, mustDominate, board), board);
  },
});

export const boundSearch: Engine = {
  name: 'bound search',
  share: ({ graph }) => (graph.vertexCount > 64 && graph.vertexCount <= MAX_MEMBER_TREE_VERTICES ? 0.08 : 0),
  *search({ graph }, board) {
    const isSparse =
      graph.vertexCount <= MAX_PAIR_TREE_VERTICES && independentFraction(graph) >= LARGE_ANSWER;
    yield* lowerTheBound(new (isSparse ? PairTree : MemberTree)(graph, false, board), board);
  },
};

export const learningSweep = (mustDominate: boolean, pairsOf: (graph: Graph) => PairFilter): Engine => ({
  name: 'sweep',
  share({ graph }) {
    if (graph.vertexCount > MAX_SWEPT_VERTICES || density(graph) >= DENSE) return 0;
    return isMeshLike(graph) ? 2 : 0.15;
  },
  *search({ graph }, board) {
    yield* sweepSearch(graph, pairsOf(graph), mustDominate, board);
  },
});
