const { atan2, cos, sin, hypot, max, min } = Math;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Placed by its centre. */
export type Box = Point & Size;

export function distance(from: Point, to: Point): number {
  return hypot(to.x - from.x, to.y - from.y);
}

/** Goes `ahead` from a point towards another, then `aside` at a right angle. */
export function step(from: Point, towards: Point, ahead: number, aside = 0): Point {
  const length = distance(from, towards);
  const [x, y] = [(towards.x - from.x) / length, (towards.y - from.y) / length];
  return { x: from.x + x * ahead - y * aside, y: from.y + y * ahead + x * aside };
}

/** The point that pulls a curve aside by `bend`, which moves its middle half as far. */
export function controlPoint(from: Point, to: Point, bend = 0): Point | undefined {
  return bend === 0 ? undefined : step(from, to, distance(from, to) / 2, bend);
}

/** Moves the boxes so that they touch both axes, and returns the room that they take. */
export function moveToOrigin(boxes: readonly Box[]): Size {
  const left = min(...boxes.map((box) => box.x - box.width / 2));
  const top = min(...boxes.map((box) => box.y - box.height / 2));
  moveBy(boxes, -left, -top);
  return {
    width: max(0, ...boxes.map((box) => box.x + box.width / 2)),
    height: max(0, ...boxes.map((box) => box.y + box.height / 2)),
  };
}

export function moveBy(points: readonly Point[], right: number, down: number): void {
  for (const point of points) {
    point.x += right;
    point.y += down;
  }
}

export function mean<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0) / items.length;
}

/** Centres the points, with their principal axis level. */
export function turnWide(points: readonly Point[]): Point[] {
  const center = { x: mean(points, ({ x }) => x), y: mean(points, ({ y }) => y) };
  const centered = points.map(({ x, y }) => ({ x: x - center.x, y: y - center.y }));
  const angle =
    atan2(
      mean(centered, ({ x, y }) => 2 * x * y),
      mean(centered, ({ x, y }) => x * x - y * y),
    ) / 2;
  return centered.map(({ x, y }) => ({
    x: x * cos(angle) + y * sin(angle),
    y: y * cos(angle) - x * sin(angle),
  }));
}
