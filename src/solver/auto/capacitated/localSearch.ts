import { Random } from '../../../graph/random.js';
import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { networkOf } from './network.js';
import { SwapSearch } from './swapSearch.js';

const WORK_PER_PAUSE = 20_000;
/** With more candidates than this a proof by branching is unlikely, so a good solution matters most. */
const LARGE = 600;

const sizeOf = (instance: Instance): number => networkOf(instance).candidates.length;

/** Has much of the time at first, and ends when it stalls. */
export const firstLocalSearch: Engine = {
  name: 'first local search',
  share: (instance) => (sizeOf(instance) > LARGE ? 0 : 4),
  search: (instance, board) => improve(instance, board, 1, sizeOf(instance) ** 2 / 20),
};

export const lastingLocalSearch: Engine = {
  name: 'lasting local search',
  share: (instance) => (sizeOf(instance) > LARGE ? 4 : 0.2 + sizeOf(instance) / LARGE),
  search: (instance, board) => improve(instance, board, 2, Infinity),
};

/** Looks for a solution one smaller than the best, until `patience` swaps in a row have found none. */
function* improve(instance: Instance, board: Board, seed: number, patience: number): Search {
  const network = networkOf(instance);
  const walk = new SwapSearch(network, new Random(seed));
  const { assignment, chosen } = walk;
  let lastPause = 0;
  const isPauseDue = (): boolean =>
    assignment.work - lastPause > WORK_PER_PAUSE && (lastPause = assignment.work) > 0;

  for (const v of board.best!) {
    if (!network.forced[v]) walk.add(v);
    if (isPauseDue()) yield;
  }
  for (const v of network.needyVertices) {
    if (assignment.server[v] < 0) assignment.place(v, Infinity);
    if (assignment.server[v] < 0) walk.add(v);
    if (isPauseDue()) yield;
  }
  for (let swaps = 0; swaps < patience && !board.closed;) {
    const size = network.forcedVertices.length + chosen.size;
    if (size < board.bestSize && assignment.unserved.size === 0) {
      board.offer(walk.members());
      assignment.work += size;
      swaps = 0;
    } else if (chosen.size === 0) return;
    else if (size >= board.bestSize) walk.closeCheapest();
    else {
      walk.swap();
      swaps++;
    }
    if (isPauseDue()) yield;
  }
}
