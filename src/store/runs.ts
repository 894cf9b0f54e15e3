import { UserError } from '../graph/userError.js';
import type { Problem } from '../problems/problems.js';
import type { Queries } from './database.js';
import type { Prisma, Run } from './generated/sqlite/client.js';

export type RunStatus = 'QUEUED' | 'RUNNING' | 'COMPLETED' | 'TIMED_OUT' | 'CANCELLED' | 'FAILED';

export interface RunRecord extends Omit<Run, 'capacities' | 'canonicalOrder'> {
  readonly problem: Problem;
  readonly status: RunStatus;
}

export type NewRun = Prisma.RunCreateManyInput;

export const UNFINISHED: RunStatus[] = ['QUEUED', 'RUNNING'];

export function isFinished({ status }: { readonly status: RunStatus }): boolean {
  return !UNFINISHED.includes(status);
}

const FOREIGN_KEY_VIOLATION = 'P2003';

const largeColumns = { capacities: true, canonicalOrder: true } as const;

export async function insertRun(db: Queries, data: NewRun): Promise<RunRecord> {
  try {
    return (await db.run.create({ data, omit: largeColumns })) as RunRecord;
  } catch (error) {
    if ((error as { code?: string }).code !== FOREIGN_KEY_VIOLATION) throw error;
    throw new UserError('NOT_FOUND', 'The graph has just been deleted.');
  }
}

export async function findRuns(db: Queries, ids: readonly number[]): Promise<RunRecord[]> {
  return (await db.run.findMany({ where: { id: { in: [...ids] } }, omit: largeColumns })) as RunRecord[];
}

export function findRunCapacities(
  db: Queries,
  ids: readonly number[],
): Promise<Pick<Run, 'id' | 'capacities'>[]> {
  return db.run.findMany({ where: { id: { in: [...ids] } }, select: { id: true, capacities: true } });
}

export function findUnfinishedRuns(db: Queries, graphId?: number): Promise<Pick<Run, 'id' | 'jobKey'>[]> {
  return db.run.findMany({
    where: { graphId, status: { in: UNFINISHED } },
    select: { id: true, jobKey: true },
  });
}
