import { closedNeighborhoods, lowestBit, popCount } from '../../../graph/bitset.js';
import type { Instance } from '../../../problems/problem.js';
import { type Problem, problems } from '../../../problems/problems.js';
import { chainOptima, type ChainOptima } from './chainOptima.js';
import { smallestCapacitatedSet } from './smallestCapacitatedSet.js';

/** Up to here, trying every set costs less than setting up an engine. */
export const TINY_VERTEX_LIMIT = 12;

/** Says whether `solveTiny` applies: the graph is small enough, and it knows each of the problems. */
export function isTiny(
  { vertexCount }: { readonly vertexCount: number },
  wanted: readonly Problem[],
): boolean {
  return vertexCount <= TINY_VERTEX_LIMIT && wanted.every(isKnown);
}

function isKnown(problem: Problem): boolean {
  return problem === 'CAPACITATED_DOMINATION' || problems[problem].chainPosition !== undefined;
}

/**
 * An optimum of each problem, in rising order of members, on a graph of at most TINY_VERTEX_LIMIT vertices.
 * All six problems of the chain cost no more than one. Like any solver's, the results are not checked yet.
 */
export function solveTiny({ graph, capacities }: Instance, wanted: readonly Problem[]): Int32Array[] {
  if (graph.vertexCount > TINY_VERTEX_LIMIT) throw new Error(`${graph.vertexCount} vertices are too many.`);
  const closed = closedNeighborhoods(graph);
  let chain: ChainOptima | undefined;
  return wanted.map((problem) =>
    membersOf(
      problem === 'CAPACITATED_DOMINATION'
        ? smallestCapacitatedSet(closed, capacities!)
        : (chain ??= chainOptima(closed))[problem]!,
    ),
  );
}

function membersOf(set: number): Int32Array {
  const members = new Int32Array(popCount(set));
  for (let rest = set, index = 0; rest !== 0; rest &= rest - 1) members[index++] = lowestBit(rest);
  return members;
}
