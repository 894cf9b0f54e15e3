import { automorphismGenerators } from '../../../../graph/canonical/automorphismGenerators.js';
import { DisjointSets } from '../../../../graph/canonical/disjointSets.js';
import { degree, type Graph } from '../../../../graph/graph.js';
import type { Board, Search } from '../../../board.js';
import { VictimSearch } from './victimSearch.js';

const SYMMETRY_BUDGET = 300_000;
/** A node takes up to about vertexCount² / 32 operations, and many times that with the credit bound. */
const WORK_PER_TURN = 2_000_000;
const CREDIT_SLOWDOWN = 10;

/**
 * Splits the search by the first orbit with an undominated vertex: up to symmetry, that is its first vertex.
 * Vertices of low degree come first, since knowing that they are dominated helps the other tasks most.
 * The tasks run from last to first, starting with the dominating sets, where the optimum usually is.
 */
export function* branchAndBound(graph: Graph, board: Board, usesCredit: boolean): Search {
  const orbits = orbitsByDegree(graph);
  yield;
  const search = new VictimSearch(graph, board, usesCredit);
  const stepsPerTurn = Math.ceil(
    WORK_PER_TURN / (graph.vertexCount + 16) ** 2 / (usesCredit ? CREDIT_SLOWDOWN : 1),
  );
  for (const task of board.tasks('first undominated orbit', orbits.length + 1)) {
    const first = orbits.length - task;
    search.begin(orbits.slice(0, first).flat(), orbits[first]?.[0]);
    do yield;
    while (search.advance(stepsPerTurn));
    board.fractionDone = (task + 1) / (orbits.length + 1);
  }
  board.prove(board.bestSize);
}

function orbitsByDegree(graph: Graph): number[][] {
  const alike = new DisjointSets(graph.vertexCount);
  for (const image of automorphismGenerators(graph, undefined, SYMMETRY_BUDGET)) {
    image.forEach((to, from) => alike.join(from, to));
  }
  const orbits = Array.from({ length: graph.vertexCount }, (): number[] => []);
  for (let v = 0; v < graph.vertexCount; v++) orbits[alike.find(v)].push(v);
  return orbits.filter((orbit) => orbit.length > 0).sort(([u], [v]) => degree(graph, u) - degree(graph, v));
}
