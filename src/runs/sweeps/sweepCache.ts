import { type Problem, problems } from '../../problems/problems.js';
import { isTiny } from '../../solver/auto/tiny/solveTiny.js';
import type { Database } from '../../store/database.js';
import { ensureForms, findFormIds } from '../../store/forms.js';
import { packNumbers, unpackNumbers } from '../../store/packing.js';
import { optimumQuestion } from '../../store/question.js';
import { findResults, mergeResults } from '../../store/results.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import type { IngestedGraph } from '../tasks/ingest.js';
import type { Answer } from './answerProblems.js';

/** The first line of a batch that has some form. It is solved for all the others. */
export interface Representative extends IngestedGraph {
  readonly line: string;
  answers: Answer[];
}

/** Gives each graph the answers that the cache has. A tiny graph is solved faster than it is looked up. */
export async function recallAnswers(
  db: Database,
  graphs: readonly Representative[],
  questions: SweepQuestions,
): Promise<void> {
  const wanted = graphs.filter(({ row }) => !isTiny(row, questions.problems));
  const formIds = await findFormIds(
    db,
    wanted.map(({ hash }) => hash),
  );
  if (formIds.size === 0) return;
  const asked = wanted.flatMap((graph) =>
    questions.problems.map((problem) => questionOf(problem, graph, questions)),
  );
  const found = await findResults(db, [...formIds.values()], [...new Set(asked)]);
  const results = new Map(found.map((result) => [`${result.formId} ${result.question}`, result]));
  for (const graph of wanted) {
    graph.answers = questions.problems.flatMap((problem) => {
      const result = results.get(`${formIds.get(graph.hash)} ${questionOf(problem, graph, questions)}`);
      if (!result) return [];
      const { members, lowerBound, upperBound } = result;
      return {
        problem,
        members: [...unpackNumbers(members)],
        lowerBound,
        upperBound,
        settled: lowerBound === upperBound,
      };
    });
  }
}

/** Puts the graphs' answers in the cache, and returns the id of each hash's form. Doing it twice does no harm. */
export function rememberAnswers(
  db: Database,
  graphs: readonly Representative[],
  questions: SweepQuestions,
): Promise<Map<string, number>> {
  return db.$transaction(async (transaction) => {
    const formIds = await ensureForms(
      transaction,
      graphs.map(({ hash }) => hash),
    );
    const results = graphs.flatMap((graph) =>
      graph.answers.map(({ problem, members, lowerBound, upperBound }) => ({
        formId: formIds.get(graph.hash)!,
        question: questionOf(problem, graph, questions),
        size: members.length,
        lowerBound,
        upperBound,
        nodes: null,
        members: packNumbers(members),
      })),
    );
    await mergeResults(transaction, results);
    return formIds;
  });
}

function questionOf(problem: Problem, { row }: IngestedGraph, { capacity }: SweepQuestions): string {
  return optimumQuestion(
    problem,
    problems[problem].usesCapacities ? Math.min(capacity!, row.maxDegree) : undefined,
  );
}
