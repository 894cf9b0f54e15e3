import { decodeBase64 } from '../../formats/decodeBase64.js';
import type { GraphFormat } from '../../formats/formats.js';
import { graphFromLists } from '../../formats/graphFromLists.js';
import { readGraph } from '../../formats/readGraph.js';
import { canonicalForm } from '../../graph/canonical/canonicalForm.js';
import { familyGraph } from '../../graph/families/familyGraph.js';
import { degree, edgeCount } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput } from '../../graph/userError.js';
import type { NewGraph } from '../../store/graphs.js';
import { packEdges, packLabels, packNumbers } from '../../store/packing.js';
import { applyCapacities, type CapacitiesInput } from './capacities.js';

export interface GraphInput {
  readonly name?: string | null;
  readonly vertices?: readonly string[] | null;
  readonly edges?: readonly (readonly string[])[] | null;
  readonly text?: string | null;
  readonly base64?: string | null;
  /** A file's bytes, for callers that have them without base64. */
  readonly bytes?: Uint8Array;
  readonly fileName?: string | null;
  readonly format?: GraphFormat | null;
  readonly family?: string | null;
  readonly capacities?: CapacitiesInput | null;
}

/** A graph that is ready for the store, but for the id of its form. */
export interface IngestedGraph {
  readonly hash: string;
  readonly row: Omit<NewGraph, 'formId'>;
}

const GAVE_UP =
  'Canonical labelling gave up on this graph, so the cache will know it only with its vertices in this order.';

export function ingest({ input, limits }: { input: GraphInput; limits: InputLimits }): IngestedGraph {
  const read = readGraphInput(input, limits);
  const capacities = input.capacities
    ? applyCapacities(read.labels, input.capacities, read.capacities)
    : read.capacities;
  return packGraph({ ...read, capacities }, input.name ?? input.fileName ?? input.family ?? null);
}

export function packGraph(
  { graph, labels, capacities, warnings }: LabelledGraph,
  name: string | null,
): IngestedGraph {
  const { hash, order, complete } = canonicalForm(graph);
  const allWarnings = complete ? warnings : [...warnings, GAVE_UP];
  const row = {
    name,
    vertexCount: graph.vertexCount,
    edgeCount: edgeCount(graph),
    maxDegree: order.reduce((most, v) => Math.max(most, degree(graph, v)), 0),
    warnings: allWarnings.length > 0 ? JSON.stringify(allWarnings) : null,
    canonicalOrder: packNumbers(order),
    capacities: capacities ? packNumbers(capacities) : null,
    labels: packLabels(labels),
    edges: packEdges(graph),
  };
  return { hash, row };
}

function readGraphInput(input: GraphInput, limits: InputLimits): LabelledGraph {
  const { vertices, edges, text, base64, bytes, family, format, fileName } = input;
  const sources = { 'vertices and edges': vertices ?? edges, text, base64: base64 ?? bytes, family };
  const given = Object.entries(sources).flatMap(([name, value]) => (value == null ? [] : name));
  if (given.length !== 1) {
    const found = given.length === 0 ? 'none' : given.join(' as well as ');
    throw badInput(
      `A graph needs exactly one of: ${Object.keys(sources).join(', ')}. This one has ${found}.`,
    );
  }
  const content = text ?? bytes ?? (base64 == null ? undefined : decodeBase64(base64));
  if (content !== undefined) {
    return readGraph({ content, fileName: fileName ?? undefined, format: format ?? undefined }, limits);
  }
  if (format) throw badInput(`format is for text and base64, but the graph is given by ${given[0]}.`);
  return family == null
    ? graphFromLists(vertices ?? undefined, edges ?? [], limits)
    : familyGraph(family, limits);
}
