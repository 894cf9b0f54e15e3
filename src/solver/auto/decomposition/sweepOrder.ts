import { degree, type Graph } from '../../../graph/graph.js';
import type { Random } from '../../../graph/random.js';
import type { Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { VertexQueue } from '../vertexQueue.js';

const WORK_PER_PAUSE = 10_000;

/**
 * Grows one eliminated region, always by the vertex that widens its frontier least. On boards and other
 * meshes this is far narrower than minimum fill, and it needs next to no joins.
 */
export function* sweepOrder(graph: Graph, maxWidth: number, random: Random): Search<number[] | undefined> {
  const { vertexCount, offsets, adjacency } = graph;
  const reached = new Uint8Array(vertexCount);
  const eliminated = new Uint8Array(vertexCount);
  // The unreached vertices of N[v], with a fraction that prefers those met early and so keeps the front straight.
  const widening = new Float64Array(vertexCount);
  const met = new Uint8Array(vertexCount);
  const queue = new VertexQueue(vertexCount);
  const meter = new WorkMeter(WORK_PER_PAUSE);
  const order: number[] = [];
  const noise = random.fraction() ** 2;
  let reachedCount = 0;

  function lower(v: number): void {
    if (eliminated[v]) return;
    if (!met[v]) {
      widening[v] = degree(graph, v) + 1 + (order.length / vertexCount + noise * random.fraction()) / 2;
    }
    met[v] = 1;
    queue.set(v, --widening[v]);
  }
  function reach(v: number): void {
    if (reached[v]) return;
    reached[v] = 1;
    reachedCount++;
    lower(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) lower(adjacency[at]);
    meter.add(degree(graph, v) + 1);
  }

  for (const start of random.permutation(vertexCount)) {
    reach(start);
    while (queue.size > 0) {
      const v = queue.pop();
      eliminated[v] = 1;
      order.push(v);
      reach(v);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) reach(adjacency[at]);
      if (reachedCount - order.length > maxWidth) return undefined;
      if (meter.isDue()) yield;
    }
  }
  return order;
}
