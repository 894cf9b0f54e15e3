import { edgeCount, type Graph } from '../graph/graph.js';
import { bitsPerVertex } from './nauty/decodeSparse6.js';
import { sixBitText, writeVertexCount } from './nauty/sixBits.js';

const { ceil, floor } = Math;

/** Without a header or a line end. */
export function toSparse6(graph: Graph): string {
  const { vertexCount, offsets, adjacency } = graph;
  const width = bitsPerVertex(vertexCount);
  const groups = new Uint8Array(ceil((2 * edgeCount(graph) * (width + 1)) / 6));
  let length = 0;
  const put = (value: number, bitCount: number): void => {
    for (let shift = bitCount - 1; shift >= 0; shift--, length++) {
      groups[floor(length / 6)] |= ((value >> shift) & 1) << (5 - (length % 6));
    }
  };

  const advance = 1 << width;
  let current = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let at = offsets[v]; at < offsets[v + 1] && adjacency[at] < v; at++) {
      if (v > current + 1) put(advance | v, width + 1);
      put((v === current + 1 ? advance : 0) | adjacency[at], width + 1);
      current = v;
    }
  }

  // Padding with ones alone would here read as a loop on the last vertex.
  const padding = (6 - (length % 6)) % 6;
  const wouldLoop = padding > width && vertexCount === advance && current === vertexCount - 2;
  put(wouldLoop ? (1 << (padding - 1)) - 1 : -1, padding);
  return `:${writeVertexCount(vertexCount)}${sixBitText(groups.subarray(0, length / 6))}`;
}
