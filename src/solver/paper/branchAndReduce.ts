import type { AlgorithmDefinition } from '../algorithm.js';
import { searchIndependentEdges } from './searchIndependentEdges.js';
import { SubgraphTable } from './subgraphTable.js';

/** Section 3.2, in O(1.9657^n) and polynomial space. */
export const branchAndReduce: AlgorithmDefinition = {
  problem: 'UPPER_IRREDUNDANCE',
  search: ({ instance }, board) => searchIndependentEdges(instance.graph, board),
};

/** Its trade-off, in O(1.85^n): no subgraph with at most an eleventh of H's vertices is solved twice. */
export const branchAndReduceMemoized: AlgorithmDefinition = {
  problem: 'UPPER_IRREDUNDANCE',
  search: ({ instance: { graph } }, board) =>
    searchIndependentEdges(graph, board, new SubgraphTable((2 * graph.vertexCount) / 11)),
};
