import type { Logger } from 'pino';
import type { Database } from '../store/database.js';
import { openStore } from '../store/openStore.js';
import { findUnfinishedRuns, type RunRecord } from '../store/runs.js';
import type { SweepRecord } from '../store/sweeps/sweeps.js';
import { RUN_LANE, runJobs } from './computation/runJobs.js';
import type { Channel } from './queue/channel.js';
import { openTransport } from './queue/openTransport.js';
import type { Queue } from './queue/queue.js';
import { Routine } from './routine.js';
import type { ServiceLimits } from './serviceLimits.js';
import { consumeSweepLanes } from './sweeps/sweepJobs.js';
import { restoreSweepJobs } from './sweeps/sweepLanes.js';
import { watchedSweeps } from './sweeps/watchedSweeps.js';
import { Chores } from './threads/chores.js';
import { ThreadPool } from './threads/threadPool.js';
import { watchedRuns } from './watchedRuns.js';
import { Watchlist } from './watchlist.js';

const RESTORE_INTERVAL_MS = 10_000;

export interface ServiceOptions {
  readonly databaseUrl: string;
  /** Solver threads. With none, the process only stores and queues. */
  readonly workers: number;
  readonly limits: ServiceLimits;
  readonly log: Logger;
  /** Solves only what this process submits, and leaves the store's other work to a server. */
  readonly ownJobsOnly?: boolean;
}

/** What the functions of this folder work with. A server and a command each open one. */
export interface Service extends ServiceOptions {
  readonly db: Database;
  readonly queue: Queue;
  readonly channel: Channel;
  readonly solvers: ThreadPool;
  readonly chores: Chores;
  readonly runs: Watchlist<RunRecord>;
  readonly sweeps: Watchlist<SweepRecord>;
  /** Begins to take jobs from the queue. */
  startWork(): void;
  /** Leaves unfinished runs to be resumed. Safe to call twice. */
  close(): Promise<void>;
}

export async function openService(options: ServiceOptions): Promise<Service> {
  const { databaseUrl, workers, limits, log, ownJobsOnly = false } = options;
  const onStatement = log.isLevelEnabled('trace') ? (sql: string) => log.trace({ sql }, 'SQL') : undefined;
  const db = await openStore(databaseUrl, { onStatement });
  const { queue, channel } = await openTransport(db, options).catch(async (error: unknown) => {
    await db.$disconnect();
    throw error;
  });
  const solvers = new ThreadPool(workers, { lowPriority: true, heapMegabytes: limits.maxThreadMegabytes });
  const chores = new Chores(limits);
  const runs = new Watchlist(watchedRuns(db), channel, log);
  const sweeps = new Watchlist(watchedSweeps(db), channel, log);

  const restorer = new Routine(RESTORE_INTERVAL_MS, log, async () => {
    if (ownJobsOnly) return;
    const keys = (await findUnfinishedRuns(db)).map(({ jobKey }) => jobKey!);
    await queue.restore(RUN_LANE, [...new Set(keys)]);
    await restoreSweepJobs(service);
  });

  async function close(): Promise<void> {
    await restorer.stop();
    await queue.close();
    await Promise.all([runs.close(), sweeps.close(), solvers.close(), chores.close(), channel.close()]);
    await db.$disconnect();
  }

  function startWork(): void {
    if (workers > 0) queue.consume(RUN_LANE, workers, runJobs(service));
    if (workers > 0) consumeSweepLanes(service);
    restorer.wake();
  }

  let closed: Promise<void> | undefined;
  const parts = { db, queue, channel, solvers, chores, runs, sweeps };
  const service: Service = { ...options, ...parts, startWork, close: () => (closed ??= close()) };
  return service;
}
