import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { searchBySize } from '../linear/searchBySize.js';
import { type Climb, climbPrices, FIRST_CLIMB, SECOND_CLIMB } from './climbPrices.js';
import { inferiors } from './inferiors.js';
import { isClustered } from './isClustered.js';
import { Lagrangian } from './lagrangian.js';
import { LagrangianTree, pricedNode } from './lagrangianTree.js';
import { networkOf } from './network.js';

/** Each level of the tree keeps 5 bytes for each vertex. */
const MAX_BRANCHING_VERTICES = 5000;
/** Worth it where the last percent of the bound is several members. */
const LONG_CLIMB: Climb = { steps: 3000, first: 0.05, last: 0.0003 };
const LONG_CLIMB_FROM = 500;

/** Raises the Lagrangian bound, on a graph of any size, and then branches on it where there is room. */
export const lagrangianSearch: Engine = {
  name: 'Lagrangian branch and bound',
  share: (instance) => (isClustered(instance.graph) ? 0.5 : 3),
  divisible: true,
  search,
};

function* search(instance: Instance, board: Board): Search {
  const network = networkOf(instance);
  const lagrangian = new Lagrangian(network);
  yield* climbPrices(lagrangian, FIRST_CLIMB, board);
  yield* climbPrices(lagrangian, SECOND_CLIMB, board);
  if (network.candidates.length > LONG_CLIMB_FROM) yield* climbPrices(lagrangian, LONG_CLIMB, board);
  if (network.vertexCount > MAX_BRANCHING_VERTICES) return;
  const lists = inferiors(network);
  const treeFor = (size: number): LagrangianTree => new LagrangianTree(instance, lists, size, board);
  yield* searchBySize('Lagrangian', pricedNode(lagrangian), treeFor, board);
}
