import { problems } from '../problems/problems.js';
import { optimumQuestion } from '../store/question.js';
import type { Service } from './service.js';
import type { PosedProblem, PoseInput } from './tasks/pose.js';

/** Finds where the cache keeps a problem's answer. */
export async function poseProblem({ chores }: Service, input: PoseInput): Promise<PosedProblem> {
  return poseWithoutGraph(input) ?? chores.onGraph('pose', input);
}

/** Undefined where there are capacities, which only the graph can check and compare. */
export function poseWithoutGraph({
  problem,
  capacities,
}: Omit<PoseInput, 'graph'>): PosedProblem | undefined {
  return capacities || problems[problem].usesCapacities ? undefined : { question: optimumQuestion(problem) };
}
