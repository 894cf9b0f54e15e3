import type { Graph } from '../graph/graph.js';

export interface Instance {
  readonly graph: Graph;
  /** How many other vertices each vertex may serve. Only problems with `usesCapacities` read it. */
  readonly capacities?: Int32Array;
  /** What a solver's reduction has learnt of each vertex of its kernel. Only that solver reads it. */
  readonly marks?: Uint8Array;
}

export type Direction = 'minimize' | 'maximize';

/**
 * What a witness holds for each vertex, with -1 where it says nothing:
 * - assignment: the member that serves a vertex outside the set, within capacities;
 * - dominator: a member next to a vertex outside the set;
 * - privateNeighbor: a vertex that this member alone dominates.
 */
export type WitnessKind = 'assignment' | 'dominator' | 'privateNeighbor';

export type Verdict =
  { readonly valid: true; readonly witness: Int32Array } | { readonly valid: false; readonly reason: string };

/** How a vertex is called in a reason. */
export type VertexNamer = (vertex: number) => string;

export interface ProblemDefinition {
  /** The usual symbol, as typed on a command line. */
  readonly symbol: string;
  readonly title: string;
  readonly direction: Direction;
  readonly usesCapacities: boolean;
  readonly witness: WitnessKind;
  /** The place in ir <= gamma <= i <= alpha <= Gamma <= IR, for the problems that have one. */
  readonly chainPosition?: number;
  /** For a problem outside the chain: every solution is a dominating set, so gamma bounds it from below. */
  readonly solutionsDominate?: boolean;
  /** Tests a set against the definition. Shares no code with the solvers. */
  check(instance: Instance, isMember: Uint8Array, name: VertexNamer): Verdict;
}
