import type { Graph } from '../../../graph/graph.js';
import { Board, type Search } from '../../board.js';
import { dominationStrategy } from '../domination/strategy.js';
import { runStrategy } from '../runStrategy.js';
import { IrredundantSet } from './irredundantSet.js';

// A minimal dominating set is maximal irredundant, and usually a smallest one. In the other direction
// gamma <= 2 ir - 1 (Bollobás and Cockayne, "Graph-theoretic parameters concerning domination, independence,
// and irredundance").

export function startFromDomination(graph: Graph, board: Board): void {
  const dominationBoard = new Board('minimize', graph.vertexCount);
  dominationStrategy.start({ graph }, dominationBoard);
  carryOver(graph, dominationBoard, board);
}

export function* searchDomination(graph: Graph, board: Board): Search {
  const dominationBoard = board.child('domination', 'minimize', graph.vertexCount);
  const run = runStrategy(dominationStrategy, { graph }, dominationBoard);
  try {
    while (!run.next().done) {
      carryOver(graph, dominationBoard, board);
      yield;
    }
  } finally {
    run.return();
    carryOver(graph, dominationBoard, board);
  }
}

function carryOver(graph: Graph, { best, bound }: Board, board: Board): void {
  board.prove(Math.ceil((bound + 1) / 2));
  if (!best || best.length >= board.bestSize) return;
  const set = new IrredundantSet(graph);
  for (const member of best) set.toggle(member);
  for (const member of best) if (set.isRedundant(member)) set.toggle(member);
  board.offer(set.members());
}
