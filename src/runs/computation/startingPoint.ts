import { knownBound, type KnownBounds } from '../../problems/knownBound.js';
import { problemNames, problems } from '../../problems/problems.js';
import type { GraphContent } from '../../store/graphs.js';
import { unpackNumbers } from '../../store/packing.js';
import { optimumQuestion } from '../../store/question.js';
import { findResults } from '../../store/results.js';
import type { ClaimedRun } from '../../store/runTransitions.js';
import { fromCanonical, toCanonical } from '../cache.js';
import type { Service } from '../service.js';
import type { SearchInput } from '../tasks/search.js';

type StartingPoint = Pick<SearchInput, 'startingSets' | 'knownBound'>;

const chain = problemNames.filter((problem) => problems[problem].chainPosition !== undefined);

/**
 * What a search need not find again: the state of interrupted runs and, for AUTO, the cache's results for
 * this problem and for the rest of the chain. The solver keeps those of the sets that solve its problem.
 */
export async function startingPoint(
  { db }: Service,
  runs: ClaimedRun[],
  graph: GraphContent,
): Promise<StartingPoint> {
  const [{ problem, algorithm, useCache, formId, question, canonicalOrder }] = runs;
  const startingSets = runs.flatMap((run) =>
    run.members ? [toCanonical(run.members, run.canonicalOrder)] : [],
  );
  const known: KnownBounds[] = runs.flatMap(({ lowerBound, upperBound }) =>
    lowerBound === null || upperBound === null ? [] : { problem, lowerBound, upperBound },
  );

  if (useCache && algorithm === 'AUTO') {
    for (const result of await findResults(db, [formId], [question])) {
      startingSets.push(unpackNumbers(result.members));
      known.push({ ...result, problem });
    }
    const others = new Map(
      chain.filter((other) => other !== problem).map((other) => [optimumQuestion(other), other]),
    );
    for (const result of await findResults(db, [graph.formId], [...others.keys()])) {
      startingSets.push(
        toCanonical(fromCanonical(unpackNumbers(result.members), graph.canonicalOrder), canonicalOrder),
      );
      known.push({ ...result, problem: others.get(result.question)! });
    }
  }
  return { startingSets, knownBound: knownBound(problem, known) };
}
