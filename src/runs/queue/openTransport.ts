import type { Logger } from 'pino';
import type { Database } from '../../store/database.js';
import { type DialectName, dialectOf } from '../../store/openStore.js';
import { type Channel, MemoryChannel } from './channel.js';
import { DatabaseQueue } from './databaseQueue.js';
import type { Queue } from './queue.js';

export interface Transport {
  readonly queue: Queue;
  readonly channel: Channel;
}

export interface TransportOptions {
  readonly databaseUrl: string;
  readonly log: Logger;
  readonly ownJobsOnly?: boolean;
}

const transports: Record<DialectName, (db: Database, options: TransportOptions) => Promise<Transport>> = {
  sqlite: async (db, { log, ownJobsOnly = false }) => ({
    queue: new DatabaseQueue(db, log, ownJobsOnly),
    channel: new MemoryChannel(),
  }),
  async postgres(db, { databaseUrl, log, ownJobsOnly }) {
    const { BullQueue } = await import('./cluster/bullQueue.js');
    const { NotifyChannel } = await import('./cluster/notifyChannel.js');
    // A BullMQ worker takes whatever job is next, and a command must solve its own.
    const queue = ownJobsOnly ? new DatabaseQueue(db, log, true) : await BullQueue.open(db, databaseUrl, log);
    return { queue, channel: new NotifyChannel(databaseUrl, log) };
  },
};

/** The queue and the channel that suit the store. */
export function openTransport(db: Database, options: TransportOptions): Promise<Transport> {
  return transports[dialectOf(options.databaseUrl)](db, options);
}
