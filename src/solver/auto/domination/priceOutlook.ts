import type { Board, Search } from '../../board.js';
import type { Outlook } from '../decomposition/stateRules.js';
import { type Cover, listOf } from './cover.js';
import { DOMINATED, MEMBER } from './dominationRules.js';
import { PartialCover } from './partialCover.js';
import { Relaxation } from './relaxation.js';
import { solveRoot } from './solveRoot.js';

const NO_CLIQUES = { starts: new Int32Array(1), items: new Int32Array(0) };

/**
 * With prices on the demands, a solution's size is the relaxation's bound plus two kinds of waste: each vertex that
 * goes against its reduced cost, and a demand's price for each member beyond its first. A row's excess is the waste
 * that its inside has made certain, and no waste is counted in two tables. Conflicts are left out.
 */
export function* priceOutlook(cover: Cover, board: Board): Search<Outlook> {
  const relaxation = new Relaxation(cover, NO_CLIQUES);
  yield* solveRoot(relaxation, new PartialCover(cover), board);
  const { prices, reducedCosts } = relaxation;
  return {
    share: (v) => prices[v] + Math.min(0, reducedCosts[v]),
    adjustment(v, state, isInside) {
      if (state !== MEMBER) return state === DOMINATED ? -prices[v] : 0;
      return listOf(cover.demandsOf, v).reduce(
        (sum, demand) => (isInside(demand) ? sum + prices[demand] : sum),
        0,
      );
    },
    ceiling: () => board.bestSize - 1,
    onBound: (bound) => board.prove(bound),
  };
}
