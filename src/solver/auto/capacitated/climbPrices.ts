import type { Board, Search } from '../../board.js';
import type { Lagrangian } from './lagrangian.js';

const { ceil } = Math;
const MOMENTUM = 0.9;

/** The rise that a step aims at falls from the `first` share of the bound to the `last`. */
export interface Climb {
  readonly steps: number;
  readonly first: number;
  readonly last: number;
}

/** From the first guess, this ends within about one percent of the best Lagrangian bound. */
export const FIRST_CLIMB: Climb = { steps: 100, first: 0.8, last: 0.01 };
export const SECOND_CLIMB: Climb = { steps: 300, first: 0.1, last: 0.002 };

/** Raises the bound of the whole instance. */
export function* climbPrices(lagrangian: Lagrangian, { steps, first, last }: Climb, board: Board): Search {
  for (let step = 0; step < steps && !board.closed; step++) {
    board.prove(ceil(yield* lagrangian.evaluate()));
    lagrangian.step(board.bound * first * (last / first) ** (step / steps), MOMENTUM);
  }
}
