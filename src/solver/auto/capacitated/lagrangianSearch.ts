import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { searchBySize } from '../linear/searchBySize.js';
import { inferiors } from './inferiors.js';
import { isClustered } from './isClustered.js';
import { Lagrangian } from './lagrangian.js';
import { LagrangianTree, pricedNode } from './lagrangianTree.js';
import { networkOf } from './network.js';

const { ceil, max } = Math;
/** Each level of the tree keeps 5 bytes for each vertex. */
const MAX_BRANCHING_VERTICES = 5000;
const MOMENTUM = 0.9;
/** Within a climb, the rise that a step aims at falls from the first share of the bound to the last. */
const CLIMBS = [
  { steps: 100, first: 0.8, last: 0.01 },
  { steps: 300, first: 0.1, last: 0.002 },
];
const LONG_CLIMB = { steps: 3000, first: 0.05, last: 0.0003 };

/** Raises the Lagrangian bound, on a graph of any size, and then branches on it where there is room. */
export const lagrangianSearch: Engine = {
  name: 'Lagrangian branch and bound',
  share: (instance) => (isClustered(instance.graph) ? 0.7 : 3),
  divisible: true,
  search,
};

function* search(instance: Instance, board: Board): Search {
  const network = networkOf(instance);
  const lagrangian = new Lagrangian(network);
  let best = 1;
  for (const { steps, first, last } of network.candidates.length > 500 ? [...CLIMBS, LONG_CLIMB] : CLIMBS) {
    for (let step = 0; step < steps && !board.closed; step++) {
      const bound = yield* lagrangian.evaluate();
      board.prove(ceil(bound));
      best = max(best, bound);
      lagrangian.step(best * first * (last / first) ** (step / steps), MOMENTUM);
    }
  }
  if (network.vertexCount > MAX_BRANCHING_VERTICES) return;
  const lists = inferiors(network);
  const treeFor = (size: number): LagrangianTree => new LagrangianTree(instance, lists, size, board);
  yield* searchBySize('Lagrangian', pricedNode(lagrangian), treeFor, board);
}
