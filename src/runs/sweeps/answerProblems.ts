import type { Graph } from '../../graph/graph.js';
import { checkSolution } from '../../problems/checkSolution.js';
import { createInstance } from '../../problems/createInstance.js';
import { knownBound } from '../../problems/knownBound.js';
import { type Problem, problems } from '../../problems/problems.js';
import { isTiny, solveTiny } from '../../solver/auto/tiny/solveTiny.js';
import { solve } from '../../solver/solve.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';

/** The best that is known of one problem on one graph. */
export interface Answer {
  readonly problem: Problem;
  /** They have passed the checker. A plain list, which crosses between threads faster than a typed one. */
  readonly members: number[];
  readonly lowerBound: number;
  readonly upperBound: number;
  /** It is proved, or has had its time without interruption. */
  readonly settled: boolean;
}

/** Improves on `known` until each problem is settled, or `shouldStop` says so. */
export function answerProblems(
  graph: Graph,
  questions: SweepQuestions,
  known: readonly Answer[],
  shouldStop: () => boolean,
): Answer[] {
  if (isTiny(graph, questions.problems)) return answerTiny(graph, questions);
  const answers = new Map(known.map((answer) => [answer.problem, answer]));
  for (const problem of questions.problems) {
    if (answers.get(problem)?.settled || shouldStop()) continue;
    const { members, lowerBound, upperBound, optimal } = solve(graph, {
      problem,
      capacities: questions.capacity ?? undefined,
      timeLimitSeconds: questions.timeLimitSeconds,
      startingSets: [...answers.values()].map((answer) => answer.members),
      knownBound: knownBound(problem, [...answers.values()]),
      shouldStop,
    });
    answers.set(problem, {
      problem,
      members: [...members!],
      lowerBound,
      upperBound,
      settled: optimal || !shouldStop(),
    });
  }
  return [...answers.values()];
}

function answerTiny(graph: Graph, { problems: asked, capacity }: SweepQuestions): Answer[] {
  const capacitated = asked.find((problem) => problems[problem].usesCapacities);
  const instance = capacitated ? createInstance(capacitated, graph, capacity!) : { graph };
  return solveTiny(instance, asked).map((set, index) => {
    const problem = asked[index];
    const members: number[] = [];
    for (let at = 0; at < set.length; at++) members.push(set[at]);
    const verdict = checkSolution(problem, instance, members);
    if (!verdict.valid) throw new Error(`The checker rejected a solution. ${verdict.reason}`);
    return { problem, members, lowerBound: members.length, upperBound: members.length, settled: true };
  });
}
