import type { Queries } from '../../store/database.js';
import { findWaitingBatches } from '../../store/sweeps/batches.js';
import { findBusySweepIds } from '../../store/sweeps/sweeps.js';
import type { Service } from '../service.js';

// The keys of both lanes are the ids of batches. Only a sweep's oldest maxQueuedBatches have jobs, and each
// that is committed lets in one more. So the queue stays short, and a long sweep takes turns with later ones.

export const BATCH_LANE = 'sweep-batches';
export const HARD_LANE = 'hard-sweep-graphs';

/** A hard graph that lacks its job is among this many of the oldest before its turn comes. */
const RESTORED_HARD_GRAPHS = 1000;

export function enqueueSweep(service: Service, sweepId: number): Promise<void> {
  return restoreSweep(service, sweepId).catch(leaveToRestorer(service));
}

/** The batch whose turn has come, if any. The transaction has removed one, and holds the sweep's row. */
export function findNextBatch({ limits }: Service, transaction: Queries, sweepId: number): Promise<number[]> {
  return findWaitingBatches(transaction, sweepId, false, { skip: limits.maxQueuedBatches - 1, take: 1 });
}

export async function enqueueBatches(service: Service, ids: number[], hardIds: number[]): Promise<void> {
  const add = (lane: string, id: number): Promise<void> =>
    service.queue.add(lane, String(id)).catch(leaveToRestorer(service));
  for (const id of ids) await add(BATCH_LANE, id);
  for (const id of hardIds) await add(HARD_LANE, id);
}

export async function restoreSweepJobs(service: Service): Promise<void> {
  for (const sweepId of await findBusySweepIds(service.db)) await restoreSweep(service, sweepId);
}

async function restoreSweep({ db, queue, limits }: Service, sweepId: number): Promise<void> {
  const ids = await findWaitingBatches(db, sweepId, false, { take: limits.maxQueuedBatches });
  await queue.restore(BATCH_LANE, ids.map(String));
  const hardIds = await findWaitingBatches(db, sweepId, true, { take: RESTORED_HARD_GRAPHS });
  await queue.restore(HARD_LANE, hardIds.map(String));
}

/** Stored batches are safe even if queueing them fails, since the service restores missing jobs. */
function leaveToRestorer({ log }: Service): (error: unknown) => void {
  return (error) => log.error({ err: error }, 'Part of a sweep is not queued yet');
}
