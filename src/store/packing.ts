import { graphFromEnds } from '../graph/createGraph.js';
import { edgeCount, type Graph } from '../graph/graph.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import type { Bytes } from './database.js';

// How lists and graphs are kept in the store. Released layouts never change: a new one takes a new tag.

const LAYOUT_TAG = 1;

/** Numbers from -1 up: the tag, then each number plus one in groups of seven bits, lowest first. */
export function packNumbers(numbers: ArrayLike<number>): Bytes {
  let length = 1;
  for (let i = 0; i < numbers.length; i++) {
    for (let rest = numbers[i] + 1; rest > 127; rest >>>= 7) length++;
    length++;
  }
  const bytes = new Uint8Array(length);
  bytes[0] = LAYOUT_TAG;
  for (let i = 0, at = 1; i < numbers.length; i++) {
    let rest = numbers[i] + 1;
    for (; rest > 127; rest >>>= 7) bytes[at++] = 128 | (rest & 127);
    bytes[at++] = rest;
  }
  return bytes;
}

export function unpackNumbers(bytes: Uint8Array): Int32Array {
  if (bytes[0] !== LAYOUT_TAG) throw new Error(`Stored numbers have the unknown layout ${bytes[0]}.`);
  let count = 0;
  for (let at = 1; at < bytes.length; at++) if (bytes[at] < 128) count++;
  const numbers = new Int32Array(count);
  for (let i = 0, at = 1; i < count; i++) {
    let value = 0;
    let shift = 0;
    for (; bytes[at] > 127; shift += 7) value |= (bytes[at++] & 127) << shift;
    numbers[i] = (value | (bytes[at++] << shift)) - 1;
  }
  return numbers;
}

/** For each vertex, the steps up to each of its higher neighbours, and then 0. */
export function packEdges(graph: Graph): Bytes {
  const { vertexCount, offsets, adjacency } = graph;
  const steps = new Int32Array(vertexCount + edgeCount(graph));
  for (let v = 0, length = 0; v < vertexCount; v++, length++) {
    for (let at = offsets[v], last = v; at < offsets[v + 1]; at++) {
      if (adjacency[at] < v) continue;
      steps[length++] = adjacency[at] - last;
      last = adjacency[at];
    }
  }
  return packNumbers(steps);
}

export function unpackEdges(bytes: Uint8Array): Graph {
  const steps = unpackNumbers(bytes);
  const ends = new Int32Array(2 * steps.length);
  let length = 0;
  let v = 0;
  for (let at = 0, last = 0; at < steps.length; at++) {
    if (steps[at] === 0) {
      last = ++v;
    } else {
      ends[length++] = v;
      ends[length++] = last += steps[at];
    }
  }
  return graphFromEnds(v, ends.subarray(0, length));
}

/** The large columns of a stored graph. They go to other threads packed, and are unpacked there. */
export interface PackedGraph {
  readonly vertexCount: number;
  readonly edges: Bytes;
  readonly labels: string | null;
  readonly capacities: Bytes | null;
  readonly canonicalOrder: Bytes;
}

export function packLabels(labels: readonly string[]): string | null {
  return labels.every((label, v) => label === String(v)) ? null : JSON.stringify(labels);
}

export function unpackLabels({ labels, vertexCount }: Pick<PackedGraph, 'labels' | 'vertexCount'>): string[] {
  return labels === null
    ? Array.from({ length: vertexCount }, (_, v) => String(v))
    : (JSON.parse(labels) as string[]);
}

export function unpackGraph(packed: PackedGraph): LabelledGraph {
  return {
    graph: unpackEdges(packed.edges),
    labels: unpackLabels(packed),
    capacities: packed.capacities ? unpackNumbers(packed.capacities) : undefined,
    warnings: [],
  };
}
