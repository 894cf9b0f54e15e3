import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import { dominationStrategy } from '../domination/strategy.js';
import type { Engine } from '../engine.js';
import { runStrategy } from '../runStrategy.js';
import { completeSolution } from './completeSolution.js';
import { isLimited, networkOf } from './network.js';

/** With a larger share of vertices that cannot serve all their clients, domination is too weak a bound. */
const MAX_LIMITED_SHARE = 0.15;

/** Every solution dominates, so the domination number is a bound. With ample capacities it is the answer. */
export const dominationBound: Engine = {
  name: 'domination bound',
  share(instance) {
    const network = networkOf(instance);
    const limited = network.capacity.filter((_, v) => isLimited(network, v)).length;
    if (limited === 0) return 30;
    return limited <= MAX_LIMITED_SHARE * network.candidates.length ? 2 : 0;
  },
  search,
};

function* search(instance: Instance, board: Board): Search {
  const { graph } = instance;
  const relaxed = board.child('domination', 'minimize', graph.vertexCount);
  const run = runStrategy(dominationStrategy, { graph }, relaxed);
  try {
    while (!run.next().done) {
      board.prove(relaxed.bound);
      yield;
    }
  } finally {
    run.return();
    board.prove(relaxed.bound);
    if (relaxed.bestSize < board.bestSize) board.offer(completeSolution(instance, relaxed.best!));
  }
}
