import type { Graph } from '../../graph/graph.js';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import { counted } from '../text/wording.js';
import { BIAS, readVertexCount, sixBitsAt } from './sixBits.js';

const { ceil, clz32 } = Math;

/** graph6 lists the upper triangle of the adjacency matrix, column by column. */
export function decodeGraph6(text: string, line: number, limits: InputLimits): Graph {
  const { vertexCount, end: start } = readVertexCount(text, 0, line, limits);
  const length = start + ceil((vertexCount * (vertexCount - 1)) / 12);
  for (let at = start; at < text.length; at++) sixBitsAt(text, at, line);
  if (text.length !== length) {
    const expected = `${counted(length, 'character')} for ${counted(vertexCount, 'vertex', 'vertices')}`;
    throw badInput(`Expected ${expected}, but found ${text.length}.`, line);
  }

  const offsets = new Int32Array(vertexCount + 1);
  walkEdges(text, start, offsets);
  if (offsets[vertexCount] > 0) throw badInput('Expected the last character to be padded with zeros.', line);
  let total = 0;
  for (let v = 0; v < vertexCount; v++) {
    const degree = offsets[v];
    offsets[v] = total;
    total += degree;
  }
  enforceLimit(limits, 'maxEdges', 'The number of edges', total / 2);

  const adjacency = new Int32Array(total);
  walkEdges(text, start, offsets, adjacency);
  // Filling a row has moved its offset to the start of the next.
  for (let v = vertexCount; v > 0; v--) offsets[v] = offsets[v - 1];
  offsets[0] = 0;
  return { vertexCount, offsets, adjacency };
}

/** Advances each end's cursor for every edge, and fills `adjacency` if given. Rows come out sorted. */
function walkEdges(text: string, start: number, cursors: Int32Array, adjacency?: Int32Array): void {
  const pastLast = cursors.length - 1;
  let v = 1;
  let columnStart = 0;
  for (let at = start; at < text.length; at++) {
    for (let bits = text.charCodeAt(at) - BIAS; bits !== 0;) {
      const highest = 31 - clz32(bits);
      bits ^= 1 << highest;
      const position = 6 * (at - start) + 5 - highest;
      while (position >= columnStart + v && v < pastLast) columnStart += v++;
      const u = position - columnStart;
      if (adjacency) {
        adjacency[cursors[u]] = v;
        adjacency[cursors[v]] = u;
      }
      cursors[u]++;
      cursors[v]++;
    }
  }
}
