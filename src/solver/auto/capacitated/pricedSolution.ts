import type { Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import type { Lagrangian } from './lagrangian.js';
import { moveLargestFirst } from './moveLargestFirst.js';
import type { Network } from './network.js';

const { min } = Math;
const WORK_PER_PAUSE = 30_000;
/** Each pass takes the vertices that still earn this much. */
const THRESHOLDS = [0.99, 0.96, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0];

/** A greedy solution in which a vertex is worth the Lagrangian prices of those that it would newly serve. */
export function* pricedSolution(network: Network, { price, usage }: Lagrangian): Search<number[]> {
  const { capacity, clients, forced, forcedVertices } = network;
  const meter = new WorkMeter(WORK_PER_PAUSE);
  const waiting = network.needy.slice();
  const choices = new Int32Array(network.vertexCount);
  const members: number[] = [];

  function takeIfWorth(v: number, threshold: number): boolean {
    let count = 0;
    for (let at = clients.offsets[v]; at < clients.offsets[v + 1]; at++) {
      if (waiting[clients.items[at]]) choices[count++] = clients.items[at];
    }
    meter.add(5 + clients.offsets[v + 1] - clients.offsets[v]);
    const served = min(count, capacity[v]);
    moveLargestFirst(choices, 0, served, count, price);
    let earnings = waiting[v] * price[v];
    for (let i = 0; i < served; i++) earnings += price[choices[i]];
    if (!forced[v] && (earnings < threshold || served + waiting[v] === 0)) return false;
    members.push(v);
    waiting[v] = 0;
    for (let i = 0; i < served; i++) waiting[choices[i]] = 0;
    return true;
  }

  for (const v of forcedVertices) takeIfWorth(v, 0);
  const left = Int32Array.from(network.candidates);
  // Those that the relaxation uses most go first. Halving puts them roughly in order in linear time.
  for (let end = left.length; end > 1; end >>= 1) moveLargestFirst(left, 0, end >> 1, end, usage);
  let count = left.length;
  for (const threshold of THRESHOLDS) {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (!takeIfWorth(left[i], threshold)) left[kept++] = left[i];
      if (meter.isDue()) yield;
    }
    count = kept;
  }
  return members;
}
