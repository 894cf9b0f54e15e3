import type { NewGraph } from '../../store/graphs.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import type { Service } from '../service.js';
import type { IngestedGraph } from '../tasks/ingest.js';
import { runWhenFree, type Turn } from './runWhenFree.js';
import { recallAnswers, rememberAnswers, type Representative } from './sweepCache.js';
import { type Values, valuesOf } from './values.js';

export interface SolvedLine {
  /** Not stored yet. */
  readonly graph: NewGraph;
  readonly values: Values;
}

/**
 * Labels and solves lines, with the cache and for it. Work that loses its thread to something more urgent
 * goes on when one is free again. Undefined if the turn's signal aborts first.
 */
export async function solveBatch(
  { db, solvers }: Service,
  lines: readonly string[],
  questions: SweepQuestions,
  turn: Turn,
): Promise<SolvedLine[] | undefined> {
  let labelled: IngestedGraph[] | undefined;
  while (!labelled) {
    if (turn.signal.aborted) return undefined;
    labelled = await runWhenFree(solvers, turn, 'labelLines', { lines, capacity: questions.capacity });
  }
  const byHash = new Map<string, Representative>();
  for (const [index, { hash, row }] of labelled.entries()) {
    if (!byHash.has(hash)) byHash.set(hash, { hash, row, line: lines[index], answers: [] });
  }
  const graphs = [...byHash.values()];
  await recallAnswers(db, graphs, questions);

  const isUnsettled = ({ answers }: Representative): boolean =>
    answers.length < questions.problems.length || answers.some(({ settled }) => !settled);
  for (let open; (open = graphs.filter(isUnsettled)).length > 0 && !turn.signal.aborted;) {
    const toSolve = open.map(({ line, row, answers }) => ({
      line,
      canonicalOrder: row.canonicalOrder,
      answers,
    }));
    const seconds = open.length * questions.problems.length * questions.timeLimitSeconds;
    const found = await runWhenFree(solvers, turn, 'solveLines', { lines: toSolve, questions }, seconds);
    for (const [index, answers] of found?.entries() ?? []) open[index].answers = answers;
  }

  const formIds = await rememberAnswers(db, graphs, questions);
  if (turn.signal.aborted) return undefined;
  return labelled.map(({ hash, row }) => ({
    graph: { ...row, formId: formIds.get(hash)! },
    values: valuesOf(questions.problems, byHash.get(hash)!.answers),
  }));
}
