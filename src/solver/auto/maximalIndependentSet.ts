import { degree, type Graph, neighbors } from '../../graph/graph.js';

/**
 * Takes vertices greedily by degree. A maximal independent set is a minimal dominating set, and so a
 * maximal irredundant set: it is a solution of every problem in the chain.
 */
export function maximalIndependentSet(graph: Graph, first: 'lowDegree' | 'highDegree'): number[] {
  const sign = first === 'lowDegree' ? 1 : -1;
  const order = Array.from({ length: graph.vertexCount }, (_, v) => v);
  order.sort((u, v) => sign * (degree(graph, u) - degree(graph, v)));
  const dominated = new Uint8Array(graph.vertexCount);
  const members: number[] = [];
  for (const v of order) {
    if (dominated[v]) continue;
    members.push(v);
    for (const u of neighbors(graph, v)) dominated[u] = 1;
  }
  return members;
}
