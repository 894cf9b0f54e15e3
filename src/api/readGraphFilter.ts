import { enforceLimit } from '../graph/inputLimits.js';
import { badInput } from '../graph/userError.js';
import { type Problem, problems } from '../problems/problems.js';
import { checkedCapacity } from '../runs/tasks/capacities.js';
import type { GraphSearch } from '../store/searchGraphs.js';
import type { Term, ValueCondition } from '../store/valueCondition.js';
import type { Context } from './context.js';
import type { GraphFilter, InvariantCondition } from './generated/schema.js';
import { parseId } from './ids.js';

export async function readGraphFilter({ api, loaders }: Context, filter: GraphFilter): Promise<GraphSearch> {
  const conditions = filter.where ?? [];
  enforceLimit(api.limits, 'maxConditions', 'The number of conditions', conditions.length);
  const sweepId = filter.sweepId == null ? undefined : parseId('sweep', filter.sweepId);
  const sweep = sweepId && conditions.length > 0 ? await loaders.sweep.load(sweepId) : undefined;
  return {
    nameContains: filter.nameContains ?? undefined,
    canonicalHash: filter.canonicalHash ?? undefined,
    sweepId,
    vertexCount: filter.vertexCount,
    edgeCount: filter.edgeCount,
    where: conditions.map((condition) => readCondition(condition, condition.capacity ?? sweep?.capacity)),
  };
}

function readCondition(condition: InvariantCondition, capacity: number | null | undefined): ValueCondition {
  const { problem, comparison, value, otherProblem, plus, factor, otherFactor } = condition;
  if ((value == null) === (otherProblem == null)) {
    throw badInput('A condition needs either value or otherProblem, and not both.');
  }
  if (!otherProblem && (otherFactor ?? 1) !== 1) throw badInput('otherFactor needs otherProblem.');

  function term(problem: Problem, factor: number): Term {
    if (!problems[problem].usesCapacities) return { problem, factor };
    if (capacity == null) {
      throw badInput(`A condition on ${problem} needs a capacity: its own, or that of the filter's sweep.`);
    }
    return { problem, factor, capacity: checkedCapacity(capacity, "A condition's capacity") };
  }

  return {
    left: term(problem, factor ?? 1),
    comparison,
    right: otherProblem ? term(otherProblem, otherFactor ?? 1) : undefined,
    constant: (value ?? 0) + (plus ?? 0),
  };
}
