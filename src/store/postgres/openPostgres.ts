import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { type Database, type DialectOptions, transactionOptions } from '../database.js';
import { PrismaClient } from '../generated/postgres/client.js';
import { migrate } from '../migrate.js';
import { observeAdapter } from '../observeAdapter.js';
import { createPool } from './createPool.js';
import { explainFailure } from './explainFailure.js';

const CONNECTIONS = 6;

/** SQLite has this function built in, and bulk inserts use it on both. */
const UNHEX = `CREATE FUNCTION unhex(text) RETURNS bytea LANGUAGE sql IMMUTABLE AS $$ SELECT decode($1, 'hex') $$`;

export async function openPostgres(url: string, options: DialectOptions): Promise<Database> {
  const pool = createPool(url, { max: CONNECTIONS });
  try {
    await migrateOnce(pool);
  } catch (error) {
    await pool.end();
    throw explainFailure(error);
  }
  const adapter = observeAdapter(new PrismaPg(pool, { disposeExternalPool: true }), options, explainFailure);
  const database = new PrismaClient({ adapter, transactionOptions });
  await database.$connect();
  return database as unknown as Database;
}

/** Processes that start together wait at the lock, and then find the work done. */
async function migrateOnce(pool: pg.Pool): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('domchain migrations'))");
    await migrate('postgres', {
      run: (script) => client.query(script),
      firstColumn: async (text) =>
        (await client.query({ text, rowMode: 'array' })).rows.map(([value]) => value),
    });
    const { rows } = await client.query(`SELECT to_regprocedure('unhex(text)') AS "found"`);
    if (!rows[0].found) await client.query(UNHEX);
    await client.query('COMMIT');
  } finally {
    // Closing the connection rolls back whatever failed.
    client.release(true);
  }
}
