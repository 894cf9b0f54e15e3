import type { Instance } from '../../problems/problem.js';
import type { Board, Search } from '../board.js';
import type { Engine } from './engine.js';
import { type Contender, takeTurns } from './takeTurns.js';

/** Lets the engines that fit a connected instance take turns. A helping thread runs only the divisible ones. */
export function* runEngines(engines: readonly Engine[], instance: Instance, board: Board): Search {
  if (board.closed) return;
  const contenders: Contender[] = [];
  for (const engine of engines) {
    const share = board.link?.helping && !engine.divisible ? 0 : engine.share(instance);
    if (share <= 0) continue;
    const search = engine.search(instance, board);
    contenders.push({ share, search: engine.divisible ? search : board.undivided(search) });
  }
  yield* takeTurns(contenders, board);
}
