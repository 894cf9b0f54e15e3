import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { networkOf } from './network.js';
import { SwapSearch } from './swapSearch.js';

const WORK_PER_TURN = 20_000;

/** Looks for a solution one smaller than the best. It proves nothing. */
export const localSearch: Engine = { name: 'local search', share: () => 1, search };

function* search(instance: Instance, board: Board): Search {
  const network = networkOf(instance);
  const walk = new SwapSearch(network);
  const { assignment, chosen } = walk;
  for (const v of board.best!) if (!network.forced[v]) walk.add(v);
  assignment.settle();
  for (let turnEnd = 0; !board.closed;) {
    const size = network.forcedVertices.length + chosen.size;
    if (assignment.unserved.size === 0 && size < board.bestSize) board.offer(walk.members());
    else if (size >= board.bestSize) walk.closeCheapest();
    else if (chosen.size === 0) return;
    else walk.swap();
    if (assignment.work < turnEnd) continue;
    yield;
    turnEnd = assignment.work + WORK_PER_TURN;
  }
}
