import { type Box, controlPoint, type Point, step } from './geometry.js';
import type { Route } from './layout.js';
import { coordinates, curve, element, textElement } from './svg.js';

const CAPTION_SIZE = 10;
const HEAD_LENGTH = 8;
const HEAD_HALF_WIDTH = 3.8;

/** An arrow up to the rim of a round vertex. */
export function drawArrow(
  { start, bend, caption }: Route,
  to: Box,
  color: string,
  memberLabel: string,
): string {
  const control = controlPoint(start, to, bend);
  const behind = control ?? start;
  const tip = rimPoint(to, behind);
  const base = (aside: number): Point => step(tip, behind, HEAD_LENGTH, aside);
  const head = [tip, base(HEAD_HALF_WIDTH), base(-HEAD_HALF_WIDTH)];
  return element(
    'g',
    { class: 'arrow', fill: color },
    element('path', { d: curve(start, base(0), control), fill: 'none', stroke: color, 'stroke-width': 1.8 }),
    element('path', { d: `M${head.map(coordinates).join('L')}Z` }),
    caption
      ? textElement(
          'text',
          {
            x: caption.x,
            y: caption.y + 0.35 * CAPTION_SIZE,
            'font-size': CAPTION_SIZE,
            'text-anchor': 'middle',
          },
          `by ${memberLabel}`,
        )
      : '',
  );
}

/** Where the way from the centre of a pill shape towards a point leaves it, found by halving. */
function rimPoint(pill: Box, towards: Point): Point {
  const radius = pill.height / 2;
  let [inside, outside] = [0, pill.width];
  while (outside - inside > 0.1) {
    const middle = (inside + outside) / 2;
    const { x, y } = step(pill, towards, middle);
    const beyondSpine = Math.max(0, Math.abs(x - pill.x) - (pill.width / 2 - radius));
    if (Math.hypot(beyondSpine, y - pill.y) < radius + 1) inside = middle;
    else outside = middle;
  }
  return step(pill, towards, outside);
}
