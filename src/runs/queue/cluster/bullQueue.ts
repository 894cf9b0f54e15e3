import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  createPostgresBackend,
  type Job,
  type JobsOptions,
  Queue as Lane,
  runMigrations,
  WaitingError,
  Worker,
} from 'bullmq';
import type pg from 'pg';
import type { Logger } from 'pino';
import type { Database } from '../../../store/database.js';
import { findHeldKeys } from '../../../store/jobs.js';
import { createPool } from '../../../store/postgres/createPool.js';
import { explainFailure } from '../../../store/postgres/explainFailure.js';
import type { JobHandler, Queue } from '../queue.js';

/** A dead worker's job is back in the queue after at most the lease and two checks. */
const timing = { lockDuration: 15_000, lockRenewTime: 5000, stalledInterval: 5000, runRetryDelay: 1000 };

/** Runs count their own crashes, and fail with a reason that their user can read. */
const ALWAYS = 2 ** 30;

/** One for each lane's LISTEN, and two for commands. */
const CONNECTIONS = 5;

/** Time for an idle worker to take a stalled job. */
const TAKEOVER_MS = 1000;

const LOG_INTERVAL_MS = 1000;

type PostgresLane = ReturnType<typeof openLane>;

/** The queue of a cluster. Leases, retries and finding dead workers are BullMQ's. */
export class BullQueue implements Queue {
  private readonly lanes = new Map<string, PostgresLane>();
  private readonly workers: { close(): Promise<void> }[] = [];
  private readonly closing = new AbortController();
  private lastLogged = -Infinity;

  static async open(db: Database, url: string, log: Logger): Promise<BullQueue> {
    const pool = createPool(url, { max: CONNECTIONS, options: '-c search_path=bullmq' });
    try {
      const client = await pool.connect();
      await runMigrations(client).finally(() => client.release());
    } catch (error) {
      await pool.end();
      throw explainFailure(error);
    }
    return new BullQueue(db, pool, log);
  }

  private constructor(
    private readonly db: Database,
    private readonly pool: pg.Pool,
    private readonly log: Logger,
  ) {
    setMaxListeners(0, this.closing.signal, pool);
  }

  async add(lane: string, key: string): Promise<void> {
    const deduplication = { id: key, keepLastIfActive: true };
    await (await this.lane(lane)).add(lane, key, { ...jobOptions(key), deduplication });
  }

  async restore(lane: string, keys: readonly string[]): Promise<void> {
    if (keys.length === 0) return;
    const queue = await this.lane(lane);
    const heldByCommands = await findHeldKeys(this.db, lane);
    const queued = new Set(await queue.getRanges(['waiting', 'active', 'delayed'], 0, -1));
    for (const key of keys)
      if (!heldByCommands.has(key) && !queued.has(jobId(key))) await this.add(lane, key);
  }

  consume(lane: string, concurrency: number, handler: JobHandler): void {
    const { signal } = this.closing;
    const work = async (job: Job<string>, token?: string): Promise<void> => {
      await handler.work(job.data, signal);
      if (!signal.aborted) return;
      await job.moveToWait(token);
      throw new WaitingError();
    };
    const options = { connection: this.pool, concurrency, maxStalledCount: ALWAYS, ...timing };
    const worker = new Worker(lane, work, options, createPostgresBackend);
    worker.on('error', (error) => this.report(error));
    worker.on('failed', (_job, error) => this.report(error));
    worker.on(
      'stalled',
      (id) => void this.recover(lane, id, handler).catch((error: unknown) => this.report(error)),
    );
    this.workers.push(worker);
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([...this.workers, ...this.lanes.values()].map((part) => part.close()));
    await this.pool.end();
  }

  /** BullMQ puts a stalled job last. If no worker is free for it, it goes first, and its work is shown as waiting. */
  private async recover(lane: string, id: string, handler: JobHandler): Promise<void> {
    await sleep(TAKEOVER_MS, undefined, { signal: this.closing.signal });
    const job = await (await this.lane(lane)).getJob(id);
    if (!job || !(await job.isWaiting())) return;
    await handler.lost(job.data);
    await job.changePriority({ lifo: true });
  }

  /** BullMQ never retries a first connection that failed, so such a lane is dropped. */
  private async lane(name: string): Promise<PostgresLane> {
    const lane = this.lanes.get(name) ?? openLane(name, this.pool).on('error', (error) => this.report(error));
    this.lanes.set(name, lane);
    await lane.waitUntilReady().catch((error: unknown) => {
      this.lanes.delete(name);
      throw error;
    });
    return lane;
  }

  /** While PostgreSQL restarts, BullMQ fails many times a second. */
  private report(error: unknown): void {
    if (this.closing.signal.aborted || performance.now() - this.lastLogged < LOG_INTERVAL_MS) return;
    this.lastLogged = performance.now();
    this.log.error({ err: error }, 'The queue reported a failure');
  }
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it has eight type parameters
function openLane(name: string, pool: pg.Pool) {
  return new Lane(name, { connection: pool }, createPostgresBackend);
}

/** BullMQ refuses an id that is a number or holds a colon. */
function jobId(key: string): string {
  return `key-${encodeURIComponent(key)}`;
}

/** Deduplication alone lets two racing first adds both through, so the key is the job's id as well. */
function jobOptions(key: string): JobsOptions {
  const retry = { attempts: ALWAYS, backoff: { type: 'fixed', delay: 1000 }, stackTraceLimit: 0 };
  return { jobId: jobId(key), removeOnComplete: true, removeOnFail: true, ...retry };
}
