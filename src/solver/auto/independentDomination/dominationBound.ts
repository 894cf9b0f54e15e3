import { dominationStrategy } from '../domination/strategy.js';
import type { Engine } from '../engine.js';
import { runStrategy } from '../runStrategy.js';

/** Smaller instances are proved outright before the detour pays. */
const MIN_VERTICES = 200;
/** While it cannot end the run on its own, it works one turn in this many and leaves the rest to the others. */
const RESTING_TURNS = 60;

/** Without its conflicts an instance reduces much further, and on geometric graphs its optimum is often the same. */
export const dominationBound: Engine = {
  name: 'domination bound',
  share: ({ graph }) => (graph.vertexCount < MIN_VERTICES ? 0 : 5),
  *search(instance, board) {
    const relaxed = board.child('without conflicts', 'minimize', instance.graph.vertexCount);
    const search = runStrategy(dominationStrategy, instance, relaxed);
    try {
      while (!search.next().done && relaxed.bestSize > board.bound) {
        board.prove(relaxed.bound);
        const couldClose = relaxed.bestSize >= board.bestSize;
        for (let turn = couldClose ? 1 : RESTING_TURNS; turn > 0; turn--) yield;
      }
    } finally {
      search.return();
    }
    board.prove(relaxed.bound);
  },
};
