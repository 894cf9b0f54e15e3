import { degree, type Graph } from '../../../graph/graph.js';
import { VertexQueue } from '../vertexQueue.js';

/** A maximal independent set, each member of which had the fewest neighbours among the vertices then left. */
export function greedyIndependentSet(graph: Graph): number[] {
  const { vertexCount, offsets, adjacency } = graph;
  const degrees = new Int32Array(vertexCount);
  const isGone = new Uint8Array(vertexCount);
  const queue = new VertexQueue(vertexCount);
  for (let v = 0; v < vertexCount; v++) queue.set(v, (degrees[v] = degree(graph, v)));
  const members: number[] = [];
  while (queue.size > 0) {
    const v = queue.pop();
    if (isGone[v]) continue;
    members.push(v);
    isGone[v] = 1;
    for (let index = offsets[v]; index < offsets[v + 1]; index++) {
      const gone = adjacency[index];
      if (isGone[gone]) continue;
      isGone[gone] = 1;
      for (let at = offsets[gone]; at < offsets[gone + 1]; at++) {
        if (!isGone[adjacency[at]]) queue.set(adjacency[at], --degrees[adjacency[at]]);
      }
    }
  }
  return members;
}
