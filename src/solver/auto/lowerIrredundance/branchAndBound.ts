import { degree } from '../../../graph/graph.js';
import type { Engine } from '../engine.js';
import { VictimSearch } from './victimSearch.js';

const MAX_VERTICES = 4096;

/** Splits the search by the first vertex that stays undominated. The first task has none. */
export const branchAndBound: Engine = {
  name: 'branch and bound',
  divisible: true,
  share: ({ graph }) => (graph.vertexCount <= MAX_VERTICES ? 1 : 0),
  *search({ graph }, board) {
    const { vertexCount } = graph;
    const order = Array.from({ length: vertexCount }, (_, v) => v);
    order.sort((u, v) => degree(graph, v) - degree(graph, u));
    const search = new VictimSearch(graph, board);
    const nodesPerTurn = Math.ceil(2e6 / vertexCount ** 2);
    for (const task of board.tasks('first undominated vertex', vertexCount + 1)) {
      const first = vertexCount - task;
      search.begin(order.slice(0, first), order[first]);
      while (search.advance(nodesPerTurn)) yield;
      yield;
    }
    board.prove(board.bestSize);
  },
};
