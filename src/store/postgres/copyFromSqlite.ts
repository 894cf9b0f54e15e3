import { badInput } from '../../graph/userError.js';
import type { Database, Queries } from '../database.js';
import type { Prisma } from '../generated/sqlite/client.js';

/** Jobs are left behind: a service makes them again from the unfinished runs and sweeps. */
type Table = Exclude<Prisma.ModelName, 'Job'>;

/** Every table, parents first, with the whole number that leads its key. */
const leadingKeys: Record<Table, string> = {
  Form: 'id',
  Sweep: 'id',
  Graph: 'id',
  Result: 'formId',
  Run: 'id',
  SweepPart: 'sweepId',
  SweepBatch: 'id',
  ValueCount: 'sweepId',
};

/** Small, since one graph may take megabytes. */
const KEYS_AT_ONCE = 200;
const UNHURRIED = { timeout: 2 ** 31 - 1 };

/** What every table's client offers. */
interface Rows {
  findFirst(query?: object): Promise<Record<string, number> | null>;
  findMany(query: object): Promise<object[]>;
  createMany(query: { data: object[] }): Promise<unknown>;
}

function rowsOf(db: Queries, table: Table): Rows {
  return db[`${table[0].toLowerCase()}${table.slice(1)}` as Uncapitalize<Table>] as unknown as Rows;
}

/**
 * Copies a store into an empty one, ids included, and returns the number of rows of each table.
 * One transaction on each side makes it a snapshot that arrives whole or not at all.
 */
export function copyFromSqlite(sqlite: Database, postgres: Database): Promise<Record<string, number>> {
  const tables = Object.keys(leadingKeys) as Table[];
  const copyAll = async (from: Queries, to: Queries): Promise<Record<string, number>> => {
    await to.$executeRawUnsafe(`LOCK TABLE ${tables.map((table) => `"${table}"`).join()} IN EXCLUSIVE MODE`);
    for (const table of tables) {
      if (await rowsOf(to, table).findFirst())
        throw badInput('The target store is not empty. Copy into a new database.');
    }
    const counts: Record<string, number> = {};
    for (const table of tables)
      counts[table] = await copyTable(rowsOf(from, table), rowsOf(to, table), leadingKeys[table]);
    await copyCounters(from, to);
    return counts;
  };
  return sqlite.$transaction(
    (from) => postgres.$transaction((to) => copyAll(from, to), UNHURRIED),
    UNHURRIED,
  );
}

async function copyTable(from: Rows, to: Rows, key: string): Promise<number> {
  for (let count = 0, start = 0; ; start += KEYS_AT_ONCE) {
    const next = await from.findFirst({
      where: { [key]: { gte: start } },
      orderBy: { [key]: 'asc' },
      select: { [key]: true },
    });
    if (!next) return count;
    start = next[key];
    const data = await from.findMany({ where: { [key]: { gte: start, lt: start + KEYS_AT_ONCE } } });
    await to.createMany({ data });
    count += data.length;
  }
}

/** New rows go on from the last id ever given, so that the id of a deleted row is never used again. */
async function copyCounters(from: Queries, to: Queries): Promise<void> {
  const counters = await from.$queryRaw<
    { name: string; seq: bigint }[]
  >`SELECT name, seq FROM sqlite_sequence WHERE seq > 0`;
  for (const { name, seq } of counters.filter(({ name }) => name in leadingKeys)) {
    await to.$queryRaw`SELECT setval(pg_get_serial_sequence(${`"${name}"`}, 'id'), ${Number(seq)})`;
  }
}
