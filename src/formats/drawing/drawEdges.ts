import { controlPoint, type Point } from './geometry.js';
import { EDGE_COLOR } from './palette.js';
import { curve, element } from './svg.js';

export interface Line {
  readonly from: Point;
  readonly to: Point;
  readonly bend?: number;
}

/** Some XML readers refuse very long attributes. */
const LINES_PER_PATH = 500;

export function drawEdges(lines: readonly Line[], vertexCount: number): string {
  const paths: string[] = [];
  for (let start = 0; start < lines.length; start += LINES_PER_PATH) {
    const batch = lines.slice(start, start + LINES_PER_PATH);
    const d = batch.map(({ from, to, bend }) => curve(from, to, controlPoint(from, to, bend))).join('');
    paths.push(element('path', { d }));
  }
  const paint = {
    fill: 'none',
    stroke: EDGE_COLOR,
    // Large drawings are scaled down, and dense ones would bury the arrows.
    'stroke-width': Math.min(2.4, 1.2 + vertexCount / 500),
    'stroke-opacity': Math.min(0.8, Math.max(0.12, (2 * vertexCount) / (1 + lines.length))),
  };
  return element('g', { class: 'edges', ...paint }, ...paths);
}
