import { enforceLimit, type InputLimits } from '../graph/inputLimits.js';
import { badInput, UserError } from '../graph/userError.js';
import { ensureForm } from '../store/forms.js';
import { type GraphRecord, insertGraph, type NewGraph } from '../store/graphs.js';
import type { Service } from './service.js';
import { type GraphInput, ingest, type IngestedGraph } from './tasks/ingest.js';
import { SMALL_GRAPH_VERTICES } from './threads/chores.js';

const SMALL_INPUT_LENGTH = 16_000;
const SMALL_GRAPH_EDGES = SMALL_GRAPH_VERTICES ** 2;

export async function createGraph(service: Service, input: GraphInput): Promise<GraphRecord> {
  return insertGraph(service.db, await withForm(service, await takeGraph(service, input)));
}

export async function withForm({ db }: Service, { hash, row }: IngestedGraph): Promise<NewGraph> {
  return { ...row, formId: await ensureForm(db, hash) };
}

/** Reads and labels a graph, and stores nothing. */
export async function takeGraph({ chores, limits }: Service, input: GraphInput): Promise<IngestedGraph> {
  checkName(input.name ?? input.fileName ?? input.family ?? '', limits);
  const content = input.text ?? input.base64 ?? input.bytes ?? '';
  const listed = (input.vertices?.length ?? 0) + (input.edges?.length ?? 0);
  if (content.length + listed <= SMALL_INPUT_LENGTH) {
    // A short input can still describe a large graph, so the try on this thread has tight limits.
    const tight: InputLimits = {
      ...limits,
      maxVertices: Math.min(limits.maxVertices, SMALL_GRAPH_VERTICES),
      maxEdges: Math.min(limits.maxEdges, SMALL_GRAPH_EDGES),
      maxUnpackedBytes: Math.min(limits.maxUnpackedBytes, SMALL_INPUT_LENGTH),
    };
    try {
      return ingest({ input, limits: tight });
    } catch (error) {
      if (!(error instanceof UserError && error.code === 'LIMIT_EXCEEDED')) throw error;
    }
  }
  return chores.inThread('ingest', { input, limits });
}

/** Databases cannot keep these characters in text, and would cut or change the name. */
export function checkName(name: string, limits: InputLimits): void {
  enforceLimit(limits, 'maxLabelLength', 'The length of the name', name.length);
  if (name.includes('\0') || /\p{Surrogate}/u.test(name)) {
    throw badInput('A name cannot hold the NUL character or half of a surrogate pair.');
  }
}
