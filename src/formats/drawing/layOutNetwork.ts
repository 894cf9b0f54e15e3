import { components } from '../../graph/components.js';
import { edgeCount, forEachEdge, type Graph } from '../../graph/graph.js';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import type { Actor } from './actors.js';
import { bendAround } from './bendAround.js';
import { drawEdges, type Line } from './drawEdges.js';
import { type Box, moveBy, moveToOrigin, type Size } from './geometry.js';
import type { Layout } from './layout.js';
import { placeComponent } from './placeComponent.js';
import { spreadOut } from './spreadOut.js';

/** Among more edges, curves add clutter and cost time. */
const MAX_EDGES_TO_BEND = 1000;
const MAX_VERTICES_TO_RETRY = 64;
const MAX_EDGES_TO_RETRY = 200;
const ATTEMPTS = 12;
const USUAL_GAP = 30;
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
  const attempts =
    graph.vertexCount <= MAX_VERTICES_TO_RETRY && edgeCount(graph) <= MAX_EDGES_TO_RETRY ? ATTEMPTS : 1;
  // Small graphs can afford more room.
  const gap = USUAL_GAP + 600 / (graph.vertexCount + 8);
  const groups: Box[][] = [];
  for (const vertices of components(graph)) {
    const component = inducedSubgraph(graph, vertices);
    const points = await placeComponent(component, (i, j) => hasArrow(vertices[i], vertices[j]), attempts);
    const group = spreadOut(
      points,
      Array.from(vertices, (v) => sizes[v]),
      gap,
    );
    group.forEach((box, i) => (boxes[vertices[i]] = box));
    groups.push(group);
  }
  shelve(groups);
  const size = moveToOrigin(boxes);

  const bendOf = (u: number, v: number): number =>
    edgeCount(graph) <= MAX_EDGES_TO_BEND ? bendAround(boxes[u], boxes[v], boxes) : 0;
  const lines: Line[] = [];
  forEachEdge(graph, (u, v) => {
    if (!hasArrow(u, v)) lines.push({ from: boxes[u], to: boxes[v], bend: bendOf(u, v) });
  });
  return {
    ...size,
    boxes,
    backdrop: drawEdges(lines, graph.vertexCount),
    route: (member, vertex) => ({ start: boxes[member], bend: bendOf(member, vertex) }),
  };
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
