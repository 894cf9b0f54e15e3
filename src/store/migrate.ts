import { readdirSync, readFileSync } from 'node:fs';
import { quote } from '../graph/userError.js';
import { storeFailure } from './storeFailure.js';

/** A connection on which the migrations run. */
export interface MigrationSession {
  /** Runs any number of statements. */
  run(script: string): Promise<unknown>;
  firstColumn(query: string): Promise<unknown[]>;
}

/** Applies the missing migrations. The caller holds a transaction that shuts out other processes. */
export async function migrate(dialect: string, session: MigrationSession): Promise<void> {
  const folder = new URL(`../../prisma/migrations/${dialect}/`, import.meta.url);
  const known = readdirSync(folder).sort();
  await session.run('CREATE TABLE IF NOT EXISTS "_migrations" ("name" TEXT NOT NULL PRIMARY KEY)');
  const applied = (await session.firstColumn('SELECT "name" FROM "_migrations"')).map(String);

  const unknown = applied.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw storeFailure(
      `The database is from a newer release of domchain: it has the migration ${quote(unknown)}. Upgrade domchain to open it.`,
    );
  }
  for (const name of known.filter((name) => !applied.includes(name))) {
    await session.run(readFileSync(new URL(`${name}/migration.sql`, folder), 'utf8'));
    await session.run(`INSERT INTO "_migrations" ("name") VALUES ('${name}')`);
  }
}
