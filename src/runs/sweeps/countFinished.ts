import type { Queries } from '../../store/database.js';
import type { SweepRecord } from '../../store/sweeps/sweeps.js';
import { addFinished, completeIfDone } from '../../store/sweeps/sweepTransitions.js';
import { addValueCounts } from '../../store/sweeps/valueCounts.js';
import { Distributions } from './distributions.js';
import { isProved, type Values } from './values.js';

/** Adds finished graphs to a sweep's counts and distributions. False if the sweep has ended. */
export async function countFinished(
  transaction: Queries,
  sweep: SweepRecord,
  finished: readonly Values[],
): Promise<boolean> {
  const distributions = new Distributions(sweep.problems);
  for (const values of finished) distributions.add(values);
  const unproved = finished.length - finished.filter(isProved).length;
  if (!(await addFinished(transaction, sweep.id, finished.length, unproved))) return false;
  await addValueCounts(transaction, sweep.id, distributions.list());
  await completeIfDone(transaction, sweep.id);
  return true;
}
