import { density } from '../packing/density.js';
import { maximalIndependentSet } from '../maximalIndependentSet.js';
import type { Engine } from '../engine.js';
import { largestByTables } from '../packing/largestByTables.js';
import { searchTree } from '../packing/searchTree.js';
import { irredundanceRules } from './irredundanceRules.js';
import { MemberTree } from './memberTree.js';
import { MAX_PAIR_TREE_VERTICES, PairTree } from './pairTree.js';
import { UsefulPairs } from './usefulPairs.js';

const MAX_MEMBER_TREE_VERTICES = 2000;

export const memberSearch = (mustDominate: boolean): Engine => ({
  name: 'member search',
  divisible: true,
  share: ({ graph }) =>
    graph.vertexCount > MAX_MEMBER_TREE_VERTICES
      ? 0
      : Math.min(1, Math.max(0.05, (density(graph) / 0.17) ** 3)),
  search: ({ graph }, board) => searchTree('members', new MemberTree(graph, mustDominate, board), board),
});

export const pairSearch = (mustDominate: boolean): Engine => ({
  name: 'pair search',
  divisible: true,
  share: ({ graph }) => {
    if (graph.vertexCount > MAX_PAIR_TREE_VERTICES) return 0;
    // Its bound is never below half the vertices, so it needs a large answer.
    const fraction = maximalIndependentSet(graph, 'lowDegree').length / graph.vertexCount;
    return fraction >= 0.3 ? 1 : fraction >= 0.24 ? 0.1 : 0;
  },
  search: ({ graph }, board) => searchTree('pairs', new PairTree(graph, mustDominate, board), board),
});

export const irredundanceTables: Engine = {
  name: 'dynamic programme',
  share: () => 1,
  search: ({ graph }, board) =>
    largestByTables(graph, board, { maxWidth: 12, growth: { rows: 2.5, pairs: 4 } }, () =>
      irredundanceRules(new UsefulPairs(graph)),
    ),
};
