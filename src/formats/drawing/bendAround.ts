import { type Box, distance } from './geometry.js';

const { abs, max } = Math;

const BENDS = [0, 16, -16, 32, -32, 48, -48, 64, -64];
const CLEARANCE = 5;
/** A bend must be worth it: each unit of it weighs as much as this much overlap. */
const COST_OF_BENDING = 0.08;

/** A line under a third vertex reads as two edges. Finds the bend that best avoids that. */
export function bendAround(from: Box, to: Box, boxes: readonly Box[]): number {
  const length = distance(from, to);
  const alongX = (to.x - from.x) / length;
  const alongY = (to.y - from.y) / length;
  const costs = BENDS.map((bend) => COST_OF_BENDING * abs(bend));
  for (const box of boxes) {
    const share = ((box.x - from.x) * alongX + (box.y - from.y) * alongY) / length;
    if (box === from || box === to || share <= 0 || share >= 1) continue;
    const aside = (box.y - from.y) * alongX - (box.x - from.x) * alongY;
    const reach = (box.height + (box.width - box.height) * abs(alongY)) / 2 + CLEARANCE;
    BENDS.forEach((bend, i) => (costs[i] += max(0, reach - abs(aside - 2 * share * (1 - share) * bend))));
  }
  return BENDS[costs.indexOf(Math.min(...costs))];
}
