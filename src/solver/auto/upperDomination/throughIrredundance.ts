import type { Engine } from '../engine.js';
import { minimalDominatingSet } from '../packing/minimalDominatingSet.js';
import { runStrategy } from '../runStrategy.js';
import { upperIrredundanceStrategy } from '../upperIrredundance/strategy.js';

/**
 * Gamma is at most IR, and on most graphs equal to it. IR has the stronger reductions, so it is solved
 * alongside: its bound holds for Gamma, and its solutions are made to dominate.
 */
export const throughIrredundance: Engine = {
  name: 'through irredundance',
  divisible: true,
  share: () => 4,
  *search(instance, board) {
    const relaxed = board.child('irredundance', 'maximize', board.vertexCount);
    const search = runStrategy(upperIrredundanceStrategy, instance, relaxed);
    try {
      for (let seen = relaxed.best, done = false; !done; yield) {
        if (board.best) relaxed.offer(board.best);
        done = search.next().done === true;
        board.prove(relaxed.bound);
        if (relaxed.best === seen || relaxed.bestSize <= board.bestSize) continue;
        seen = relaxed.best!;
        board.offer(minimalDominatingSet(instance.graph, seen));
      }
    } finally {
      search.return();
    }
  },
};
