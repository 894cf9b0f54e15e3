import pg from 'pg';

/** A pool that outlives its connections, and gives up on a server that does not answer. */
export function createPool(url: string, config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'domchain',
    keepAlive: true,
    connectionTimeoutMillis: 30_000,
    // A process that is paused inside a transaction must not hold its locks for ever.
    idle_in_transaction_session_timeout: 20_000,
    ...config,
  });
  // A broken connection fails the query that uses it, and the pool opens another.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}
