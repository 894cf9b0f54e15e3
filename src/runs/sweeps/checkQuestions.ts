import { badInput } from '../../graph/userError.js';
import { problems } from '../../problems/problems.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import { checkedCapacity } from '../tasks/capacities.js';

/** Returns the questions with each problem once. */
export function checkQuestions({
  problems: asked,
  capacity,
  timeLimitSeconds,
}: SweepQuestions): SweepQuestions {
  if (asked.length === 0) throw badInput('A sweep needs at least one problem.');
  const needy = asked.find((problem) => problems[problem].usesCapacities);
  if (capacity !== null) checkedCapacity(capacity, 'The capacity');
  else if (needy) throw badInput(`A sweep of ${needy} needs a capacity.`);
  return { problems: [...new Set(asked)], capacity, timeLimitSeconds };
}
