import { degree, type Graph } from '../../../graph/graph.js';
import type { PairFilter } from '../upperIrredundance/pairFilter.js';

/**
 * Suppose that N[p] holds N[q]. Whatever dominates q then dominates p, and in a dominating set q is private
 * whenever p is. So only the vertices that hold no other's N[q] need to be dominated, or to serve as private
 * vertices. Of twins, the first stays.
 */
export function essentialPairs(graph: Graph): PairFilter {
  const { vertexCount, offsets, adjacency } = graph;
  const markedBy = new Int32Array(vertexCount).fill(-1);
  const isEssential = new Uint8Array(vertexCount).fill(1);
  for (let p = 0; p < vertexCount; p++) {
    markedBy[p] = p;
    for (let at = offsets[p]; at < offsets[p + 1]; at++) markedBy[adjacency[at]] = p;
    for (let index = offsets[p]; index < offsets[p + 1] && isEssential[p]; index++) {
      const q = adjacency[index];
      if ((degree(graph, q) - degree(graph, p) || q - p) > 0) continue;
      let at = offsets[q];
      while (at < offsets[q + 1] && markedBy[adjacency[at]] === p) at++;
      if (at === offsets[q + 1]) isEssential[p] = 0;
    }
  }
  return (_, target) => isEssential[target] === 1;
}
