import type { Board, Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { listOf } from './cover.js';
import type { PartialCover } from './partialCover.js';
import type { Relaxation } from './relaxation.js';

const WORK_PER_PAUSE = 100_000;
const SWEEPS_PER_ROUND = 20;
const NEARLY_WHOLE = 0.95;
/** Each round also takes this share of the members that are still fractional. */
const ROUNDED_SHARE = 0.15;

/**
 * Rounds the relaxation to a solution, many vertices at a time, and lets the values settle in between.
 * On large sparse graphs this gets close to the optimum long before the local search does.
 */
export function* dive(relaxation: Relaxation, partial: PartialCover, board: Board): Search {
  const meter = new WorkMeter(WORK_PER_PAUSE);
  for (relaxation.load(partial); relaxation.demandCount > 0; relaxation.load(partial)) {
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
      relaxation.sweep();
      meter.add(relaxation.entryCount);
      if (meter.isDue()) yield;
    }
    takeLargestValues(relaxation, partial);
    if (partial.failed) return;
  }
  board.offer(partial.members());
}

function takeLargestValues(
  { columns, columnCount, values, gains, valueSum }: Relaxation,
  partial: PartialCover,
): void {
  const ranked = columns.slice(0, columnCount).sort((u, v) => values[v] - values[u]);
  const whole = ranked.filter((v) => values[v] >= NEARLY_WHOLE).length;
  let quota = whole + Math.max(1, ROUNDED_SHARE * (valueSum - whole));
  for (const v of ranked) {
    if (quota <= 0) return;
    if (!partial.isFree(v)) continue;
    // Once a neighbour has taken some of its demands, a vertex's value is out of date.
    const unmet = listOf(partial.cover.demandsOf, v).filter((demand) => partial.memberCounts[demand] === 0);
    if (unmet.length === gains[v] || (unmet.length > 0 && values[v] >= NEARLY_WHOLE)) partial.decide(v);
    quota--;
  }
}
