import { canonicalForm } from '../../graph/canonical/canonicalForm.js';
import { certificate, compareCertificates } from '../../graph/canonical/certificate.js';
import { graphFromEnds } from '../../graph/createGraph.js';
import { boardGraph, pieces } from '../../graph/families/boardGraph.js';
import { edgeCount, type Graph } from '../../graph/graph.js';

export interface Board {
  readonly piece: keyof typeof pieces;
  readonly rows: number;
  readonly columns: number;
  /** The vertex on each square, row by row. */
  readonly vertices: Int32Array;
}

/** Smaller boards are also cliques, paths and the like, which their owners do not see as boards. */
const MIN_SQUARES = 6;
const MIN_SIDE_IF_RENUMBERED = 3;

/** Finds a board that the graph is isomorphic to, by preference one that it numbers row by row. */
export function recognizeBoard(graph: Graph): Board | undefined {
  if (graph.vertexCount < MIN_SQUARES) return undefined;
  const candidates = [...boardsOfSameSize(graph)];
  const identity = Int32Array.from({ length: graph.vertexCount }, (_, v) => v);
  const asNumbered = candidates.find(
    ({ model }) => compareCertificates(certificate(model, identity), certificate(graph, identity)) === 0,
  );
  if (asNumbered) return { ...asNumbered, vertices: identity };

  const wide = candidates.filter(({ rows, columns }) => MIN_SIDE_IF_RENUMBERED <= rows && rows <= columns);
  if (wide.length === 0) return undefined;
  const form = canonicalForm(graph);
  for (const candidate of form.complete ? wide : []) {
    const { hash, order } = canonicalForm(candidate.model);
    if (hash !== form.hash) continue;
    const vertices = new Int32Array(graph.vertexCount);
    order.forEach((square, position) => (vertices[square] = form.order[position]));
    return { ...candidate, vertices };
  }
  return undefined;
}

function* boardsOfSameSize(graph: Graph): Generator<Omit<Board, 'vertices'> & { model: Graph }> {
  for (let rows = 2; 2 * rows <= graph.vertexCount; rows++) {
    const columns = graph.vertexCount / rows;
    if (!Number.isInteger(columns)) continue;
    for (const piece of Object.keys(pieces) as Board['piece'][]) {
      const blueprint = boardGraph(pieces[piece], rows, columns);
      if (blueprint.edgeCount() !== edgeCount(graph)) continue;
      const ends: number[] = [];
      blueprint.connect((u, v) => ends.push(u, v));
      yield { piece, rows, columns, model: graphFromEnds(graph.vertexCount, ends) };
    }
  }
}
