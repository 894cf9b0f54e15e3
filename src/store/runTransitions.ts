import type { Bytes, Queries } from './database.js';
import type { Prisma } from './generated/sqlite/client.js';
import { type RunRecord, type RunStatus, UNFINISHED } from './runs.js';

// Every change of a run is one conditional update, so that processes may race.

export interface ClaimedRun extends RunRecord {
  readonly capacities: Bytes | null;
  readonly canonicalOrder: Bytes;
}

export type RunChange = Omit<Prisma.RunUpdateManyMutationInput, 'status'> & { status?: RunStatus };

/** Makes `owner` the one writer of a job's runs that have one of these statuses. Oldest first. */
export async function claimRuns(
  db: Queries,
  jobKey: string,
  owner: string,
  from: RunStatus[],
): Promise<ClaimedRun[]> {
  async function claim(where: Prisma.RunWhereInput, change: RunChange): Promise<ClaimedRun[]> {
    const runs = await db.run.updateManyAndReturn({
      where: { jobKey, status: { in: from }, ...where },
      // The start counts as a crash until its owner says otherwise.
      data: { owner, status: 'RUNNING', crashes: { increment: 1 }, ...change },
      include: { graph: { select: { canonicalOrder: true } } },
    });
    return runs.map(
      ({ graph, ...run }) =>
        ({ ...run, canonicalOrder: run.canonicalOrder ?? graph.canonicalOrder }) as ClaimedRun,
    );
  }

  const resumed = await claim({ startedAt: { not: null } }, {});
  const fresh = await claim({ startedAt: null }, { startedAt: new Date() });
  return [...resumed, ...fresh].sort((a, b) => a.id - b.id);
}

export function findRunsOfJob(
  db: Queries,
  jobKey: string,
): Promise<{ id: number; owner: string | null; cancelRequested: boolean }[]> {
  return db.run.findMany({
    where: { jobKey, status: { in: UNFINISHED } },
    select: { id: true, owner: true, cancelRequested: true },
  });
}

/** Does nothing if the run has been finished, deleted or taken over. */
export async function updateOwnedRun(db: Queries, id: number, owner: string, data: RunChange): Promise<void> {
  await db.run.updateMany({ where: { id, owner, status: 'RUNNING' }, data });
}

/** Puts back the runs of a job whose holder has died. */
export async function requeueRuns(db: Queries, jobKey: string): Promise<void> {
  await db.run.updateMany({ where: { jobKey, status: 'RUNNING' }, data: { status: 'QUEUED', owner: null } });
}

export async function requestCancellation(db: Queries, id: number): Promise<void> {
  await db.run.updateMany({ where: { id, status: 'RUNNING' }, data: { cancelRequested: true } });
}

export async function markCancelled(db: Queries, id: number, from: RunStatus[]): Promise<void> {
  await db.run.updateMany({
    where: { id, status: { in: from } },
    data: { status: 'CANCELLED', owner: null, finishedAt: new Date() },
  });
}
