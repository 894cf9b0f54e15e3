import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import type { Database } from '../../store/database.js';
import * as jobs from '../../store/jobs.js';
import { persist } from '../persist.js';
import { Routine } from '../routine.js';
import type { JobHandler, Queue } from './queue.js';

const LEASE_MS = 9000;
const RENEW_MS = 1500;
/** How soon a job that another process added is noticed. */
const POLL_MS = 500;

interface Consumer {
  readonly lane: string;
  readonly concurrency: number;
  readonly handler: JobHandler;
  readonly active: Map<string, Promise<void>>;
  readonly taker: Routine;
}

/** The queue in the store's own Job table. A process holds a job for as long as it renews its lease. */
export class DatabaseQueue implements Queue {
  private readonly holder = randomUUID();
  private readonly consumers = new Map<string, Consumer>();
  private readonly closing = new AbortController();
  private readonly renewer: Routine;

  constructor(
    private readonly db: Database,
    private readonly log: Logger,
    /** Works only on the jobs that this process adds, as a command does beside a server. */
    private readonly ownJobsOnly: boolean,
  ) {
    setMaxListeners(0, this.closing.signal);
    this.renewer = new Routine(RENEW_MS, log, () => this.renew());
  }

  async add(lane: string, key: string): Promise<void> {
    const consumer = this.consumers.get(lane);
    await jobs.addJob(this.db, lane, key, this.ownJobsOnly ? this.lease() : undefined);
    if (consumer && this.ownJobsOnly) this.start(consumer, key);
    else consumer?.taker.wake();
  }

  async restore(lane: string, keys: readonly string[]): Promise<void> {
    await jobs.addMissingJobs(this.db, lane, keys);
    this.consumers.get(lane)?.taker.wake();
  }

  consume(lane: string, concurrency: number, handler: JobHandler): void {
    const taker = new Routine(POLL_MS, this.log, () => this.takeJobs(consumer));
    const consumer: Consumer = { lane, concurrency, handler, active: new Map(), taker };
    this.consumers.set(lane, consumer);
    taker.wake();
  }

  async close(): Promise<void> {
    this.closing.abort();
    const consumers = [...this.consumers.values()];
    await Promise.all([this.renewer.stop(), ...consumers.map(({ taker }) => taker.stop())]);
    await Promise.all(consumers.flatMap(({ active }) => [...active.values()]));
  }

  private lease(): jobs.Lease {
    return { holder: this.holder, leaseUntil: new Date(Date.now() + LEASE_MS) };
  }

  private async renew(): Promise<void> {
    if ([...this.consumers.values()].some(({ active }) => active.size > 0)) {
      await jobs.renewLeases(this.db, this.lease());
    }
  }

  private async takeJobs(consumer: Consumer): Promise<void> {
    if (this.ownJobsOnly) return;
    const { lane, concurrency, handler, active } = consumer;
    for (const key of await jobs.seizeExpiredJobs(this.db, lane, this.lease())) {
      this.track(consumer, key, async () => {
        await persist(this.log, this.closing.signal, () => handler.lost(key));
        return false;
      });
    }
    while (active.size < concurrency && !this.closing.signal.aborted) {
      const key = await jobs.takeJob(this.db, lane, this.lease());
      if (key === undefined) return;
      this.start(consumer, key);
    }
  }

  private start(consumer: Consumer, key: string): void {
    const { signal } = this.closing;
    this.track(consumer, key, async () => {
      if (!signal.aborted)
        await persist(this.log, this.closing.signal, () => consumer.handler.work(key, signal));
      return !signal.aborted;
    });
  }

  /** Runs `step` on a job that this process holds, then removes the job if it is done, or gives it back. */
  private track({ lane, active, taker }: Consumer, key: string, step: () => Promise<boolean>): void {
    const settle = async (done: boolean): Promise<void> => {
      if (done && (await jobs.removeJob(this.db, lane, key, this.holder))) return;
      await jobs.releaseJob(this.db, lane, key, this.holder);
    };
    const tracked: Promise<void> = (active.get(key) ?? Promise.resolve())
      .then(step)
      .then((done) => persist(this.log, this.closing.signal, () => settle(done)))
      .finally(() => {
        if (active.get(key) === tracked) active.delete(key);
        taker.wake();
      });
    active.set(key, tracked);
  }
}
