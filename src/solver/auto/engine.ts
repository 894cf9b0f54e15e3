import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';

/** One method of closing the gap on a connected instance. Engines take turns on a shared board. */
export interface Engine {
  readonly name: string;
  /** Its weight in the sharing of time, from a cheap look at the instance. 0 means that it does not fit. */
  share(instance: Instance): number;
  /** It divides its work by `board.tasks` and needs little memory, so that helping threads run it too. */
  readonly divisible?: boolean;
  /**
   * May return early, as when it would pass its memory cap. It is dropped once the board is closed, or when
   * another component's turn comes, and may then be started again on the same board.
   */
  search(instance: Instance, board: Board): Search;
}

/** A smaller instance of the same problem, whose optimum is the original's less `offset`. */
export interface Reduction {
  readonly kernel: Instance;
  readonly offset: number;
  /** Turns a solution of the kernel into one of the original with `offset` more members. */
  lift(members: Int32Array): ArrayLike<number>;
}

/** How AUTO goes about one problem. */
export interface Strategy {
  /** Any solution, in linear time. Needed only where a maximal independent set may not be one. */
  firstSolution?(instance: Instance): ArrayLike<number>;
  /** An optimum of an instance that is too small to be worth the rest. Undefined for any other. */
  solveAtOnce?(instance: Instance): Int32Array | undefined;
  /** Near linear and deterministic. Undefined when no rule applies. */
  reduce?(instance: Instance): Reduction | undefined;
  /** Offers a first solution and proves a first bound on a connected instance, in near-linear time. */
  start(instance: Instance, board: Board): void;
  /** In the order of their first turns. */
  readonly engines: readonly Engine[];
}
