import { forEachEdge } from '../../src/graph/graph.js';

/** A graph as the API's vertices and edges, with vertex v called `${prefix}${v}`, listed in the given order. */
export function asInput(graph, prefix = 'v', order = [...Array(graph.vertexCount).keys()]) {
  const edges = [];
  forEachEdge(graph, (u, v) => edges.push([`${prefix}${u}`, `${prefix}${v}`]));
  return { vertices: Array.from(order, (v) => `${prefix}${v}`), edges };
}

export const asCapacities = (capacities, prefix = 'v') => ({
  vertices: capacities.map((capacity, v) => ({ vertex: `${prefix}${v}`, capacity })),
});
