import { degree, type Graph, hasEdge } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';

const SAMPLES = 200;

/** Estimates how often two neighbours of a vertex are adjacent. Geometric graphs lie far above their density. */
export function clustering(graph: Graph): number {
  const { vertexCount, offsets, adjacency } = graph;
  const random = new Random(1);
  let closed = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const v = random.below(vertexCount);
    const count = degree(graph, v);
    if (count < 2) continue;
    const first = random.below(count);
    const second = (first + 1 + random.below(count - 1)) % count;
    if (hasEdge(graph, adjacency[offsets[v] + first], adjacency[offsets[v] + second])) closed++;
  }
  return closed / SAMPLES;
}
