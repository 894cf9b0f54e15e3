import { forEachEdge, type Graph } from '../graph/graph.js';
import { sixBitText, writeVertexCount } from './nauty/sixBits.js';
import { checkExportSize } from './text/checkExportSize.js';

const { ceil, floor } = Math;

/** Without a header or a line end. */
export function toGraph6(graph: Graph): string {
  const length = ceil((graph.vertexCount * (graph.vertexCount - 1)) / 12);
  checkExportSize('GRAPH6', length);
  const groups = new Uint8Array(length);
  forEachEdge(graph, (u, v) => {
    const position = (v * (v - 1)) / 2 + u;
    groups[floor(position / 6)] |= 32 >> (position % 6);
  });
  return writeVertexCount(graph.vertexCount) + sixBitText(groups);
}
