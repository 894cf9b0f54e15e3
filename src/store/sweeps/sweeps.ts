import type { Problem } from '../../problems/problems.js';
import { type Queries, sql } from '../database.js';
import type { Sweep } from '../generated/sqlite/client.js';
import { pageOfIds, type PageRequest } from '../page.js';
import { type RunStatus, UNFINISHED } from '../runs.js';

/** What a sweep asks of each graph. */
export interface SweepQuestions {
  readonly problems: Problem[];
  readonly capacity: number | null;
  readonly timeLimitSeconds: number;
}

export interface SweepRecord extends Omit<Sweep, keyof SweepQuestions>, SweepQuestions {
  readonly status: RunStatus;
}

export function toSweepRecord(row: Sweep): SweepRecord {
  return { ...row, problems: row.problems.split(',') } as SweepRecord;
}

/** A sweep starts open and empty. */
export async function insertSweep(
  db: Queries,
  name: string | null,
  { problems, capacity, timeLimitSeconds }: SweepQuestions,
): Promise<SweepRecord> {
  const asked = { name, problems: problems.join(), capacity, timeLimitSeconds };
  const data = { ...asked, status: 'QUEUED', isOpen: true, createdAt: new Date() };
  return toSweepRecord(await db.sweep.create({ data }));
}

export async function findSweeps(db: Queries, ids: readonly number[]): Promise<SweepRecord[]> {
  return (await db.sweep.findMany({ where: { id: { in: [...ids] } } })).map(toSweepRecord);
}

export async function findBusySweepIds(db: Queries): Promise<number[]> {
  const where = { status: { in: UNFINISHED }, batches: { some: {} } };
  return (await db.sweep.findMany({ where, select: { id: true } })).map(({ id }) => id);
}

export async function searchSweeps(db: Queries, page: PageRequest): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>(pageOfIds(sql`"Sweep"`, sql`TRUE`, page));
  return rows.map(({ id }) => id);
}

export function countSweeps(db: Queries): Promise<number> {
  return db.sweep.count();
}

/** The graphs that wait, in all sweeps together. */
export async function countBacklog(db: Queries): Promise<number> {
  const { _sum: sums } = await db.sweep.aggregate({
    where: { status: { in: UNFINISHED } },
    _sum: { graphCount: true, finishedCount: true },
  });
  return (sums.graphCount ?? 0) - (sums.finishedCount ?? 0);
}
