import type { Problem } from '../problems/problems.js';
import { joinSql, type Queries, type Sql, sql } from './database.js';
import { pageOfIds, type PageRequest } from './page.js';
import type { RunStatus } from './runs.js';

export interface RunSearch {
  readonly graphId?: number;
  readonly problem?: Problem;
  readonly status?: RunStatus;
}

export interface RunPageRequest {
  readonly search: RunSearch;
  readonly page: PageRequest;
}

/** The ids of many pages, in one statement. */
export async function searchRuns(db: Queries, requests: readonly RunPageRequest[]): Promise<number[][]> {
  const selects = requests.map(({ search, page }, index) => {
    const ids = pageOfIds(sql`"Run"`, condition(search), page);
    return sql`SELECT CAST(${index} AS INTEGER) AS "request", "id" FROM (${ids}) AS "page"`;
  });
  const rows = await db.$queryRaw<{ request: number; id: number }[]>(joinSql(selects, ' UNION ALL '));
  const pages = requests.map((): number[] => []);
  for (const { request, id } of rows) pages[Number(request)].push(Number(id));
  return pages.map((ids) => ids.sort((a, b) => b - a));
}

export async function countRuns(db: Queries, searches: readonly RunSearch[]): Promise<number[]> {
  const selects = searches.map(
    (search, index) =>
      sql`SELECT CAST(${index} AS INTEGER) AS "request", COUNT(*) AS "count" FROM "Run" WHERE ${condition(search)}`,
  );
  const rows = await db.$queryRaw<{ request: number; count: bigint }[]>(joinSql(selects, ' UNION ALL '));
  const counts = searches.map(() => 0);
  for (const { request, count } of rows) counts[Number(request)] = Number(count);
  return counts;
}

function condition({ graphId, problem, status }: RunSearch): Sql {
  const parts = [sql`TRUE`];
  if (graphId !== undefined) parts.push(sql`"graphId" = ${graphId}`);
  // SQLite would take the index of the status or problem over the graph's, and walk the whole history.
  const unindexed = graphId === undefined ? sql`` : sql`|| ''`;
  if (problem !== undefined) parts.push(sql`"problem" ${unindexed} = ${problem}`);
  if (status !== undefined) parts.push(sql`"status" ${unindexed} = ${status}`);
  return joinSql(parts, ' AND ');
}
