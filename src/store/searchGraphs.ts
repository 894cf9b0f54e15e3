import { setImmediate as nextTurn } from 'node:timers/promises';
import { joinSql, type Queries, type Sql, sql } from './database.js';
import { pageOfIds, type PageRequest } from './page.js';
import { type ValueCondition, valueCondition } from './valueCondition.js';

interface Range {
  readonly min?: number | null;
  readonly max?: number | null;
}

export interface GraphSearch {
  readonly nameContains?: string;
  readonly canonicalHash?: string;
  readonly sweepId?: number;
  readonly vertexCount?: Range | null;
  readonly edgeCount?: Range | null;
  readonly where?: readonly ValueCondition[];
}

/** How many graphs one statement may have to test. */
const WINDOW = 10_000;

export async function searchGraphs(db: Queries, search: GraphSearch, page: PageRequest): Promise<number[]> {
  const ids: number[] = [];
  for await (const condition of windows(db, search, page.afterId)) {
    const query = pageOfIds(sql`"Graph"`, condition, { size: page.size - ids.length });
    ids.push(...(await db.$queryRaw<{ id: number }[]>(query)).map(({ id }) => id));
    if (ids.length > page.size) break;
  }
  return ids;
}

export async function countGraphs(db: Queries, search: GraphSearch): Promise<number> {
  let total = 0;
  for await (const condition of windows(db, search)) {
    const [{ count }] = await db.$queryRaw<
      { count: bigint }[]
    >`SELECT COUNT(*) AS "count" FROM "Graph" WHERE ${condition}`;
    total += Number(count);
  }
  return total;
}

/**
 * Conditions that together select the search's graphs, newest first. A search for something rare tests every
 * graph, and SQLite holds the event loop while it does, so such a search goes one range of ids at a time.
 */
async function* windows(db: Queries, search: GraphSearch, afterId?: number): AsyncGenerator<Sql> {
  // No stored text holds NUL, which SQLite would take for the end and PostgreSQL would refuse.
  if (`${search.nameContains}${search.canonicalHash}`.includes('\0')) return;
  const scope = indexedCondition(search);
  const tests = testedConditions(search);
  const below = (id: number | undefined): Sql => (id === undefined ? scope : sql`${scope} AND "id" < ${id}`);
  if (tests.length === 0) return yield below(afterId);

  for (let end = afterId; ; await nextTurn()) {
    const [newest] = await db.$queryRaw<{ id: number }[]>(pageOfIds(sql`"Graph"`, below(end), { size: 0 }));
    if (!newest) return;
    end = newest.id - WINDOW + 1;
    yield joinSql([scope, sql`"id" BETWEEN ${end} AND ${newest.id}`, ...tests], ' AND ');
  }
}

function indexedCondition({ canonicalHash, sweepId }: GraphSearch): Sql {
  if (canonicalHash === undefined) return sweepId === undefined ? sql`TRUE` : sql`"sweepId" = ${sweepId}`;
  const ofForm = sql`"formId" = (SELECT "id" FROM "Form" WHERE "hash" = ${canonicalHash})`;
  // The sum keeps SQLite from choosing the sweep's index, which narrows far less than the form's.
  return sweepId === undefined ? ofForm : sql`${ofForm} AND "sweepId" + 0 = ${sweepId}`;
}

function testedConditions({ nameContains, vertexCount, edgeCount, where = [] }: GraphSearch): Sql[] {
  const parts = [...within(sql`"vertexCount"`, vertexCount), ...within(sql`"edgeCount"`, edgeCount)];
  if (nameContains) {
    // Prisma's `contains` would take % and _ for wildcards.
    const literal = nameContains.toLowerCase().replace(/[%_!]/g, '!$&');
    parts.push(sql`"foldedName" LIKE ${`%${literal}%`} ESCAPE '!'`);
  }
  return [...parts, ...where.map(valueCondition)];
}

function* within(column: Sql, range: Range | null | undefined): Generator<Sql> {
  if (range?.min != null) yield sql`${column} >= ${range.min}`;
  if (range?.max != null) yield sql`${column} <= ${range.max}`;
}
