import { toGraph6 } from '../../src/formats/toGraph6.js';
import { canonicalForm } from '../../src/graph/canonical/canonicalForm.js';
import { graphFromEnds } from '../../src/graph/createGraph.js';
import { degree, forEachEdge } from '../../src/graph/graph.js';
import { Random } from '../../src/graph/random.js';
import { referenceTable, shuffled } from './graphs.js';

/** How many graphs on 8 vertices have the value 1, 2 and so on. */
export const EIGHT_VERTEX_DISTRIBUTIONS = {
  LOWER_IRREDUNDANCE: [1044, 9419, 1691, 164, 21, 5, 1, 1], // OEIS A332404
  DOMINATION: [1044, 9384, 1724, 166, 21, 5, 1, 1], // OEIS A263284
  INDEPENDENT_DOMINATION: [1044, 8648, 2394, 228, 25, 5, 1, 1], // OEIS A332402
  INDEPENDENCE: [1, 409, 6021, 4985, 842, 80, 7, 1], // OEIS A263341
  UPPER_DOMINATION: [1, 365, 6024, 5025, 843, 80, 7, 1], // OEIS A332403
  UPPER_IRREDUNDANCE: [1, 364, 6025, 5025, 843, 80, 7, 1], // OEIS A332405
};

/** All of them as graph6, relabelled at random. Each is a graph on 7 vertices with a vertex of least degree added. */
export function eightVertexGraphs() {
  const random = new Random(8);
  const found = new Map();
  for (const { graph } of referenceTable('small-graphs').filter((row) => row.graph.vertexCount === 7)) {
    const vertices = [0, 1, 2, 3, 4, 5, 6];
    const ends = [];
    forEachEdge(graph, (u, v) => ends.push(u, v));
    for (let mask = 0; mask < 128; mask++) {
      const neighbors = vertices.filter((v) => (mask >> v) & 1);
      if (vertices.some((v) => degree(graph, v) + ((mask >> v) & 1) < neighbors.length)) continue;
      const extended = graphFromEnds(8, [...ends, ...neighbors.flatMap((v) => [v, 7])]);
      found.set(canonicalForm(extended).hash, extended);
    }
  }
  return [...found.values()].map((graph) => toGraph6(shuffled(random, graph)));
}
