import type { Instance } from '../../../problems/problem.js';
import type { Board, Search } from '../../board.js';
import type { Decomposition } from '../decomposition/decomposition.js';
import { dynamicProgramme, type ProgrammeResult } from '../decomposition/dynamicProgramme.js';
import { solveByDecomposition } from '../decomposition/solveByDecomposition.js';
import type { Outlook } from '../decomposition/stateRules.js';
import type { Cover } from './cover.js';
import { dominationRules } from './dominationRules.js';
import { priceOutlook } from './priceOutlook.js';

const OPTIONS = { maxWidth: 64, growth: { rows: 1.8, pairs: 5 } };
/** Up to this width the tables are small without any bound. */
const MAX_PLAIN_WIDTH = 9;
const BEAM_WIDTH = 200;
/** Less than the usual cap, since other problems run this search beside tables of their own. */
const MAX_BYTES = 128 * 2 ** 20;

/** Dynamic programming over a tree decomposition. */
export function* tableSearch(instance: Instance, cover: Cover, independent: boolean, board: Board): Search {
  const rules = dominationRules(instance, independent);
  let prices: Outlook | undefined;

  function* run(decomposition: Decomposition, outlook?: Outlook): Search<ProgrammeResult> {
    const result = yield* dynamicProgramme(
      instance.graph,
      decomposition,
      { ...rules, outlook },
      board,
      MAX_BYTES,
    );
    if (result.status === 'solved') board.offer(result.members);
    return result;
  }
  function* solveOn(decomposition: Decomposition): Search<ProgrammeResult> {
    if (decomposition.width <= MAX_PLAIN_WIDTH) return yield* run(decomposition);
    prices ??= yield* priceOutlook(cover, board);
    // A narrow beam often finds the optimum, and the lower ceiling then shrinks every table of the proof.
    yield* run(decomposition, { ...prices, beamWidth: BEAM_WIDTH, onBound: () => {} });
    return yield* run(decomposition, prices);
  }

  const { status } = yield* solveByDecomposition(instance.graph, OPTIONS, solveOn);
  if (status !== 'tooLarge') board.prove(board.bestSize);
}
