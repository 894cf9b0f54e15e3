import { joinSql, type Queries, type Sql, sql } from './database.js';
import { pageOfIds, type PageRequest } from './page.js';

export interface GraphSearch {
  readonly nameContains?: string;
  readonly canonicalHash?: string;
}

export async function searchGraphs(db: Queries, search: GraphSearch, page: PageRequest): Promise<number[]> {
  const rows = await db.$queryRaw<{ id: number }[]>(pageOfIds(sql`"Graph"`, condition(search), page));
  return rows.map(({ id }) => id);
}

export async function countGraphs(db: Queries, search: GraphSearch): Promise<number> {
  const query = sql`SELECT COUNT(*) AS "count" FROM "Graph" WHERE ${condition(search)}`;
  const [{ count }] = await db.$queryRaw<{ count: bigint }[]>(query);
  return Number(count);
}

function condition({ nameContains, canonicalHash }: GraphSearch): Sql {
  // No stored text holds NUL, which SQLite would take for the end and PostgreSQL would refuse.
  if (`${nameContains}${canonicalHash}`.includes('\0')) return sql`FALSE`;
  const parts = [sql`TRUE`];
  if (nameContains) {
    // Prisma's `contains` would take % and _ for wildcards.
    const literal = nameContains.toLowerCase().replace(/[%_!]/g, '!$&');
    parts.push(sql`"foldedName" LIKE ${`%${literal}%`} ESCAPE '!'`);
  }
  if (canonicalHash !== undefined) {
    parts.push(sql`"formId" = (SELECT "id" FROM "Form" WHERE "hash" = ${canonicalHash})`);
  }
  return joinSql(parts, ' AND ');
}
