import { graphFromEnds } from '../../../graph/createGraph.js';
import { forEachEdge } from '../../../graph/graph.js';
import type { Instance } from '../../../problems/problem.js';
import type { Reduction } from '../engine.js';
import { completeSolution } from './completeSolution.js';
import { networkOf } from './network.js';

/**
 * Writes what the rules leave as a plain instance, so that its components are solved apart.
 * A forced vertex gets a leaf of capacity 0, which forces it again and takes one unit of its capacity.
 * A candidate that is already served gets a new forced neighbour to serve it.
 */
export function reduce(instance: Instance): Reduction | undefined {
  const { graph } = instance;
  const { forced, needy, capacity, forcedVertices, needyVertices } = networkOf(instance);
  if (needyVertices.length === graph.vertexCount) return undefined;

  const kept = [...needy.keys()].filter((v) => needy[v] || capacity[v] > 0);
  const position = new Int32Array(graph.vertexCount);
  kept.forEach((v, index) => (position[v] = index));
  const capacities = kept.map((v) => capacity[v] + forced[v]);
  const ends: number[] = [];
  forEachEdge(graph, (u, v) => {
    if ((needy[u] && capacity[v] > 0) || (needy[v] && capacity[u] > 0)) ends.push(position[u], position[v]);
  });
  const attach = (to: number, itsCapacity: number): number => {
    ends.push(to, capacities.length);
    return capacities.push(itsCapacity) - 1;
  };
  const served = kept.filter((v) => !needy[v]);
  for (const v of served) attach(forced[v] ? position[v] : attach(position[v], 2), 0);

  return {
    kernel: { graph: graphFromEnds(capacities.length, ends), capacities: Int32Array.from(capacities) },
    offset: forcedVertices.length - served.length,
    // Each leaf that was a member beside its forced vertex may leave one vertex unserved. That joins instead.
    lift: (members) =>
      completeSolution(instance, [
        ...forcedVertices,
        ...members.filter((v) => v < kept.length).map((v) => kept[v]),
      ]),
  };
}
