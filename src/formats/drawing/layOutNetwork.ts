import { components } from '../../graph/components.js';
import { forEachEdge, type Graph } from '../../graph/graph.js';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import type { Actor } from './actors.js';
import { drawEdges, type Segment } from './drawEdges.js';
import { type Box, moveBy, moveToOrigin, type Size } from './geometry.js';
import type { Layout } from './layout.js';
import { placeByGraphviz } from './placeByGraphviz.js';
import { spreadOut } from './spreadOut.js';

const COMPONENT_GAP = 32;
const ASPECT_RATIO = 1.5;
const MIN_SHELF_WIDTH = 560;

export async function layOutNetwork(
  graph: Graph,
  actors: readonly Actor[],
  sizes: readonly Size[],
): Promise<Layout> {
  const hasArrow = (u: number, v: number): boolean => actors[u].owner === v || actors[v].owner === u;
  const boxes = new Array<Box>(graph.vertexCount);
  const groups: Box[][] = [];
  for (const vertices of components(graph)) {
    const component = inducedSubgraph(graph, vertices);
    const points = await placeByGraphviz(component, (i, j) => hasArrow(vertices[i], vertices[j]));
    const group = spreadOut(
      points,
      Array.from(vertices, (v) => sizes[v]),
    );
    group.forEach((box, i) => (boxes[vertices[i]] = box));
    groups.push(group);
  }
  shelve(groups);
  const size = moveToOrigin(boxes);

  const segments: Segment[] = [];
  forEachEdge(graph, (u, v) => hasArrow(u, v) || segments.push([boxes[u], boxes[v]]));
  return { ...size, boxes, backdrop: drawEdges(segments, graph.vertexCount) };
}

/** Puts the components in rows, tallest first. */
function shelve(groups: readonly Box[][]): void {
  const items = groups
    .map((boxes) => ({ boxes, ...moveToOrigin(boxes) }))
    .sort((a, b) => b.height - a.height);
  const area = items.reduce(
    (sum, { width, height }) => sum + (width + COMPONENT_GAP) * (height + COMPONENT_GAP),
    0,
  );
  const shelfWidth = Math.max(
    MIN_SHELF_WIDTH,
    Math.sqrt(ASPECT_RATIO * area),
    ...items.map(({ width }) => width),
  );
  let [left, top, shelfHeight] = [0, 0, 0];
  for (const { boxes, width, height } of items) {
    if (left + width > shelfWidth) [left, top, shelfHeight] = [0, top + shelfHeight + COMPONENT_GAP, 0];
    shelfHeight = Math.max(shelfHeight, height);
    moveBy(boxes, left, top + (shelfHeight - height) / 2);
    left += width + COMPONENT_GAP;
  }
}
