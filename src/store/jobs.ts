import { insertRows, textList } from './bulk.js';
import type { Queries } from './database.js';

export interface Lease {
  readonly holder: string;
  readonly leaseUntil: Date;
}

/** Adds a job, or has one that is being worked on run once more. With a lease, a new job starts out held. */
export async function addJob(db: Queries, lane: string, key: string, lease?: Lease): Promise<void> {
  await db.job.upsert({
    where: { lane_key: { lane, key } },
    create: { lane, key, ...lease },
    update: { again: true },
  });
}

export async function addMissingJobs(db: Queries, lane: string, keys: readonly string[]): Promise<void> {
  if (keys.length === 0) return;
  const jobs = await db.$queryRaw<
    { key: string }[]
  >`SELECT "key" FROM "Job" WHERE "lane" = ${lane} AND "key" IN ${textList(keys)}`;
  const known = new Set(jobs.map(({ key }) => key));
  const rows = keys.flatMap((key) => (known.has(key) ? [] : { key }));
  if (rows.length === 0) return;
  await db.$executeRaw`${insertRows('Job', rows, { key: 'text' }, { lane })} ON CONFLICT DO NOTHING`;
}

export async function findHeldKeys(db: Queries, lane: string): Promise<Set<string>> {
  const held = await db.job.findMany({
    where: { lane, leaseUntil: { gt: new Date() } },
    select: { key: true },
  });
  return new Set(held.map(({ key }) => key));
}

/** Takes the oldest job that nobody holds. */
export async function takeJob(db: Queries, lane: string, lease: Lease): Promise<string | undefined> {
  const where = { lane, holder: null };
  for (;;) {
    const job = await db.job.findFirst({ where, orderBy: { id: 'asc' }, select: { id: true, key: true } });
    if (!job) return undefined;
    const { count } = await db.job.updateMany({
      where: { ...where, id: job.id },
      data: { ...lease, again: false },
    });
    if (count > 0) return job.key;
  }
}

export async function renewLeases(db: Queries, { holder, leaseUntil }: Lease): Promise<void> {
  await db.job.updateMany({ where: { holder }, data: { leaseUntil } });
}

/** False when the job must run once more, or is no longer this holder's. */
export async function removeJob(db: Queries, lane: string, key: string, holder: string): Promise<boolean> {
  return (await db.job.deleteMany({ where: { lane, key, holder, again: false } })).count > 0;
}

/** Gives a job back. It keeps its place in the queue. */
export async function releaseJob(db: Queries, lane: string, key: string, holder: string): Promise<void> {
  await db.job.updateMany({ where: { lane, key, holder }, data: { holder: null, leaseUntil: null } });
}

/** Takes over the jobs of other holders whose leases have run out, and returns their keys. */
export async function seizeExpiredJobs(db: Queries, lane: string, lease: Lease): Promise<string[]> {
  const where = { lane, holder: { not: lease.holder }, leaseUntil: { lt: new Date() } };
  if (!(await db.job.findFirst({ where, select: { id: true } }))) return [];
  return (await db.job.updateManyAndReturn({ where, data: lease, select: { key: true } })).map(
    ({ key }) => key,
  );
}
