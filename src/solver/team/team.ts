import type { Direction } from '../../problems/problem.js';

/**
 * The threads that work on one run, as one of them sees it. Each calls `solve` on the same instance. Seat 0
 * leads, and its result is the run's. The others may join late and leave at any moment. Every message is
 * true by itself, so one that is lost or late costs time and nothing else.
 */
export interface Team {
  readonly seat: number;
  /** To all other seats. A message can be copied by structured cloning. */
  send(message: TeamMessage): void;
  /** The next message that has arrived, without waiting. */
  receive(): TeamMessage | undefined;
}

export type TeamMessage = { readonly kind: 'joined' } | BoardNews;

/** What the sender knows of one board, or some of it. */
export interface BoardNews {
  readonly kind: 'board';
  /** The names of the child boards that lead to it. */
  readonly path: string;
  readonly direction: Direction;
  readonly best?: Int32Array;
  readonly bound?: number;
  readonly tasks?: TaskNews;
  /** The nodes that a helper has searched since its last message. */
  readonly nodes?: number;
}

export interface TaskNews {
  readonly name: string;
  readonly count: number;
  readonly claimed: readonly number[];
  /** They hold nothing better than the `best` of the same message. */
  readonly finished: readonly number[];
}
