import { insertRows } from '../bulk.js';
import type { Queries } from '../database.js';
import type { SweepBatch } from '../generated/sqlite/client.js';
import { type SweepRecord, toSweepRecord } from './sweeps.js';

export type NewBatch = Pick<SweepBatch, 'offset' | 'round' | 'text'>;

export interface BatchRecord extends SweepBatch {
  readonly sweep: SweepRecord;
}

export async function insertBatches(
  db: Queries,
  sweepId: number,
  batches: readonly NewBatch[],
): Promise<number[]> {
  if (batches.length === 0) return [];
  const insert = insertRows(
    'SweepBatch',
    batches,
    { offset: 'integer', round: 'integer', text: 'text' },
    { sweepId },
  );
  return (await db.$queryRaw<{ id: number }[]>`${insert} RETURNING "id"`).map(({ id }) => id);
}

export async function findBatch(db: Queries, id: number): Promise<BatchRecord | undefined> {
  const batch = await db.sweepBatch.findUnique({ where: { id }, include: { sweep: true } });
  return batch ? { ...batch, sweep: toSweepRecord(batch.sweep) } : undefined;
}

export async function batchExists(db: Queries, id: number): Promise<boolean> {
  return (await db.sweepBatch.findUnique({ where: { id }, select: { id: true } })) !== null;
}

/** A stretch of a sweep's line of batches: those of round 0, or those of the later rounds. */
export async function findWaitingBatches(
  db: Queries,
  sweepId: number,
  hard: boolean,
  stretch: { skip?: number; take: number },
): Promise<number[]> {
  const batches = await db.sweepBatch.findMany({
    where: { sweepId, round: hard ? { gt: 0 } : 0 },
    orderBy: [{ round: 'asc' }, { id: 'asc' }],
    select: { id: true },
    ...stretch,
  });
  return batches.map(({ id }) => id);
}

export async function countCrash(db: Queries, id: number): Promise<void> {
  await db.sweepBatch.updateMany({ where: { id }, data: { crashes: { increment: 1 } } });
}

/** False if someone else has removed it. */
export async function removeBatch(db: Queries, id: number): Promise<boolean> {
  return (await db.sweepBatch.deleteMany({ where: { id } })).count > 0;
}
