import type { GraphFormat } from '../../formats/formats.js';
import { writeGraph } from '../../formats/writeGraph.js';
import { quote } from '../../graph/userError.js';
import { checkSolution } from '../../problems/checkSolution.js';
import { createInstance } from '../../problems/createInstance.js';
import type { Verdict } from '../../problems/problem.js';
import { type Problem, problems } from '../../problems/problems.js';
import { type PackedGraph, unpackGraph } from '../../store/packing.js';
import { capacitiesFor, type CapacitySource, vertexFinder } from './capacities.js';

// Tasks that read a stored graph and change nothing.

interface Subject {
  readonly graph: PackedGraph;
  readonly problem: Problem;
  readonly capacities: CapacitySource;
}

export interface StoredSet extends Subject {
  readonly members: Int32Array;
}

export function verify({
  graph,
  problem,
  capacities,
  vertices,
}: Subject & { vertices: readonly string[] }): Verdict {
  const labelled = unpackGraph(graph);
  const instance = createInstance(problem, labelled.graph, capacitiesFor(problem, labelled, capacities));
  const members = vertices.map(vertexFinder(labelled.labels));
  return checkSolution(problem, instance, members, (v) => quote(labelled.labels[v]));
}

/** Witnesses are not stored: the checker finds one again, in the asker's own graph. */
export function findWitness(set: StoredSet): Int32Array {
  return recheck(set).witness;
}

export async function draw(set: StoredSet & { optimal: boolean }): Promise<string> {
  // Loaded here, since most threads never draw.
  const { drawSolution } = await import('../../formats/drawing/drawSolution.js');
  const { title, direction, witness: witnessKind } = problems[set.problem];
  const unproved = direction === 'minimize' ? '≤' : '≥';
  return drawSolution({
    ...recheck(set),
    members: set.members,
    witnessKind,
    title: `${title[0].toUpperCase()}${title.slice(1)} ${set.optimal ? '=' : unproved} ${set.members.length}`,
  });
}

export function exportGraph({ graph, format }: { graph: PackedGraph; format: GraphFormat }): string {
  return writeGraph(unpackGraph(graph), format);
}

function recheck(set: StoredSet): ReturnType<typeof unpackGraph> & { witness: Int32Array } {
  const labelled = unpackGraph(set.graph);
  const capacities = capacitiesFor(set.problem, labelled, set.capacities);
  const verdict = checkSolution(
    set.problem,
    createInstance(set.problem, labelled.graph, capacities),
    set.members,
  );
  if (!verdict.valid) throw new Error(`The checker rejected a stored solution. ${verdict.reason}`);
  return { ...labelled, capacities, witness: verdict.witness };
}
