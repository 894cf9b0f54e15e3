import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { Assignment } from './assignment.js';
import { climbPrices, FIRST_CLIMB } from './climbPrices.js';
import { Lagrangian } from './lagrangian.js';
import { type Network, networkOf } from './network.js';
import { pricedSolution } from './pricedSolution.js';
import { SwapSearch } from './swapSearch.js';

/** With more candidates than this a proof by branching is unlikely, so a good solution matters most. */
const LARGE = 600;
const WEIGHT_PER_PRICE = 500;

const sizeOf = (instance: Instance): number => networkOf(instance).candidates.length;

/** Starts at once, has much of the time, and ends when it stalls. */
export const firstLocalSearch: Engine = {
  name: 'first local search',
  share: (instance) => (sizeOf(instance) > LARGE ? 0 : 4),
  search: (instance, board) =>
    improve(networkOf(instance), undefined, 100 + sizeOf(instance) ** 2 / 20, board),
};

/** Starts from Lagrangian prices, which are about the weights that the walk would take long to learn. */
export const lastingLocalSearch: Engine = {
  name: 'lasting local search',
  share: (instance) => (sizeOf(instance) > LARGE ? 6 : 0.2 + sizeOf(instance) / LARGE),
  *search(instance, board) {
    const network = networkOf(instance);
    const lagrangian = new Lagrangian(network);
    yield* climbPrices(lagrangian, FIRST_CLIMB, board);
    board.offer(yield* pricedSolution(network, lagrangian));
    yield* improve(network, lagrangian.price, Infinity, board);
  },
};

/** Looks for a solution one smaller than the best, until `patience` swaps in a row have found none. */
function* improve(
  network: Network,
  prices: Float64Array | undefined,
  patience: number,
  board: Board,
): Search {
  const weights = network.capacity.map((_, v) => 1 + WEIGHT_PER_PRICE * (prices?.[v] ?? 0));
  const assignment = new Assignment(network, weights);
  const walk = new SwapSearch(network, assignment);
  const { chosen } = walk;
  const { meter } = assignment;
  for (const v of board.best!) {
    if (!network.forced[v]) walk.add(v);
    if (meter.isDue()) yield;
  }
  for (const v of network.needyVertices) {
    if (assignment.server[v] < 0) assignment.place(v, Infinity);
    if (assignment.server[v] < 0) walk.add(v);
    if (meter.isDue()) yield;
  }
  for (const v of chosen.items.slice(0, chosen.size).reverse()) {
    walk.closeIfRedundant(v);
    if (meter.isDue()) yield;
  }
  for (let swaps = 0; swaps < patience && !board.closed;) {
    const size = network.forcedVertices.length + chosen.size;
    if (size < board.bestSize && assignment.unserved.size === 0) {
      board.offer(walk.members());
      meter.add(size / 16);
      swaps = 0;
    } else if (chosen.size === 0) return;
    else if (size >= board.bestSize) walk.closeCheapest();
    else {
      walk.swap();
      swaps++;
    }
    if (meter.isDue()) yield;
  }
}
