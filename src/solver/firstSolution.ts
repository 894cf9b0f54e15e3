import type { Instance } from '../problems/problem.js';

/**
 * A solution of the chain's problems and of capacitated domination, in linear time: each vertex that is not served yet joins the set and serves
 * the neighbours that it can. Without capacities that makes a maximal independent set, which is also a
 * minimal dominating set and a maximal irredundant set.
 */
export function firstSolution({ graph, capacities }: Instance): number[] {
  const { vertexCount, offsets, adjacency } = graph;
  const served = new Uint8Array(vertexCount);
  const members: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    if (served[v]) continue;
    served[v] = 1;
    members.push(v);
    let room = capacities ? capacities[v] : vertexCount;
    for (let at = offsets[v]; at < offsets[v + 1] && room > 0; at++) {
      if (!served[adjacency[at]]) room--;
      served[adjacency[at]] = 1;
    }
  }
  return members;
}
