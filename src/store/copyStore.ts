import { existsSync } from 'node:fs';
import { badInput, quote } from '../graph/userError.js';
import { dialectOf, openStore } from './openStore.js';
import { copyFromSqlite } from './postgres/copyFromSqlite.js';
import { sqlitePath } from './sqlite/openSqlite.js';

/** Returns the number of rows of each table. */
export async function copyStore(fromUrl: string, toUrl: string): Promise<Record<string, number>> {
  if (dialectOf(fromUrl) !== 'sqlite' || dialectOf(toUrl) !== 'postgres') {
    throw badInput('A store is copied from an SQLite file to a postgresql:// URL, in that order.');
  }
  // Opening a file that is not there would make an empty store, and copy that.
  if (!existsSync(sqlitePath(fromUrl))) throw badInput(`There is no file ${quote(sqlitePath(fromUrl))}.`);
  const from = await openStore(fromUrl);
  try {
    const to = await openStore(toUrl);
    return await copyFromSqlite(from, to).finally(() => to.$disconnect());
  } finally {
    await from.$disconnect();
  }
}
