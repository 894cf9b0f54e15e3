import { canonicalForm } from '../../graph/canonical/canonicalForm.js';
import { degree, type Graph } from '../../graph/graph.js';
import { createInstance } from '../../problems/createInstance.js';
import type { Problem } from '../../problems/problems.js';
import type { Bytes } from '../../store/database.js';
import { type PackedGraph, packNumbers, unpackGraph } from '../../store/packing.js';
import { optimumQuestion } from '../../store/question.js';
import { type CapacitiesInput, capacitiesFor } from './capacities.js';

/** Where the cache keeps the answer to a problem on a graph. */
export interface PosedProblem {
  readonly question: string;
  /** Those that replace the graph's own. */
  readonly capacities?: Bytes;
  /** Present when the capacities tell vertices apart, so that the graph's own form does not serve. */
  readonly form?: { readonly hash: string; readonly canonicalOrder: Bytes };
}

export interface PoseInput {
  readonly graph: PackedGraph;
  readonly problem: Problem;
  readonly capacities?: CapacitiesInput | null;
}

export function pose({ graph: packed, problem, capacities: given }: PoseInput): PosedProblem {
  const labelled = unpackGraph(packed);
  const whole = capacitiesFor(problem, labelled, given);
  if (!whole) return { question: optimumQuestion(problem) };

  const { graph } = labelled;
  const usable = createInstance(problem, graph, whole).capacities!;
  const capacities = given ? packNumbers(whole) : undefined;
  const uniform = uniformCapacity(graph, usable);
  if (uniform !== undefined) return { question: optimumQuestion(problem, uniform), capacities };
  const { hash, order } = canonicalForm(graph, usable);
  return {
    question: optimumQuestion(problem),
    capacities,
    form: { hash, canonicalOrder: packNumbers(order) },
  };
}

/** The one capacity that gives these when cut to the degrees. Every isomorphism keeps such capacities. */
function uniformCapacity(graph: Graph, usable: Int32Array): number | undefined {
  const largest = usable.reduce((most, capacity) => Math.max(most, capacity), 0);
  return usable.every((capacity, v) => capacity === Math.min(largest, degree(graph, v)))
    ? largest
    : undefined;
}
