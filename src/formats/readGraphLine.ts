import { graphFromEnds } from '../graph/createGraph.js';
import type { Graph } from '../graph/graph.js';
import type { InputLimits } from '../graph/inputLimits.js';
import { decodeGraph6 } from './nauty/decodeGraph6.js';
import { decodeSparse6 } from './nauty/decodeSparse6.js';
import { encodedGraph } from './nauty/graphLine.js';

/** One line of graph6 or sparse6, with or without its header. */
export function readGraphLine(line: string, lineNumber: number, limits: InputLimits): Graph {
  const text = encodedGraph(line.trim(), lineNumber);
  if (text[0] !== ':') return decodeGraph6(text, lineNumber, limits);
  const { vertexCount, ends } = decodeSparse6(text, lineNumber, limits);
  return graphFromEnds(vertexCount, ends);
}
