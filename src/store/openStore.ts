import { badInput } from '../graph/userError.js';
import type { Database, DialectOptions } from './database.js';

export type DialectName = 'sqlite' | 'postgres';

const schemes = new Map<string, DialectName>([
  ['file', 'sqlite'],
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
]);

/** Loaded on demand, so that each runs without the other's code. */
const openers: Record<DialectName, (url: string, options: DialectOptions) => Promise<Database>> = {
  sqlite: async (...args) => (await import('./sqlite/openSqlite.js')).openSqlite(...args),
  postgres: async (...args) => (await import('./postgres/openPostgres.js')).openPostgres(...args),
};

/** A plain path names an SQLite file. */
export function dialectOf(url: string): DialectName {
  const scheme = /^([a-z][a-z\d+]+):/i.exec(url)?.[1] ?? 'file';
  const dialect = schemes.get(scheme);
  if (dialect) return dialect;
  throw badInput(`The database URL must start with file: or postgresql://, but starts with ${scheme}:.`);
}

/** Connects, and brings the database up to date. */
export function openStore(url: string, options: DialectOptions = {}): Promise<Database> {
  return openers[dialectOf(url)](url, options);
}
