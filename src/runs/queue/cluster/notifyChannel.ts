import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import type { Logger } from 'pino';
import { createPool } from '../../../store/postgres/createPool.js';
import { Routine } from '../../routine.js';
import { MemoryChannel } from '../channel.js';

const RECONNECT_MS = 2000;

/** Reaches every process on a PostgreSQL store, by LISTEN and NOTIFY. */
export class NotifyChannel extends MemoryChannel {
  private readonly sender = randomUUID();
  private readonly pool: pg.Pool;
  private readonly outbox = new Set<string>();
  private readonly courier: Routine;
  private client: pg.PoolClient | undefined;

  constructor(url: string, log: Logger) {
    super();
    // A hint need not outlast a crash, so it does not wait for the disk.
    this.pool = createPool(url, { max: 1, options: '-c synchronous_commit=off' });
    this.courier = new Routine(RECONNECT_MS, log, () => this.deliver());
    this.courier.wake();
  }

  override publish(topic: string): void {
    super.publish(topic);
    this.outbox.add(`${this.sender}${topic}`);
    if (this.client) this.courier.wake();
  }

  override async close(): Promise<void> {
    await this.courier.stop();
    this.disconnect();
    await Promise.all([super.close(), this.pool.end()]);
  }

  private async deliver(): Promise<void> {
    const payloads = [...this.outbox];
    this.outbox.clear();
    const client = this.client ?? (await this.connect());
    if (payloads.length === 0) return;
    await client.query("SELECT pg_notify('domchain', payload) FROM unnest($1::text[]) AS payload", [
      payloads,
    ]);
  }

  private async connect(): Promise<pg.PoolClient> {
    const client = (this.client = await this.pool.connect());
    client.on('error', () => this.client === client && this.disconnect());
    client.on('notification', ({ payload = '' }) => {
      if (!payload.startsWith(this.sender)) super.publish(payload.slice(this.sender.length));
    });
    await client.query('LISTEN domchain');
    return client;
  }

  private disconnect(): void {
    this.client?.release(true);
    this.client = undefined;
  }
}
