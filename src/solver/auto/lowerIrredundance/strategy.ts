import { edgeCount, type Graph } from '../../../graph/graph.js';
import type { Strategy } from '../engine.js';
import { branchAndBound } from './branching/branchAndBound.js';
import { searchDomination, startFromDomination } from './fromDomination.js';
import { learnByRegions } from './learning/learnByRegions.js';
import { localSearch } from './localSearch.js';
import { measureShape } from './shape.js';

const MAX_BRANCHING_VERTICES = 4096;
const MAX_CREDIT_VERTICES = 200;
/** With a higher mean degree a victim earns so much more than an ordinary member that the bound does not pay. */
const MAX_CREDIT_MEAN_DEGREE = 4;
/** Beyond this the clauses would not fit in memory. */
const MAX_LEARNING_PAIRS = 3_000_000;

const SMALL_ANSWER = 7;
const LARGE_ANSWER = 18;
/** A graph is thin if it has at least so many vertices for each one in its breadth. */
const THIN = 5;

const MAIN_SHARE = 1;
const SIDE_SHARE = 0.05;

/** Branching suits small answers, and graphs without small separators. Clause learning suits the rest. */
function proverShares(graph: Graph): { branching: number; learning: number } {
  const { answer, breadth, pairsOfNeighbors } = measureShape(graph);
  const isThin = breadth * THIN <= graph.vertexCount;
  const suitsLearning = answer > (isThin ? SMALL_ANSWER : LARGE_ANSWER);
  const branching = suitsLearning ? SIDE_SHARE : MAIN_SHARE;
  const learning = suitsLearning ? MAIN_SHARE : SIDE_SHARE;
  return {
    branching: graph.vertexCount <= MAX_BRANCHING_VERTICES ? branching : 0,
    learning: pairsOfNeighbors <= MAX_LEARNING_PAIRS ? learning : 0,
  };
}

const suitsCredit = (graph: Graph): boolean =>
  graph.vertexCount <= MAX_CREDIT_VERTICES &&
  2 * edgeCount(graph) <= MAX_CREDIT_MEAN_DEGREE * graph.vertexCount;

export const lowerIrredundanceStrategy: Strategy = {
  start: ({ graph }, board) => startFromDomination(graph, board),
  engines: [
    {
      name: 'branch and bound',
      divisible: true,
      share: ({ graph }) => proverShares(graph).branching,
      search: ({ graph }, board) => branchAndBound(graph, board, suitsCredit(graph)),
    },
    {
      name: 'local search',
      share: () => 0.2,
      search: ({ graph }, board) => localSearch(graph, board),
    },
    {
      name: 'clause learning',
      share: ({ graph }) => proverShares(graph).learning,
      search: ({ graph }, board) => learnByRegions(graph, board),
    },
    {
      name: 'domination',
      share: () => 0.3,
      search: ({ graph }, board) => searchDomination(graph, board),
    },
  ],
};
