import type { Graph } from '../../../graph/graph.js';
import type { Search } from '../../board.js';
import { type DecomposeOptions, Decomposer } from './decomposer.js';
import type { Decomposition } from './decomposition.js';
import type { ProgrammeResult } from './dynamicProgramme.js';

const MAX_EFFORT = 20_000_000;
/** The programme starts again on a decomposition that is this many times cheaper. */
const RESTART_GAIN = 2.5;

/**
 * Runs the dynamic programme on the first decomposition found, in turns with the search for a better one.
 * Estimates of work can be out by a factor of 1,000, so this is safer than settling on an order first.
 */
export function* solveByDecomposition(
  graph: Graph,
  options: DecomposeOptions,
  solveOn: (decomposition: Decomposition) => Search<ProgrammeResult>,
): Search<ProgrammeResult> {
  const decomposer = new Decomposer(graph, options);
  const improving = decomposer.search(MAX_EFFORT);
  let programme: Search<ProgrammeResult> | undefined;
  let programmeWork = Infinity;
  for (let isFinal = false; !isFinal || programme; yield) {
    isFinal = improving.next().done === true;
    if (decomposer.work * (programme || !isFinal ? RESTART_GAIN : 1) < programmeWork) {
      programme = solveOn(decomposer.best!);
      programmeWork = decomposer.work;
    }
    const step = programme?.next();
    if (!step?.done) continue;
    if (step.value.status !== 'tooLarge') return step.value;
    programme = undefined;
  }
  return { status: 'tooLarge' };
}
