import { type Graph, neighbors } from '../../../graph/graph.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';

/** Each vertex takes a share of 1 / (the largest closed neighbourhood that holds it) of some member. */
export function shareBound(graph: Graph): number {
  const { vertexCount, offsets } = graph;
  let total = 0;
  for (let v = 0; v < vertexCount; v++) {
    const most = (best: number, u: number): number => Math.max(best, offsets[u + 1] - offsets[u]);
    total += 1 / (1 + neighbors(graph, v).reduce(most, most(0, v)));
  }
  return Math.ceil(total - 1e-6);
}

/** Branches on the undominated vertex with the fewest possible dominators. */
export function plainSearch(independent: boolean): Engine {
  function* search(graph: Graph, board: Board): Search {
    const closed = Array.from({ length: graph.vertexCount }, (_, v) => [v, ...neighbors(graph, v)]);
    const dominators = new Int32Array(graph.vertexCount);
    const banned = new Uint8Array(graph.vertexCount);
    const members: number[] = [];
    function* branch(): Search {
      board.countNodes(1);
      yield;
      const gain = closed.map((near, v) =>
        banned[v] || (independent && dominators[v]) ? 0 : near.filter((u) => !dominators[u]).length,
      );
      let choices: number[] | undefined;
      let needed = 0;
      for (let v = 0; v < graph.vertexCount; v++) {
        if (dominators[v]) continue;
        const options = closed[v].filter((u) => gain[u] > 0).sort((a, b) => gain[b] - gain[a]);
        if (options.length === 0) return;
        needed += 1 / gain[options[0]];
        if (!choices || options.length < choices.length) choices = options;
      }
      if (!choices) return board.offer(members);
      for (const v of choices) {
        if (members.length + Math.ceil(needed - 1e-6) >= board.bestSize) break;
        members.push(v);
        for (const u of closed[v]) dominators[u]++;
        yield* branch();
        for (const u of closed[v]) dominators[u]--;
        members.pop();
        banned[v] = 1;
      }
      for (const v of choices) banned[v] = 0;
    }
    yield* branch();
    board.prove(board.bestSize);
  }
  return {
    name: 'branch and bound',
    share: ({ graph }) => (graph.vertexCount <= 2000 ? 1 : 0),
    search: ({ graph }, board) => search(graph, board),
  };
}
