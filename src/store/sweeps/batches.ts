import { joinSql, type Queries, sql } from '../database.js';
import type { SweepBatch } from '../generated/sqlite/client.js';
import { inPieces } from '../inPieces.js';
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
  const ids: number[] = [];
  for (const piece of inPieces(batches, 4)) {
    const rows = piece.map(({ offset, round, text }) => sql`(${sweepId}, ${offset}, ${round}, ${text})`);
    const inserted = await db.$queryRaw<{ id: number }[]>`
      INSERT INTO "SweepBatch" ("sweepId", "offset", "round", "text") VALUES ${joinSql(rows)} RETURNING "id"`;
    ids.push(...inserted.map(({ id }) => Number(id)));
  }
  return ids.sort((a, b) => a - b);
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
