import type { LabelledGraph } from '../graph/labelledGraph.js';
import { formats, type GraphFormat } from './formats.js';

/** The text reads back as the same graph, with its labels and capacities where the format holds them. */
export function writeGraph(graph: LabelledGraph, format: GraphFormat): string {
  return formats[format].write(graph);
}
