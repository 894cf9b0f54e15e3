import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import type { Database, DialectOptions } from '../database.js';
import { PrismaClient } from '../generated/sqlite/client.js';
import { migrate } from '../migrate.js';
import { StoreError } from '../storeError.js';
import { Connection } from './connection.js';

/** WAL lets other processes read during a write. FULL makes a commit outlast a power cut. */
const PRAGMAS = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA foreign_keys = ON;
  PRAGMA cache_size = -32000;
  PRAGMA journal_size_limit = 64000000;
`;

export async function openSqlite(url: string, options: DialectOptions): Promise<Database> {
  const connection = connect(
    url.startsWith('file://') ? fileURLToPath(url) : url.replace(/^file:/, ''),
    options,
  );
  try {
    await connection.script(PRAGMAS);
    await connection.atomically(() =>
      migrate('sqlite', {
        run: (script) => connection.script(script),
        firstColumn: async (sql) => (await connection.execute({ sql })).rows.map(([value]) => value),
      }),
    );
  } catch (error) {
    connection.close();
    throw error;
  }

  const adapter = new PrismaLibSql({ url });
  adapter.createClient = () => connection as unknown as ReturnType<PrismaLibSql['createClient']>;
  // Transactions queue for the one connection, so under load a short one may wait long for its turn.
  const database = new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
  await database.$connect();
  return database;
}

function connect(path: string, options: DialectOptions): Connection {
  // SQLite takes an empty name for a temporary database, which would lose all that is stored.
  if (path === '') throw new StoreError('The database URL names no file.');
  try {
    mkdirSync(dirname(path), { recursive: true });
    return new Connection(path, options);
  } catch {
    throw new StoreError('The database file cannot be opened. Check its folder and its permissions.');
  }
}
