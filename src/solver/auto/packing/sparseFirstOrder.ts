import { degree, type Graph, neighbors } from '../../../graph/graph.js';
import { VertexQueue } from '../vertexQueue.js';

/** Fills an order from the back, always with a vertex of the highest degree among the rest. */
export function sparseFirstOrder(graph: Graph): Int32Array {
  const order = new Int32Array(graph.vertexCount);
  const degrees = order.map((_, v) => degree(graph, v));
  const queue = new VertexQueue(graph.vertexCount);
  degrees.forEach((count, v) => queue.set(v, -count));
  while (queue.size > 0) {
    const v = queue.pop();
    order[queue.size] = v;
    degrees[v] = -1;
    for (const u of neighbors(graph, v)) if (degrees[u] >= 0) queue.set(u, -(--degrees[u]));
  }
  return order;
}
