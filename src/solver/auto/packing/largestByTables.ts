import type { Graph } from '../../../graph/graph.js';
import type { Board, Search } from '../../board.js';
import { decompose, type DecomposeOptions } from '../decomposition/decompose.js';
import { dynamicProgramme } from '../decomposition/dynamicProgramme.js';
import type { StateRules } from '../decomposition/stateRules.js';

/** Closes the board by the dynamic programme, unless the graph is too wide or the tables grow too large. */
export function* largestByTables(
  graph: Graph,
  board: Board,
  options: DecomposeOptions,
  rules: () => StateRules,
): Search {
  const decomposition = yield* decompose(graph, options);
  if (!decomposition) return;
  const result = yield* dynamicProgramme(graph, decomposition, rules(), board);
  if (result.status !== 'solved') return;
  board.offer(result.members);
  board.prove(-result.cost);
}
