import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import { decompose } from '../decomposition/decompose.js';
import { dynamicProgramme } from '../decomposition/dynamicProgramme.js';
import type { Engine } from '../engine.js';
import { isLimited, networkOf } from './network.js';
import { largestCountedLoad, serviceRules } from './serviceRules.js';

const MAX_LOAD = 29;
const MAX_ROWS = 500_000;

/** Dynamic programming over a tree decomposition. It ends soon on a graph that has no narrow one. */
export const tableSearch: Engine = {
  name: 'dynamic programme',
  share: (instance) => (largestCountedLoad(networkOf(instance)) <= MAX_LOAD ? 2 : 0),
  search,
};

function* search(instance: Instance, board: Board): Search {
  const network = networkOf(instance);
  const loads = network.capacity.reduce(
    (sum, capacity, v) => sum + (isLimited(network, v) ? capacity : 0),
    0,
  );
  // Loads that must be counted make each vertex of a bag multiply the rows by more.
  const rows = 2.2 + (0.4 * loads) / network.vertexCount;
  const maxWidth = Math.floor(Math.log(MAX_ROWS) / Math.log(rows));
  const decomposition = yield* decompose(instance.graph, { maxWidth, growth: { rows, pairs: 3 * rows } });
  if (!decomposition) return;
  const result = yield* dynamicProgramme(instance.graph, decomposition, serviceRules(network), board);
  if (result.status !== 'solved') return;
  board.offer(result.members);
  board.prove(result.cost);
}
