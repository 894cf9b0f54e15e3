import { graphFromEnds } from '../createGraph.js';
import { type InputLimits, limitExceeded } from '../inputLimits.js';
import type { LabelledGraph } from '../labelledGraph.js';
import { readFamilySpec } from './readFamilySpec.js';

/** Builds a named graph, such as "queen(8)". Its size is held to the limits before any of it is made. */
export function familyGraph(spec: string, limits: InputLimits): LabelledGraph {
  const enforce = (limit: keyof InputLimits, what: string, amount: number): void => {
    if (amount <= limits[limit]) return;
    throw limitExceeded(limit, limits[limit], what, Number.isSafeInteger(amount) ? amount : undefined);
  };
  const blueprint = readFamilySpec(spec);
  const { vertexCount } = blueprint;
  enforce('maxVertices', 'The number of vertices', vertexCount);
  enforce('maxEdges', 'The number of edges', blueprint.edgeCount());

  const ends: number[] = [];
  blueprint.connect((u, v) => ends.push(u, v));
  // A random graph can have a few more edges than expected.
  enforce('maxEdges', 'The number of edges', ends.length / 2);

  const labels = blueprint.labels?.() ?? Array.from({ length: vertexCount }, (_, v) => String(v + 1));
  return { graph: graphFromEnds(vertexCount, ends), labels, warnings: [] };
}
