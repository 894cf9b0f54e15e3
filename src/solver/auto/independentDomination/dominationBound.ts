import { dominationStrategy } from '../domination/strategy.js';
import type { Engine } from '../engine.js';
import { runStrategy } from '../runStrategy.js';

/** Smaller instances are proved outright before the detour pays. */
const MIN_VERTICES = 200;

/** Without its conflicts an instance reduces much further, and on geometric graphs its optimum is often the same. */
export const dominationBound: Engine = {
  name: 'domination bound',
  share: ({ graph }) => (graph.vertexCount < MIN_VERTICES ? 0 : 0.8),
  *search(instance, board) {
    const relaxed = board.child('without conflicts', 'minimize', instance.graph.vertexCount);
    const search = runStrategy(dominationStrategy, instance, relaxed);
    try {
      while (!search.next().done && relaxed.bestSize > board.bound) {
        board.prove(relaxed.bound);
        yield;
      }
    } finally {
      search.return();
    }
    board.prove(relaxed.bound);
  },
};
