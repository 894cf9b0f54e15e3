import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import { decompose } from '../decomposition/decompose.js';
import { dynamicProgramme } from '../decomposition/dynamicProgramme.js';
import type { Engine } from '../engine.js';
import { networkOf } from './network.js';
import { largestCountedLoad, serviceRules } from './serviceRules.js';

const MAX_LOAD = 29;
const OPTIONS = { maxWidth: 14, growth: { rows: 2.6, pairs: 8 } };

/** Dynamic programming over a tree decomposition. It ends soon on a graph that has no narrow one. */
export const tableSearch: Engine = {
  name: 'dynamic programme',
  share: (instance) => (largestCountedLoad(networkOf(instance)) <= MAX_LOAD ? 2 : 0),
  search,
};

function* search(instance: Instance, board: Board): Search {
  const decomposition = yield* decompose(instance.graph, OPTIONS);
  if (!decomposition) return;
  const result = yield* dynamicProgramme(
    instance.graph,
    decomposition,
    serviceRules(networkOf(instance)),
    board,
  );
  if (result.status !== 'solved') return;
  board.offer(result.members);
  board.prove(result.cost);
}
