import { badInput } from '../graph/userError.js';
import type { Database, DialectOptions } from './database.js';
import { openSqlite } from './sqlite/openSqlite.js';

/** Connects, and brings the database up to date. A plain path names an SQLite file. */
export async function openStore(url: string, options: DialectOptions = {}): Promise<Database> {
  const scheme = /^([a-z][a-z\d+]+):/i.exec(url)?.[1] ?? 'file';
  if (scheme === 'file') return openSqlite(url, options);
  throw badInput(`The database URL must start with file:, but starts with ${scheme}:.`);
}
