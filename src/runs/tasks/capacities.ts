import { type LabelledGraph, NO_CAPACITY } from '../../graph/labelledGraph.js';
import { badInput, quote } from '../../graph/userError.js';
import { type Problem, problems } from '../../problems/problems.js';
import { unpackNumbers } from '../../store/packing.js';

export interface CapacitiesInput {
  readonly default?: number | null;
  readonly vertices?: readonly { readonly vertex: string; readonly capacity: number }[] | null;
}

/** As a user gives them, as a run has them packed, or absent for the graph's own. */
export type CapacitySource = CapacitiesInput | Uint8Array | null | undefined;

const LARGEST_CAPACITY = 2 ** 31 - 1;

/** Finds vertices by label. */
export function vertexFinder(labels: readonly string[]): (label: string) => number {
  let vertices: Map<string, number> | undefined;
  return (label) => {
    const vertex = (vertices ??= new Map(labels.map((text, v) => [text, v]))).get(label);
    if (vertex === undefined) throw badInput(`The graph has no vertex ${quote(label)}.`);
    return vertex;
  };
}

/** Gives every vertex a capacity: the one listed, or else its own, or else the default. */
export function applyCapacities(
  labels: readonly string[],
  input: CapacitiesInput,
  own?: Int32Array,
): Int32Array {
  const capacities = new Int32Array(labels.length).fill(NO_CAPACITY);
  const vertexOf = vertexFinder(labels);
  for (const { vertex, capacity } of input.vertices ?? []) {
    const v = vertexOf(vertex);
    if (capacities[v] !== NO_CAPACITY && capacities[v] !== capacity) {
      throw badInput(`Vertex ${quote(vertex)} is given two capacities, ${capacities[v]} and ${capacity}.`);
    }
    capacities[v] = checkedCapacity(capacity, `The capacity of vertex ${quote(vertex)}`);
  }
  const fallback =
    input.default == null ? NO_CAPACITY : checkedCapacity(input.default, 'The default capacity');
  for (let v = 0; v < labels.length; v++) {
    if (capacities[v] === NO_CAPACITY && own) capacities[v] = own[v];
    if (capacities[v] === NO_CAPACITY) capacities[v] = fallback;
    if (capacities[v] === NO_CAPACITY) {
      throw badInput(`Vertex ${quote(labels[v])} has no capacity. Give it one, or give a default capacity.`);
    }
  }
  return capacities;
}

/** The capacities that apply to a problem. Given ones are checked even where the problem ignores them. */
export function capacitiesFor(
  problem: Problem,
  graph: LabelledGraph,
  source: CapacitySource,
): Int32Array | undefined {
  const given =
    source instanceof Uint8Array ? unpackNumbers(source) : source && applyCapacities(graph.labels, source);
  if (!problems[problem].usesCapacities) return undefined;
  return given ?? applyCapacities(graph.labels, {}, graph.capacities);
}

export function checkedCapacity(capacity: number, what: string): number {
  if (Number.isInteger(capacity) && capacity >= 0 && capacity <= LARGEST_CAPACITY) return capacity;
  const fault = capacity < 0 ? 'is negative' : 'is out of range';
  throw badInput(
    `${what} ${fault}: expected a whole number from 0 to ${LARGEST_CAPACITY}, but got ${capacity}.`,
  );
}
