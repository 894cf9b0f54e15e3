import { closedNeighborhoods, hasBit, wordsFor } from '../../../graph/bitset.js';
import type { Problem } from '../../../problems/problems.js';
import type { Search } from '../../board.js';
import type { Engine } from '../engine.js';

/** Extends irredundant sets one member at a time. Each further member needs an undominated vertex. */
export const plainSearch = (problem: Problem): Engine => ({
  name: 'plain search',
  share: ({ graph }) => (graph.vertexCount <= 500 ? 1 : 0),
  *search({ graph }, board) {
    const closed = closedNeighborhoods(graph);
    const words = wordsFor(graph.vertexCount);
    const near = (u: number, v: number): boolean => hasBit(closed, u * words, v);
    function* extend(members: number[], privates: number[][], rest: number[], free: number[]): Search {
      board.countNodes(1);
      yield;
      if (problem !== 'UPPER_DOMINATION' || free.length === 0) board.offer(members);
      const candidates = rest.filter((v) =>
        problem === 'INDEPENDENCE'
          ? free.includes(v)
          : free.some((p) => near(v, p)) && privates.every((own) => own.some((p) => !near(v, p))),
      );
      while (members.length + Math.min(candidates.length, free.length) > board.bestSize) {
        const v = candidates.pop();
        if (v === undefined) return;
        const without = (set: number[]): number[] => set.filter((p) => !near(v, p));
        const own = free.filter((p) => near(v, p));
        yield* extend([...members, v], [...privates.map(without), own], candidates, without(free));
      }
    }
    const vertices = Array.from({ length: graph.vertexCount }, (_, v) => v);
    yield* extend([], [], vertices, vertices);
    board.prove(board.bestSize);
  },
});
