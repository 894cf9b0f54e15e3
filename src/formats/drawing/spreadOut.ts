import { type Box, distance, mean, type Point, type Size } from './geometry.js';

const { abs, hypot, max, min, sqrt } = Math;

/** Room for an arrow between two vertices. */
const CLEARANCE = 18;
const MAX_SPACINGS_PER_VERTEX = 2;
const MAX_ROUNDS = 400;

/**
 * Turns bare positions into boxes that do not overlap. Graphviz's own
 * overlap removal can take half a minute on a large tree and blow it up a thousandfold.
 */
export function spreadOut(points: readonly Point[], sizes: readonly Size[], gap: number): Box[] {
  const boxes = points.map((point, v) => ({ ...point, ...sizes[v] }));
  if (boxes.length === 1) return boxes;
  scale(boxes, naturalScale(boxes, gap));
  for (let round = 1; round <= MAX_ROUNDS && pushApart(boxes); round++)
    if (round % 8 === 0) scale(boxes, 1.02);
  return boxes;
}

/** Gives the median vertex that gap to its nearest, unless that leaves most of the picture empty. */
function naturalScale(boxes: readonly Box[], gap: number): number {
  const count = boxes.length;
  const spacing = mean(boxes, ({ width, height }) => (width + height) / 2) + gap;
  const nearest = Float64Array.from(boxes, (box) =>
    boxes.reduce((least, other) => (other === box ? least : min(least, distance(box, other))), Infinity),
  ).sort();
  const spanOf = (values: number[]): number => max(...values) - min(...values);
  const area = spanOf(boxes.map(({ x }) => x)) * spanOf(boxes.map(({ y }) => y));
  const unit = max(nearest[count >> 1], sqrt(area / count) / MAX_SPACINGS_PER_VERTEX);
  return unit > 0 ? spacing / unit : 1;
}

function scale(points: readonly Point[], factor: number): void {
  for (const point of points) {
    point.x *= factor;
    point.y *= factor;
  }
}

/** One sweep from left to right. Returns whether any two boxes were too close. */
function pushApart(boxes: readonly Box[]): boolean {
  const sorted = boxes.toSorted((first, second) => first.x - second.x);
  const reach = max(...boxes.map(({ width }) => width)) + CLEARANCE;
  let moved = false;
  sorted.forEach((box, i) => {
    for (let j = i + 1; j < sorted.length && sorted[j].x - box.x < reach; j++) {
      if (separate(box, sorted[j])) moved = true;
    }
  });
  return moved;
}

/** Takes each box for a pill: a level line with a radius around it. */
function separate(first: Box, second: Box): boolean {
  const radii = (first.height + second.height) / 2;
  const down = second.y - first.y;
  if (abs(down) >= radii + CLEARANCE) return false;
  const across = max(0.01, abs(second.x - first.x) - ((first.width + second.width) / 2 - radii));
  const apart = hypot(across, down);
  const lacking = radii + CLEARANCE - apart;
  if (lacking < 2) return false;
  const share = (0.6 * lacking) / apart;
  const right = second.x < first.x ? -across : across;
  first.x -= share * right;
  first.y -= share * down;
  second.x += share * right;
  second.y += share * down;
  return true;
}
