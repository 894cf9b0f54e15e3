import { between, type Box, type Point, step } from './geometry.js';
import { coordinates, element } from './svg.js';

const HEAD_LENGTH = 8;
const HEAD_HALF_WIDTH = 3.8;

/** An arrow up to the rim of a round vertex. `bend` is how far it is pulled aside at its middle. */
export function drawArrow(from: Point, to: Box, color: string, bend = 0): string {
  const control = bend === 0 ? from : step(between(from, to, 0.5), to, 0, bend);
  const tip = rimPoint(to, control);
  const base = step(tip, control, HEAD_LENGTH);
  const head = [
    tip,
    step(tip, control, HEAD_LENGTH, HEAD_HALF_WIDTH),
    step(tip, control, HEAD_LENGTH, -HEAD_HALF_WIDTH),
  ];
  const shaft = `M${coordinates(from)}${bend === 0 ? 'L' : `Q${coordinates(control)} `}${coordinates(base)}`;
  return element(
    'g',
    { class: 'arrow' },
    element('path', { d: shaft, fill: 'none', stroke: color, 'stroke-width': 1.8 }),
    element('path', { d: `M${head.map(coordinates).join('L')}Z`, fill: color }),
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
