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
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Goes `ahead` from a point towards another, then `aside` at a right angle. */
export function step(from: Point, towards: Point, ahead: number, aside = 0): Point {
  const length = distance(from, towards);
  const [x, y] = [(towards.x - from.x) / length, (towards.y - from.y) / length];
  return { x: from.x + x * ahead - y * aside, y: from.y + y * ahead + x * aside };
}

/** Moves the boxes so that they touch both axes, and returns the room that they take. */
export function moveToOrigin(boxes: readonly Box[]): Size {
  const left = Math.min(...boxes.map((box) => box.x - box.width / 2));
  const top = Math.min(...boxes.map((box) => box.y - box.height / 2));
  moveBy(boxes, -left, -top);
  return {
    width: Math.max(0, ...boxes.map((box) => box.x + box.width / 2)),
    height: Math.max(0, ...boxes.map((box) => box.y + box.height / 2)),
  };
}

export function moveBy(points: readonly Point[], right: number, down: number): void {
  for (const point of points) {
    point.x += right;
    point.y += down;
  }
}
