import { degree, type Graph, hasEdge, neighbors } from '../../../graph/graph.js';

const MAX_SAMPLES_PER_VERTEX = 5;

/** What the choice of engines rests on. */
export interface Shape {
  /** A rough size of the answer: each vertex counts for its share of the largest neighbourhood that holds it. */
  readonly answer: number;
  /** The most vertices at one distance from a far-out vertex. Small where the graph has small separators. */
  readonly breadth: number;
  /** The share of sampled pairs of neighbours that are adjacent. */
  readonly clustering: number;
  /** The sum of the squares of the degrees. */
  readonly pairsOfNeighbors: number;
}

export function measureShape(graph: Graph): Shape {
  let answer = 0;
  let pairsOfNeighbors = 0;
  let sampled = 0;
  let adjacent = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    const around = neighbors(graph, v);
    const own = around.length;
    answer += 1 / (1 + around.reduce((most, u) => Math.max(most, degree(graph, u)), own));
    pairsOfNeighbors += own * own;
    for (let i = 1; i < Math.min(own, MAX_SAMPLES_PER_VERTEX); i++, sampled++) {
      if (hasEdge(graph, around[i - 1], around[i])) adjacent++;
    }
  }
  const clustering = adjacent / Math.max(1, sampled);
  return { answer, clustering, pairsOfNeighbors, breadth: sweep(graph, sweep(graph, 0).farthest).breadth };
}

function sweep(
  { vertexCount, offsets, adjacency }: Graph,
  root: number,
): { farthest: number; breadth: number } {
  const seen = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  seen[(queue[0] = root)] = 1;
  let breadth = 0;
  let end = 1;
  for (let head = 0; head < end;) {
    breadth = Math.max(breadth, end - head);
    for (const layerEnd = end; head < layerEnd; head++) {
      for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
        if (!seen[adjacency[at]]) seen[(queue[end++] = adjacency[at])] = 1;
      }
    }
  }
  return { farthest: queue[end - 1], breadth };
}
