import { BlossomMatcher } from '../../paper/blossomMatcher.js';
import { MatchingGraph } from '../../paper/matchingGraph.js';
import type { Engine } from '../engine.js';
import { networkOf } from './network.js';

/**
 * Where no vertex but the forced ones can serve more than one other, the forced ones are the subset of
 * Cygan, Pilipczuk and Wojtaszczyk's simplified problem, and one maximum matching gives the optimum.
 */
export const matching: Engine = {
  name: 'matching',
  share(instance) {
    const { candidates, capacity } = networkOf(instance);
    return candidates.every((v) => capacity[v] <= 1) ? 100 : 0;
  },
  *search(instance, board) {
    const nodes = new MatchingGraph(instance.graph, instance.capacities!);
    const matcher = new BlossomMatcher(nodes);
    nodes.setSubset([...networkOf(instance).forcedVertices]);
    matcher.matchGreedily();
    yield* matcher.maximize();
    const optimum = nodes.solution(matcher.mate);
    board.offer(optimum);
    board.prove(optimum.length);
  },
};
