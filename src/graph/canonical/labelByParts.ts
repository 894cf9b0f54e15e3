import { graphFromEnds } from '../createGraph.js';
import type { Graph } from '../graph.js';
import { certificate, compareCertificates } from './certificate.js';
import type { Effort } from './effort.js';
import type { Parts } from './findParts.js';
import { type Labelling, type Symmetry, symmetryBetween } from './labelling.js';
import type { Partition } from './partition.js';

const STEPS_PER_PART = 200;
const STEPS_PER_EDGE_END = 3;

/**
 * Labels each part on its own, with its cells for colours, and fills the cells part after part in
 * the order of their certificates. Parts that tie can be swapped, so their order does not matter.
 */
export function labelByParts(
  graph: Graph,
  partition: Partition,
  parts: Parts,
  effort: Effort,
  label: (graph: Graph, colors: Int32Array, effort: Effort) => Labelling,
): Labelling {
  const { cellOf } = partition;
  const order = partition.order.slice();
  const symmetries = swapsOfTwins(partition, parts);
  const { members, indexInPart } = listMembers(parts);

  const labelled: { vertices: number[]; certificate: Int32Array }[] = [];
  for (const vertices of members) {
    if (effort.mustStop()) return { order, symmetries };
    const part = subgraphOf(graph, vertices, parts, indexInPart, effort);
    const colors = new Int32Array(vertices.length);
    vertices.forEach((v, i) => (colors[i] = cellOf[v]));
    const inner = label(part, colors, effort);
    for (const symmetry of inner.symmetries) symmetries.push(symmetry.map((i) => vertices[i]));
    labelled.push({
      vertices: vertices.map((_, position) => vertices[inner.order[position]]),
      certificate: certificate(part, inner.order, colors),
    });
  }
  labelled.sort((first, second) => compareCertificates(first.certificate, second.certificate));

  const filled = new Int32Array(graph.vertexCount);
  labelled.forEach((part, i) => {
    for (const v of part.vertices) order[cellOf[v] + filled[cellOf[v]]++] = v;
    if (i === 0 || compareCertificates(labelled[i - 1].certificate, part.certificate) !== 0) return;
    const [here, there] = [part.vertices, labelled[i - 1].vertices];
    symmetries.push(symmetryBetween(here.concat(there), there.concat(here)));
  });
  return { order, symmetries };
}

/** If one vertex of a cell has no link then none has: they are twins, and stand in any order. */
function swapsOfTwins({ order, cellOf }: Partition, { partOf, sizes }: Parts): Symmetry[] {
  const swaps: Symmetry[] = [];
  for (let at = 1; at < order.length; at++) {
    const u = order[at - 1];
    const v = order[at];
    if (cellOf[u] === cellOf[v] && sizes[partOf[v]] === 1) swaps.push([u, v, v, u]);
  }
  return swaps;
}

/** The vertices of each part that has more than one. */
function listMembers({ partOf, sizes }: Parts): { members: Iterable<number[]>; indexInPart: Int32Array } {
  const byPart = new Map<number, number[]>();
  const indexInPart = new Int32Array(partOf.length);
  partOf.forEach((part, v) => {
    if (sizes[part] === 1) return;
    if (part === v) byPart.set(part, []);
    indexInPart[v] = byPart.get(part)!.push(v) - 1;
  });
  return { members: byPart.values(), indexInPart };
}

function subgraphOf(
  { offsets, adjacency }: Graph,
  vertices: number[],
  { partOf }: Parts,
  indexInPart: Int32Array,
  effort: Effort,
): Graph {
  const ends: number[] = [];
  effort.stepsLeft -= STEPS_PER_PART;
  for (const u of vertices) {
    effort.stepsLeft -= STEPS_PER_EDGE_END * (offsets[u + 1] - offsets[u]);
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      const v = adjacency[at];
      if (v > u && partOf[v] === partOf[u]) ends.push(indexInPart[u], indexInPart[v]);
    }
  }
  return graphFromEnds(vertices.length, ends);
}
