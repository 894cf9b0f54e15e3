import type { Progress } from './frontier.js';

/** A way to go on: the new state, and what it adds to the cost. */
export type Choice = readonly [state: number, cost: number, isMember: boolean];
export type Link = readonly [state: number, neighborState: number, cost: number];

/**
 * A problem, as the dynamic programme sees it. It minimises a whole-number cost; to maximise, pay -1.
 *
 * Vertices are eliminated one by one. A table stands for a connected set of eliminated vertices, its
 * inside, and each row gives a state to every vertex next to the inside. State 0 is blank: the inside has
 * done nothing to the vertex and asks nothing of it. To eliminate v, the programme merges the tables that
 * touch v, calls `choose`, then `link` for each neighbour that is still there, then `accepts`. So each edge
 * is linked once, and no edge between two vertices outside has been seen yet.
 *
 * Tables are smallest when a state says only what the inside did ("dominated") or needs ("must be a
 * member"), so that nothing about a neighbour is guessed before it matters.
 * The rules are asked once for each vertex or edge and each state met, never for each row: write them plainly.
 */
export interface StateRules {
  /** States are 0 to stateCount - 1, including those that only occur between `choose` and `accepts`. */
  readonly stateCount: number;
  /** The roles that v may take, given what all its eliminated neighbours have left it. */
  choose(v: number, state: number): readonly Choice[];
  /** The outcomes of the edge from v, which has chosen, to a neighbour, which has not. None means a clash. */
  link(v: number, state: number, neighbor: number, neighborState: number): readonly Link[];
  /** Whether v may end in this state, with all its edges linked. */
  accepts(v: number, state: number): boolean;
  /** The state of v under two insides together, or CLASH. Neither state is blank. */
  merge(v: number, first: number, second: number): number;
  /**
   * Optional, and often worth a factor of 1,000. A whole number from 0, or Infinity, such that any way to
   * finish a row can be mended, at no more than that extra cost, when v has `state` in place of `insteadOf`.
   * A row is dropped when another, with its penalties, costs no more. The mending must work for several
   * vertices at once, at the sum of their penalties. It may change the roles of vertices that are not yet
   * eliminated. Only at a penalty above 0, and only if v is next to another table's inside, may it change that too.
   */
  penalty?(v: number, state: number, insteadOf: number, progress: Progress): number;
  /**
   * No mending ever changes another table's inside. Without this promise, two tables could each drop a row
   * in reliance on the other, so a penalty at a vertex that they share must be beaten and not just matched.
   */
  readonly mendsLocally?: boolean;
  /** Optional. Drops the rows that cannot beat a known solution, and gives a rising bound on the way. */
  readonly outlook?: Outlook;
}

/**
 * A lower bound that adds up over the vertices, as the prices of a linear relaxation do. A row's excess is its
 * cost, less the shares of its inside, plus the adjustments of its states. Every solution must cost at least
 * the shares of all the vertices plus the excess of its row in each live table.
 */
export interface Outlook {
  share(v: number): number;
  adjustment(v: number, state: number, isInside: (vertex: number) => boolean): number;
  /** The highest cost that is still of interest. It may fall. Above it, a result need not be the optimum. */
  ceiling(): number;
  /** No solution costs less. */
  onBound(bound: number): void;
  /** Keeps only about this many rows of least excess. That makes a heuristic: neither result nor bounds are proved. */
  readonly beamWidth?: number;
}

export const CLASH = -1;
