import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { type Database, type DialectOptions, transactionOptions } from '../database.js';
import { PrismaClient } from '../generated/sqlite/client.js';
import { migrate } from '../migrate.js';
import { observeAdapter } from '../observeAdapter.js';
import { storeFailure } from '../storeFailure.js';
import { Connection } from './connection.js';
import { CANNOT_OPEN, explainFailure } from './explainFailure.js';

/** WAL lets other processes read during a write. NORMAL leaves flushing the log to LogFlusher. */
const PRAGMAS = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = NORMAL;
  PRAGMA foreign_keys = ON;
  PRAGMA cache_size = -32000;
  PRAGMA journal_size_limit = 64000000;
`;

export function sqlitePath(url: string): string {
  // A relative path is often written file://./domchain.db, where a URL would have its host.
  return /^file:\/\/(localhost)?\//.test(url) ? fileURLToPath(url) : url.replace(/^file:(\/\/)?/, '');
}

export async function openSqlite(url: string, options: DialectOptions): Promise<Database> {
  const connection = connect(sqlitePath(url));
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
    throw explainFailure(error);
  }

  const factory = new PrismaLibSql({ url });
  factory.createClient = () => connection as unknown as ReturnType<PrismaLibSql['createClient']>;
  const database = new PrismaClient({
    adapter: observeAdapter(factory, options, explainFailure),
    transactionOptions,
  });
  await database.$connect();
  return database;
}

function connect(path: string): Connection {
  // SQLite takes an empty name for a temporary database, which would lose all that is stored.
  if (path === '') throw storeFailure('The database URL names no file.');
  try {
    mkdirSync(dirname(path), { recursive: true });
    return new Connection(path);
  } catch {
    throw storeFailure(CANNOT_OPEN);
  }
}
