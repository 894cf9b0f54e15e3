import type { Graph } from '../../graph/graph.js';
import { badInput } from '../../graph/userError.js';
import { type Capacities, createInstance } from '../../problems/createInstance.js';
import { BlossomMatcher } from './blossomMatcher.js';
import { MatchingGraph } from './matchingGraph.js';

/**
 * The smallest capacitated dominating set that contains `subset`, and in which each member outside `subset`
 * serves at most one neighbour. Takes polynomial time. The members are in rising order.
 */
export function simplifiedCapacitatedDominatingSet(
  graph: Graph,
  capacities: Capacities,
  subset: Iterable<number>,
): Int32Array {
  const vertices = [...subset];
  for (const v of vertices) {
    if (Number.isInteger(v) && v >= 0 && v < graph.vertexCount) continue;
    throw badInput(`The subset holds ${v}, but the vertices are 0 to ${graph.vertexCount - 1}.`);
  }
  const instance = createInstance('CAPACITATED_DOMINATION', graph, capacities);
  const matchingGraph = new MatchingGraph(graph, instance.capacities!);
  const matcher = new BlossomMatcher(matchingGraph);
  matchingGraph.setSubset(vertices);
  matcher.matchGreedily();
  const search = matcher.maximize();
  while (!search.next().done);
  return Int32Array.from(matchingGraph.solution(matcher.mate));
}
