import type { Graph } from '../../../graph/graph.js';
import type { Board, Search } from '../../board.js';
import type { Engine, Strategy } from '../engine.js';
import { branchAndBound } from './branching/branchAndBound.js';
import { searchDomination, startFromDomination } from './fromDomination.js';
import { learnByRegions } from './learning/learnByRegions.js';
import { localSearch } from './localSearch.js';
import { mergeTwins } from './mergeTwins.js';
import { MAIN_SHARE, planFor } from './plan.js';

const IMPROVER_SHARE = 0.3;
const MAX_WAITING_VERTICES = 300;
/** An idle turn counts as 0.1 ms, so the main prover has about 50 ms to itself. */
const IDLE_TURNS_PER_SHARE = 500;

/** On a small graph a side engine waits at first: most runs end before its code would have warmed up. */
function engine(
  name: string,
  shareOf: (graph: Graph) => number,
  search: (graph: Graph, board: Board) => Search,
): Engine {
  return {
    name,
    share: ({ graph }) => shareOf(graph),
    *search({ graph }, board) {
      const share = shareOf(graph);
      const waits = share < MAIN_SHARE && graph.vertexCount <= MAX_WAITING_VERTICES;
      for (let turn = 0; waits && turn < share * IDLE_TURNS_PER_SHARE; turn++) yield;
      yield* search(graph, board);
    },
  };
}

const branching = engine(
  'branch and bound',
  (graph) => planFor(graph).branching,
  (graph, board) => branchAndBound(graph, board, planFor(graph).usesCredit),
);

export const lowerIrredundanceStrategy: Strategy = {
  reduce: ({ graph }) => mergeTwins(graph),
  start: ({ graph }, board) => startFromDomination(graph, board),
  engines: [
    { ...branching, divisible: true },
    engine('clause learning', (graph) => planFor(graph).learning, learnByRegions),
    engine('domination', () => IMPROVER_SHARE, searchDomination),
    engine('local search', () => IMPROVER_SHARE, localSearch),
  ],
};
