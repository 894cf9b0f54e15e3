import { components } from '../../graph/components.js';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';
import type { Strategy } from './engine.js';
import { takeTurns } from './takeTurns.js';

/** Reduces, splits into components, and lets the strategy's engines take turns on each. */
export function* runStrategy(strategy: Strategy, instance: Instance, board: Board): Search {
  const reduction = strategy.reduce?.(instance);
  if (!reduction) return yield* solveComponents(strategy, instance, board);
  const kernelBoard = board.child('kernel', board.direction, reduction.kernel.graph.vertexCount);
  const search = solveComponents(strategy, reduction.kernel, kernelBoard);
  for (let done = false; !done && !board.closed;) {
    kernelBoard.prove(board.bound - reduction.offset);
    done = search.next().done === true;
    if (kernelBoard.best && board.isBetter(kernelBoard.bestSize + reduction.offset, board.bestSize)) {
      board.offer(reduction.lift(kernelBoard.best));
    }
    board.prove(kernelBoard.bound + reduction.offset);
    if (!done && !board.closed) yield;
  }
}

/** Every problem here is additive: a set is a solution exactly when it is one in each component. */
function* solveComponents(strategy: Strategy, instance: Instance, board: Board): Search {
  const pieces = components(instance.graph);
  if (pieces.length === 1) {
    strategy.start(instance, board);
    return yield* runEngines(strategy, instance, board);
  }
  const parts = pieces.map((vertices, index) => {
    const { graph, capacities } = instance;
    const part = {
      graph: inducedSubgraph(graph, vertices),
      capacities: capacities && vertices.map((v) => capacities[v]),
    };
    const partBoard = board.child(`component ${index}`, board.direction, vertices.length);
    strategy.start(part, partBoard);
    return { vertices, board: partBoard, search: runEngines(strategy, part, partBoard) };
  });
  const publish = (): void => {
    board.offer(parts.flatMap((part) => Array.from(part.board.best!, (v) => part.vertices[v])));
    board.prove(parts.reduce((sum, part) => sum + part.board.bound, 0));
  };
  publish();
  for (let open = parts; open.length > 0 && !board.closed;) {
    open = open.filter((part) => !part.search.next().done);
    publish();
    if (!board.closed) yield;
  }
}

function* runEngines({ engines }: Strategy, instance: Instance, board: Board): Search {
  if (board.closed) return;
  const fitting = engines
    .map((engine) => ({ engine, share: engine.share(instance) }))
    .filter(({ share }) => share > 0);
  yield* takeTurns(
    fitting.map(({ engine, share }) => ({ share, search: engine.search(instance, board) })),
    board,
  );
}
