import { enforceLimit, type InputLimits } from '../graph/inputLimits.js';
import type { LabelledGraph } from '../graph/labelledGraph.js';
import { badInput, quote } from '../graph/userError.js';
import { GraphBuilder } from './graphBuilder.js';
import { counted } from './text/wording.js';

/** When `vertices` is given it fixes the order, and edges may name no others. */
export function graphFromLists(
  vertices: readonly string[] | undefined,
  edges: readonly (readonly string[])[],
  limits: InputLimits,
): LabelledGraph {
  enforceLimit(limits, 'maxVertices', 'The number of vertices', vertices?.length ?? 0);
  enforceLimit(limits, 'maxEdges', 'The number of edges', edges.length);
  const builder = new GraphBuilder(limits);
  for (const label of vertices ?? []) builder.declareVertex(label);
  edges.forEach((edge, index) => {
    if (edge.length !== 2) {
      throw badInput(
        `An edge is a pair of labels, but edges[${index}] has ${counted(edge.length, 'label')}.`,
      );
    }
    const unknown = vertices && edge.find((label) => !builder.hasVertex(label));
    if (unknown !== undefined) {
      throw badInput(`Unknown vertex ${quote(unknown)} in edges[${index}]: it is not among the vertices.`);
    }
    builder.addEdge(builder.vertex(edge[0]), builder.vertex(edge[1]));
  });
  return builder.build();
}
