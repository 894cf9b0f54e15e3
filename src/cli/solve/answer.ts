import { UserError } from '../../graph/userError.js';
import type { Service } from '../../runs/service.js';
import { type Solution, solutionOfRun } from '../../runs/solutionOfRun.js';
import type { StoredSet } from '../../runs/tasks/inspect.js';
import { witnessPairs } from '../../runs/witnessPairs.js';
import { findGraphContents, findGraphs, type GraphRecord } from '../../store/graphs.js';
import { unpackLabels } from '../../store/packing.js';
import { findRunCapacities, type RunRecord } from '../../store/runs.js';

export interface LabelledSolution extends Solution {
  readonly set: StoredSet;
  readonly vertices: readonly string[];
  readonly witness: readonly string[][];
}

/** All that is printed of a run. */
export interface Answer {
  readonly run: RunRecord;
  readonly graph: GraphRecord;
  readonly labels: readonly string[];
  readonly warnings: readonly string[];
  readonly solution: LabelledSolution | null;
}

export async function loadAnswer(service: Service, run: RunRecord): Promise<Answer> {
  const { db } = service;
  const [[graph], [content], [given]] = await Promise.all([
    findGraphs(db, [run.graphId]),
    findGraphContents(db, [run.graphId]),
    findRunCapacities(db, [run.id]),
  ]);
  if (!graph || !content || !given) {
    throw new UserError('UNAVAILABLE', 'The graph was deleted from the store while it was being solved.');
  }
  const labels = unpackLabels(content);
  const known = { run, graph, labels, warnings: JSON.parse(graph.warnings ?? '[]') as string[] };
  const solution = solutionOfRun(run);
  if (!solution) return { ...known, solution };

  const { problem, members } = solution;
  const set = { graph: content, problem, members, capacities: given.capacities };
  const vertices = Array.from(members, (v) => labels[v]);
  const witness = await witnessPairs(service, set, labels);
  return { ...known, solution: { ...solution, set, vertices, witness } };
}
