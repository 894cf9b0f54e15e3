import { assignToMembers } from '../../../problems/assignToMembers.js';
import type { Engine } from '../engine.js';
import { networkOf } from './network.js';

/** Tries the sets of each size in turn. */
export const plainSearch: Engine = {
  name: 'plain search',
  share: () => 1,
  *search(instance, board) {
    const { candidates, forced, forcedVertices } = networkOf(instance);
    const isMember = forced.slice();
    function* extend(from: number, left: number): Generator<void> {
      if (left === 0) {
        const server = assignToMembers(instance.graph, instance.capacities!, isMember);
        board.offer([...server.keys()].filter((v) => server[v] < 0));
        board.countNodes(1);
        return yield;
      }
      for (let at = from; at < candidates.length; at++) {
        isMember[candidates[at]] = 1;
        yield* extend(at + 1, left - 1);
        isMember[candidates[at]] = 0;
      }
    }
    while (!board.closed && candidates.length < 500) {
      const size = board.bound;
      yield* extend(0, size - forcedVertices.length);
      if (board.bestSize > size) board.prove(size + 1);
    }
  },
};
