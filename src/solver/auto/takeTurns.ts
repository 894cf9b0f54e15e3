import type { Board, Search } from '../board.js';

export interface Contender {
  readonly search: Search;
  readonly share: number;
}

/** A turn counts as at least this long, so a search that yields after less work gives time to the others. */
const SHORTEST_TURN_MS = 0.1;

/** Runs searches in turns, each for its share of the time, until the board closes or all have ended. */
export function* takeTurns(contenders: readonly Contender[], board: Board): Search {
  const active = contenders.map((contender) => ({ ...contender, spent: 0 }));
  try {
    while (active.length > 0 && !board.closed) {
      const next = active.reduce((least, other) => (other.spent < least.spent ? other : least));
      const started = performance.now();
      if (next.search.next().done) active.splice(active.indexOf(next), 1);
      next.spent += Math.max(SHORTEST_TURN_MS, performance.now() - started) / next.share;
      if (!board.closed) yield;
    }
  } finally {
    for (const { search } of active) search.return();
  }
}
