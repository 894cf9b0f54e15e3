import type { Board, Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { roundedUp } from './packingBound.js';
import type { PartialCover } from './partialCover.js';
import type { Relaxation } from './relaxation.js';

const WORK_PER_PAUSE = 100_000;
const MAX_ROUNDS = 40;
const SWEEPS_PER_ROUND = 25;
/** The sweeps end when the bound is this close to the sum of the values. */
const ACCURACY = 0.02;
const RELATIVE_ACCURACY = 2e-4;

/** Brings the relaxation of the whole instance near its optimum, and proves its bounds on the way. */
export function* solveRoot(relaxation: Relaxation, nothingDecided: PartialCover, board: Board): Search {
  const meter = new WorkMeter(WORK_PER_PAUSE);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    relaxation.load(nothingDecided);
    let bound = 0;
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
      bound = relaxation.sweep();
      board.prove(roundedUp(bound));
      meter.add(relaxation.entryCount);
      if (meter.isDue()) yield;
    }
    if (round > 0 && Math.abs(relaxation.valueSum - bound) < ACCURACY + RELATIVE_ACCURACY * bound) return;
  }
}
