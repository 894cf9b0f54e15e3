import type { Board, Search } from '../../board.js';
import type { Cover } from './cover.js';
import { WeightedWalk } from './weightedWalk.js';

const WORK_PER_TURN = 30_000;
/** A stalled walk does this little in a turn, which leaves most of the time to the provers. */
const LEAST_WORK_PER_TURN = 2_500;
/** It has stalled after this much work for each entry of the cover, on top of twice what its last find took. */
const PATIENCE_PER_ENTRY = 500;
const PROVABLE_GAP = 2;

/** Looks for a solution one smaller than the best. It proves nothing. */
export function* localSearch(cover: Cover, board: Board): Search {
  while (!board.closed && board.bestSize > 1) yield* walkFromBest(cover, board);
}

/** Ends when another engine finds a better solution, which is then the better place to start. */
function* walkFromBest(cover: Cover, board: Board): Search {
  const walk = new WeightedWalk(cover);
  for (const v of board.best!) walk.add(v);
  const patience = PATIENCE_PER_ENTRY * cover.demandsOf.items.length;
  for (
    let size = board.bestSize, stallsAt = patience;
    size === board.bestSize && size > board.bound && size > 1;
    yield
  ) {
    // Where the gap is wide nothing will be proved, and a better solution is worth more.
    const rests = walk.work > stallsAt && size - board.bound <= PROVABLE_GAP;
    const found = walkOn(walk, size, rests ? LEAST_WORK_PER_TURN : WORK_PER_TURN);
    if (!found) continue;
    board.offer(found);
    size = found.length;
    stallsAt = 2 * walk.work + patience;
  }
}

/** One turn. Returns the smallest solution met, if it has fewer than `size` members. */
function walkOn(walk: WeightedWalk, size: number, work: number): Int32Array | undefined {
  const { members, unmet } = walk;
  let found: Int32Array | undefined;
  for (const end = walk.work + work; walk.work < end && size > 1;) {
    if (unmet.size > 0) {
      walk.swap(size - 1);
      continue;
    }
    if (members.size < size) {
      size = members.size;
      found = members.items.slice(0, size);
      walk.work += size >> 4;
    }
    walk.removeCheapest();
  }
  return found;
}
