import { components } from '../../graph/components.js';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';
import { ComponentBoards } from './componentBoards.js';
import type { Strategy } from './engine.js';
import { runEngines } from './runEngines.js';

// Every problem here is additive: a set is a solution exactly when it is one in each component.

interface Part {
  readonly instance: Instance;
  readonly board: Board;
}

/** In vertices and edges, about what can be set up in a millisecond. */
const SIZE_PER_STEP = 5_000;
const FIRST_ROUND_MS = 500;
const SHORTEST_TURN_MS = 1;
const LONGEST_FIRST_TURN_MS = 8;
const TURN_GROWTH = 4;

export function isWorthAPause({ graph }: Instance): boolean {
  return graph.vertexCount + graph.adjacency.length / 2 >= SIZE_PER_STEP;
}

/** Closes the board, if the instance is one that the strategy solves at once. */
export function closeAtOnce(strategy: Strategy, instance: Instance, board: Board): boolean {
  const optimum = strategy.solveAtOnce?.(instance);
  if (!optimum) return false;
  board.countNodes(1);
  board.offer(optimum);
  board.prove(optimum.length);
  return true;
}

export function* solveComponents(strategy: Strategy, instance: Instance, board: Board): Search {
  if (closeAtOnce(strategy, instance, board)) return;
  const pieces = components(instance.graph);
  if (pieces.length === 1) {
    strategy.start(instance, board);
    if (isWorthAPause(instance)) yield;
    return yield* runEngines(strategy.engines, instance, board);
  }
  const totals = new ComponentBoards(board);
  const parts = yield* startParts(strategy, instance, board, pieces, totals);
  const search = searchInRounds(strategy, parts);
  try {
    totals.publish('now');
    while (!board.closed && !search.next().done) {
      totals.publish('ifDue');
      yield;
    }
  } finally {
    search.return();
    totals.publish('now');
  }
}

/** Gives each component a solution and a bound, and returns those that this leaves open. */
function* startParts(
  strategy: Strategy,
  { graph, capacities, marks }: Instance,
  whole: Board,
  pieces: Int32Array[],
  totals: ComponentBoards,
): Search<Part[]> {
  const inherited = whole.best && new Uint8Array(graph.vertexCount);
  if (inherited) for (const member of whole.best!) inherited[member] = 1;
  const parts: Part[] = [];
  let size = 0;
  for (const [index, vertices] of pieces.entries()) {
    if (size >= SIZE_PER_STEP) {
      size = 0;
      yield;
    }
    const instance = {
      graph: inducedSubgraph(graph, vertices),
      capacities: capacities && vertices.map((v) => capacities[v]),
      marks: marks && Uint8Array.from(vertices, (v) => marks[v]),
    };
    size += vertices.length + instance.graph.adjacency.length;
    const optimum = strategy.solveAtOnce?.(instance);
    if (optimum) {
      whole.countNodes(1);
      totals.addSolved(vertices, optimum);
      continue;
    }
    const board = whole.child(`component ${index}`, whole.direction, vertices.length);
    strategy.start(instance, board);
    if (inherited) board.offer([...vertices.keys()].filter((v) => inherited[vertices[v]]));
    totals.addOpen(vertices, board);
    if (!board.closed) parts.push({ instance, board });
  }
  return parts;
}

/**
 * Only one component has live engines at a time, so the engines' memory caps hold for the whole run. Those that
 * do not finish in their turn start again in the next round, from their board and with a longer turn.
 */
function* searchInRounds({ engines }: Strategy, parts: Part[]): Search {
  let open = parts.toSorted((first, second) => first.board.vertexCount - second.board.vertexCount);
  let turnMs = Math.max(SHORTEST_TURN_MS, Math.min(LONGEST_FIRST_TURN_MS, FIRST_ROUND_MS / open.length));
  for (; open.length > 0; turnMs *= TURN_GROWTH) {
    const meanSize = open.reduce((sum, { board }) => sum + board.vertexCount, 0) / open.length;
    const unfinished: Part[] = [];
    for (const part of open) {
      const isLastLeft = unfinished.length === 0 && part === open.at(-1);
      // Half of a round is shared equally, which suits proofs, and half by size, which suits local search.
      const limitMs = isLastLeft ? Infinity : (turnMs * (1 + part.board.vertexCount / meanSize)) / 2;
      if (!(yield* runFor(limitMs, runEngines(engines, part.instance, part.board)))) unfinished.push(part);
    }
    open = unfinished;
  }
}

/** True if the search ended within the time. */
function* runFor(limitMs: number, search: Search): Search<boolean> {
  try {
    for (let spentMs = 0; spentMs < limitMs;) {
      const started = performance.now();
      const { done } = search.next();
      spentMs += performance.now() - started;
      yield;
      if (done) return true;
    }
    return false;
  } finally {
    search.return();
  }
}
