import type { Point } from './geometry.js';
import { EDGE_COLOR } from './palette.js';
import { coordinates, element } from './svg.js';

export type Segment = readonly [Point, Point];

/** Some XML readers refuse very long attributes. */
const SEGMENTS_PER_PATH = 500;

/** The more edges a vertex has, the fainter they are, so that the arrows stay in front. */
export function drawEdges(segments: readonly Segment[], vertexCount: number): string {
  const paths: string[] = [];
  for (let start = 0; start < segments.length; start += SEGMENTS_PER_PATH) {
    const batch = segments.slice(start, start + SEGMENTS_PER_PATH);
    const d = batch.map(([from, to]) => `M${coordinates(from)}L${coordinates(to)}`).join('');
    paths.push(element('path', { d }));
  }
  const opacity = Math.min(0.7, Math.max(0.12, 2 * (vertexCount / (1 + segments.length))));
  return element('g', { fill: 'none', stroke: EDGE_COLOR, 'stroke-opacity': opacity }, ...paths);
}
