import { problems } from '../problems/problems.js';
import { optimumQuestion } from '../store/question.js';
import type { Service } from './service.js';
import type { PosedProblem, PoseInput } from './tasks/pose.js';

/** Finds where the cache keeps a problem's answer. Without capacities there is no need to unpack the graph. */
export async function poseProblem({ chores }: Service, input: PoseInput): Promise<PosedProblem> {
  if (input.capacities || problems[input.problem].usesCapacities) return chores.onGraph('pose', input);
  return { question: optimumQuestion(input.problem) };
}
