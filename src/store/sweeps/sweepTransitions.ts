import type { Database, Queries } from '../database.js';
import { UNFINISHED } from '../runs.js';

// Every change of a sweep is a conditional update, so that processes may race. A transaction updates the
// sweep's row before it touches its batches or counts, so that none can deadlock with another.

const unfinished = { status: { in: UNFINISHED } };

export async function markRunning(db: Queries, id: number): Promise<void> {
  await db.sweep.updateMany({ where: { id, status: 'QUEUED' }, data: { status: 'RUNNING' } });
}

/** False if the sweep is closed, or no longer has `offset` graphs. */
export async function addGraphs(db: Queries, id: number, offset: number, added: number): Promise<boolean> {
  const where = { id, isOpen: true, graphCount: offset };
  return (await db.sweep.updateMany({ where, data: { graphCount: offset + added } })).count > 0;
}

/** False if the sweep has ended. */
export async function addFinished(
  db: Queries,
  id: number,
  finished: number,
  unproved: number,
): Promise<boolean> {
  const data = {
    status: 'RUNNING',
    finishedCount: { increment: finished },
    unprovedCount: { increment: unproved },
  };
  return (await db.sweep.updateMany({ where: { id, ...unfinished }, data })).count > 0;
}

export async function closeSweep(db: Queries, id: number): Promise<void> {
  await db.sweep.updateMany({ where: { id }, data: { isOpen: false } });
  await completeIfDone(db, id);
}

export async function completeIfDone(db: Queries, id: number): Promise<void> {
  await db.sweep.updateMany({
    where: { id, ...unfinished, isOpen: false, finishedCount: { equals: db.sweep.fields.graphCount } },
    data: { status: 'COMPLETED', finishedAt: new Date() },
  });
}

/** Ends an unfinished sweep early: as FAILED with an error, and otherwise as CANCELLED. */
export async function abandonSweep(db: Database, id: number, error?: string): Promise<void> {
  const data = { status: error ? 'FAILED' : 'CANCELLED', error, isOpen: false, finishedAt: new Date() };
  await db.$transaction(async (transaction) => {
    await transaction.sweep.updateMany({ where: { id, ...unfinished }, data });
    await transaction.sweepBatch.deleteMany({ where: { sweepId: id } });
  });
}
