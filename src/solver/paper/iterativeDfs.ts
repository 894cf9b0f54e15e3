import { degree } from '../../graph/graph.js';
import type { AlgorithmDefinition } from '../algorithm.js';
import type { Board, Search } from '../board.js';
import { firstSolution } from '../firstSolution.js';
import { IrredundantStack } from './irredundantStack.js';

const WORK_PER_STEP = 50_000;

/**
 * Section 4, in O(1.999956^n). Subsets of irredundant sets are irredundant, so a depth-first search lists
 * those of at most k vertices. It does so for k = 0, 1, 2 and so on, until one is maximal.
 */
export const iterativeDfs: AlgorithmDefinition = {
  problem: 'LOWER_IRREDUNDANCE',
  *search({ instance: { graph } }, board) {
    board.offer(firstSolution({ graph }));
    const set = new IrredundantStack(graph);
    const candidates: number[] = [];
    for (let v = 0; v < graph.vertexCount; v++) {
      // An isolated vertex is in every maximal irredundant set.
      if (degree(graph, v) === 0) set.tryPush(v);
      else candidates.push(v);
    }
    for (let size = set.members.length; ; size++) {
      board.prove(size);
      if (yield* findMaximal(set, candidates, size, board)) return board.offer(set.members);
    }
  },
};

/** Leaves a maximal irredundant set of that size in `set`, if there is one. Each set met counts as a node. */
function* findMaximal(
  set: IrredundantStack,
  candidates: number[],
  size: number,
  board: Board,
): Search<boolean> {
  board.countNodes(1);
  if (set.members.length === size) return set.isMaximal();
  const taken: number[] = [];
  for (let next = 0; next < candidates.length || taken.length > 0; next++) {
    if (next === candidates.length) {
      set.pop();
      next = taken.pop()!;
    } else if (set.tryPush(candidates[next])) {
      board.countNodes(1);
      if (set.members.length < size) taken.push(next);
      else if (set.isMaximal()) return true;
      else set.pop();
    }
    if (set.work < WORK_PER_STEP) continue;
    set.work = 0;
    yield;
  }
  return false;
}
