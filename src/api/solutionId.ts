import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type Problem, problemNames, problems } from '../problems/problems.js';
import type { CapacitiesInput } from '../runs/tasks/capacities.js';
import { formatId, parseId } from './ids.js';

/** A solution has no row of its own: it is a run's best, or the cache's best for a graph. */
export type SolutionKey =
  | { readonly runId: number }
  | { readonly graphId: number; readonly problem: Problem; readonly capacities?: CapacitiesInput | null };

const MAX_CAPACITIES_BYTES = 32 * 2 ** 20;

export function formatSolutionId(key: SolutionKey): string {
  if ('runId' in key) return `${formatId('run', key.runId)}-solution`;
  const id = `${formatId('graph', key.graphId)}-${problems[key.problem].symbol}`;
  if (!key.capacities || !problems[key.problem].usesCapacities) return id;
  const listed = (key.capacities.vertices ?? []).map(({ vertex, capacity }) => [vertex, capacity]);
  return `${id}-${deflateRawSync(JSON.stringify([key.capacities.default, listed])).toString('base64url')}`;
}

export function parseSolutionId(id: string): SolutionKey | undefined {
  const [, owner = '', symbol, packed] = /^(\w+)-(\w+)(?:-([\w-]+))?$/.exec(id) ?? [];
  if (symbol === 'solution' && !packed) return { runId: parseId('run', owner) };
  const problem = problemNames.find((name) => problems[name].symbol === symbol);
  try {
    return (
      problem && { graphId: parseId('graph', owner), problem, capacities: packed ? unpack(packed) : null }
    );
  } catch {
    return undefined;
  }
}

function unpack(packed: string): CapacitiesInput {
  const json = inflateRawSync(Buffer.from(packed, 'base64url'), { maxOutputLength: MAX_CAPACITIES_BYTES });
  const [fallback, listed] = JSON.parse(json.toString()) as [number | null, [string, number][]];
  return {
    default: fallback,
    vertices: listed.map(([vertex, capacity]) => ({ vertex: String(vertex), capacity })),
  };
}
