import type { WitnessKind } from '../../problems/problem.js';
import { problems } from '../../problems/problems.js';
import type { Answer } from './answer.js';

/** One object, whose fields have the names and meanings that they have in the API. */
export function jsonLines({ run, graph, warnings, solution }: Answer): string[] {
  const { problem, algorithm, status, cacheHit, lowerBound, upperBound, approximationRatio } = run;
  const { name, vertexCount, edgeCount } = graph;
  const witness = (kind: WitnessKind, role: string): object[] | null =>
    solution && problems[problem].witness === kind
      ? solution.witness.map(([vertex, other]) => ({ vertex, [role]: other }))
      : null;
  const answer = {
    graph: { name, vertexCount, edgeCount, warnings },
    problem,
    algorithm,
    status,
    cacheHit,
    size: solution?.vertices.length ?? null,
    optimal: solution?.optimal ?? false,
    lowerBound,
    upperBound,
    approximationRatio,
    nodes: run.nodes,
    elapsedMs: Math.round(run.elapsedMs),
    vertices: solution?.vertices ?? null,
    assignments: witness('assignment', 'dominator') ?? witness('dominator', 'dominator'),
    privateNeighbors: witness('privateNeighbor', 'neighbor'),
  };
  return JSON.stringify(answer, null, 2).split('\n');
}
