import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';
import { BlossomMatcher } from './blossomMatcher.js';
import { MatchingGraph } from './matchingGraph.js';

/**
 * Solves Simplified Capacitated Dominating Set for each U of at most `maxSize` vertices, smaller ones first.
 * Each subset counts as one node.
 */
export function* searchSubsets({ graph, capacities }: Instance, maxSize: number, board: Board): Search {
  const { vertexCount } = graph;
  const matchingGraph = new MatchingGraph(graph, capacities!);
  const matcher = new BlossomMatcher(matchingGraph);
  const total = countSubsets(vertexCount, maxSize);
  const offerMatching = (): void => {
    if (vertexCount - matcher.size < board.bestSize) board.offer(matchingGraph.solution(matcher.mate));
  };
  for (let size = 0, visited = 0; size <= maxSize; size++) {
    const subset = Array.from({ length: size }, (_, index) => index);
    do {
      matchingGraph.setSubset(subset);
      matcher.matchGreedily();
      // Any matching gives a solution, so there is one before the first pause.
      offerMatching();
      yield* matcher.maximize();
      offerMatching();
      board.countNodes(1);
      board.fractionDone = ++visited / total;
      yield;
    } while (advance(subset, vertexCount));
    board.prove(lowerBound(board.bestSize, size, vertexCount));
  }
}

/** What Theorem 2.4 says of the optimum with c = size / n. Whole numbers keep rounding out of it. */
function lowerBound(found: number, size: number, n: number): number {
  if (size >= Math.floor(n / 3)) return found;
  if (4 * size >= n) return Math.ceil((found * n) / (2 * n - 3 * size));
  return Math.ceil((found * 4 * size * n) / (n * n + 4 * size * size));
}

/** Steps to the next subset of the same size in lexicographic order, if there is one. */
function advance(subset: number[], vertexCount: number): boolean {
  let index = subset.length - 1;
  while (index >= 0 && subset[index] === vertexCount - subset.length + index) index--;
  if (index < 0) return false;
  for (let vertex = subset[index] + 1; index < subset.length; index++) subset[index] = vertex++;
  return true;
}

function countSubsets(vertexCount: number, maxSize: number): number {
  let total = 0;
  for (let size = 0, binomial = 1; size <= maxSize; size++) {
    total += binomial;
    binomial = (binomial * (vertexCount - size)) / (size + 1);
  }
  return total;
}
