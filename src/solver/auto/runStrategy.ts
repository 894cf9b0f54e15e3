import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';
import { Pacer } from '../pacer.js';
import type { Reduction, Strategy } from './engine.js';
import { closeAtOnce, isWorthAPause, solveComponents } from './solveComponents.js';

/**
 * Reduces, splits into components, and lets the strategy's engines take turns on each. It never pauses before
 * the board has a solution. To drop it, call `return`: it may hold a better solution than it has offered.
 */
export function* runStrategy(strategy: Strategy, instance: Instance, board: Board): Search {
  const search = reduceAndSolve(strategy, instance, board);
  try {
    while (!board.closed && !search.next().done) if (board.best && !board.closed) yield;
  } finally {
    search.return();
  }
}

function* reduceAndSolve(strategy: Strategy, instance: Instance, board: Board): Search {
  if (closeAtOnce(strategy, instance, board)) return;
  if (isWorthAPause(instance)) yield;
  const reduction = strategy.reduce?.(instance);
  if (isWorthAPause(instance)) yield;
  yield* reduction ? solveKernel(strategy, reduction, board) : solveComponents(strategy, instance, board);
}

function* solveKernel(strategy: Strategy, reduction: Reduction, board: Board): Search {
  const { kernel, offset } = reduction;
  const kernelBoard = board.child('kernel', board.direction, kernel.graph.vertexCount);
  const hasBetter = (): boolean =>
    kernelBoard.best !== undefined && board.isBetter(kernelBoard.bestSize + offset, board.bestSize);
  const lift = (): void => board.offer(reduction.lift(kernelBoard.best!));
  const pacer = new Pacer();
  const search = solveComponents(strategy, kernel, kernelBoard);
  try {
    kernelBoard.prove(board.bound - offset);
    while (!search.next().done && !kernelBoard.closed) {
      if (hasBetter()) pacer.runIfDue(lift);
      board.prove(kernelBoard.bound + offset);
      board.fractionDone = kernelBoard.fractionDone;
      yield;
      kernelBoard.prove(board.bound - offset);
    }
  } finally {
    search.return();
    if (hasBetter()) lift();
    board.prove(kernelBoard.bound + offset);
  }
}
