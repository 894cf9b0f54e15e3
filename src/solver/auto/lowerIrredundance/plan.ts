import { edgeCount, type Graph } from '../../../graph/graph.js';
import { measureShape } from './shape.js';

/** The provers' shares of time on one graph, and whether branching uses the credit bound. */
export interface Plan {
  readonly branching: number;
  readonly learning: number;
  readonly usesCredit: boolean;
}

export const MAIN_SHARE = 1;
const SIDE_SHARE = 0.05;

const MAX_BRANCHING_VERTICES = 4096;
/** Beyond these the clauses would not fit in memory. */
const MAX_LEARNING_VERTICES = 50_000;
const MAX_LEARNING_PAIRS = 3_000_000;

const SMALL_ANSWER = 4;
const LARGE_ANSWER = 18;
/** Vertices for each one in the graph's breadth. */
const THIN = 5;
const FAIRLY_THIN = 2.5;
const CLUSTERED = 0.2;

/** The credit bound is slow. It pays in a deep search, where a victim earns little more than any member. */
const CREDIT = { minAnswer: 9.5, maxMeanDegree: 4, maxVertices: 200 };

const plans = new WeakMap<Graph, Plan>();

/** Branching suits small answers, and graphs without small separators. Clause learning suits the rest. */
export function planFor(graph: Graph): Plan {
  if (!plans.has(graph)) plans.set(graph, makePlan(graph));
  return plans.get(graph)!;
}

function makePlan(graph: Graph): Plan {
  const { vertexCount } = graph;
  if (vertexCount > MAX_LEARNING_VERTICES) return { branching: 0, learning: 0, usesCredit: false };
  const { answer, breadth, clustering, pairsOfNeighbors } = measureShape(graph);
  const thinness = answer > SMALL_ANSWER ? vertexCount / breadth : 0;
  const isForLearning = answer > LARGE_ANSWER || thinness >= THIN;
  // Any small sparse graph is fairly thin. Triangles suggest that its edges are local.
  const isForBoth = thinness >= FAIRLY_THIN && clustering >= CLUSTERED;
  const branching = isForLearning ? SIDE_SHARE : MAIN_SHARE;
  const learning = isForLearning || isForBoth ? MAIN_SHARE : SIDE_SHARE;
  return {
    branching: vertexCount <= MAX_BRANCHING_VERTICES ? branching : 0,
    learning: pairsOfNeighbors <= MAX_LEARNING_PAIRS ? learning : 0,
    usesCredit:
      answer >= CREDIT.minAnswer &&
      vertexCount <= CREDIT.maxVertices &&
      2 * edgeCount(graph) <= CREDIT.maxMeanDegree * vertexCount,
  };
}
