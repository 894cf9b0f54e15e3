import { degree, type Graph } from '../../../graph/graph.js';

/** Covers the graph greedily by cliques, each of which holds at most one member of an independent set. */
export function cliqueCoverBound(graph: Graph): number {
  const { vertexCount, offsets, adjacency } = graph;
  const cliqueOf = new Int32Array(vertexCount).fill(-1);
  const sizes = new Int32Array(vertexCount);
  const adjacentIn = new Int32Array(vertexCount);
  let count = 0;
  for (const v of [...sizes.keys()].sort((u, w) => degree(graph, u) - degree(graph, w))) {
    let chosen = -1;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const clique = cliqueOf[adjacency[at]];
      if (clique < 0 || ++adjacentIn[clique] < sizes[clique]) continue;
      if (chosen < 0 || sizes[clique] > sizes[chosen]) chosen = clique;
    }
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (cliqueOf[adjacency[at]] >= 0) adjacentIn[cliqueOf[adjacency[at]]] = 0;
    }
    sizes[(cliqueOf[v] = chosen < 0 ? count++ : chosen)]++;
  }
  return count;
}
