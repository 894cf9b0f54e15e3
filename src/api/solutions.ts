import { fromCanonical } from '../runs/cache.js';
import { poseProblem, poseWithoutGraph } from '../runs/poseProblem.js';
import { type Solution, solutionOfRun } from '../runs/solutionOfRun.js';
import type { StoredSet } from '../runs/tasks/inspect.js';
import { unpackNumbers } from '../store/packing.js';
import type { RunRecord } from '../store/runs.js';
import type { Context } from './context.js';
import { parseSolutionId, type SolutionKey } from './solutionId.js';

export interface SolutionView extends Solution {
  readonly key: SolutionKey;
}

export function runSolution(run: RunRecord): SolutionView | null {
  const solution = solutionOfRun(run);
  return solution && { ...solution, key: { runId: run.id } };
}

export async function bestSolution(
  context: Context,
  key: Extract<SolutionKey, { graphId: number }>,
): Promise<SolutionView | null> {
  const { graphId, problem, capacities } = key;
  const graph = await context.order(graphId);
  const { question, form } =
    poseWithoutGraph(key) ??
    (await poseProblem(context.service, { graph: await context.content(graphId), problem, capacities }));
  const formId = form ? await context.loaders.formId.load(form.hash) : graph.formId;
  const result = formId === undefined ? undefined : await context.loaders.result.load({ formId, question });
  if (!result) return null;
  const { lowerBound, upperBound } = result;
  const members = unpackNumbers(fromCanonical(unpackNumbers(result.members), (form ?? graph).canonicalOrder));
  return { key, graphId, problem, members, lowerBound, upperBound, optimal: lowerBound === upperBound };
}

export async function findSolution(context: Context, id: string): Promise<SolutionView | null> {
  const key = parseSolutionId(id);
  if (!key) return null;
  if ('graphId' in key)
    return (await context.loaders.graph.load(key.graphId)) ? bestSolution(context, key) : null;
  const run = await context.loaders.run.load(key.runId);
  return run ? runSolution(run) : null;
}

/** All that a thread needs to check or draw the solution. */
export async function storedSet(
  context: Context,
  { key, graphId, problem, members }: SolutionView,
): Promise<StoredSet> {
  const [graph, given] = await Promise.all([
    context.content(graphId),
    'runId' in key ? context.loaders.runCapacities.load(key.runId) : key,
  ]);
  return { graph, problem, members, capacities: given?.capacities };
}

export async function drawSolution(context: Context, solution: SolutionView): Promise<string> {
  return context.service.chores.inThread('draw', {
    ...(await storedSet(context, solution)),
    optimal: solution.optimal,
  });
}
