import { limitExceeded, type InputLimits } from '../../graph/inputLimits.js';
import { unexpected } from '../text/wording.js';
import { readVertexCount, sixBitsAt } from './sixBits.js';

const { clz32 } = Math;
const PADDING = 0b111111;

export function bitsPerVertex(vertexCount: number): number {
  return vertexCount <= 1 ? 0 : 32 - clz32(vertexCount - 1);
}

/**
 * sparse6 is a row of steps, each a bit and a vertex x. The bit advances the current vertex v; then an x
 * beyond v becomes v, and any other is joined to it. The edges come flat, with their loops and repeats.
 */
export function decodeSparse6(
  text: string,
  line: number,
  limits: InputLimits,
): { vertexCount: number; ends: number[] } {
  if (text[0] !== ':') throw unexpected('":" at the start of a sparse6 graph', text, line);
  const { vertexCount, end } = readVertexCount(text, 1, line, limits);
  const width = bitsPerVertex(vertexCount);
  const ends: number[] = [];
  let v = 0;
  let step = 0;
  let stepLength = 0;
  for (let at = end; at < text.length; at++) {
    const bits = sixBitsAt(text, at, line);
    if (v >= vertexCount && bits !== PADDING) throw unexpected('the end of the graph', text.slice(at), line);
    for (let shift = 5; shift >= 0 && v < vertexCount; shift--) {
      step = (step << 1) | ((bits >> shift) & 1);
      if (++stepLength <= width) continue;
      v += step >>> width;
      const x = step & ((1 << width) - 1);
      if (x > v) v = x;
      else if (v < vertexCount) ends.push(x, v);
      step = stepLength = 0;
    }
    if (ends.length > 2 * limits.maxEdges) {
      throw limitExceeded('maxEdges', limits.maxEdges, 'The number of edges');
    }
  }
  // Padding is shorter than a character and, after its first bit, all ones.
  const afterFirstBit = stepLength === 0 ? 0 : (1 << (stepLength - 1)) - 1;
  if (stepLength >= 6 || (step & afterFirstBit) !== afterFirstBit) {
    throw unexpected('the rest of an edge', undefined, line);
  }
  return { vertexCount, ends };
}
