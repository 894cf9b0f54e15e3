import type { Problem } from '../../problems/problems.js';
import { joinSql, type Queries, sql } from '../database.js';
import type { ValueCount } from '../generated/sqlite/client.js';
import { inPieces } from '../inPieces.js';

export type { ValueCount };

/** In rising order of value. */
export function findValueCounts(db: Queries, sweepIds: readonly number[]): Promise<ValueCount[]> {
  return db.valueCount.findMany({ where: { sweepId: { in: [...sweepIds] } }, orderBy: { value: 'asc' } });
}

export async function addValueCounts(
  db: Queries,
  sweepId: number,
  counts: readonly { problem: Problem; value: number; count: number }[],
): Promise<void> {
  const rows = counts.map(({ problem, value, count }) => sql`(${sweepId}, ${problem}, ${value}, ${count})`);
  for (const piece of inPieces(rows, 4)) {
    await db.$executeRaw`
      INSERT INTO "ValueCount" ("sweepId", "problem", "value", "count") VALUES ${joinSql(piece)}
      ON CONFLICT ("sweepId", "problem", "value") DO UPDATE SET "count" = "ValueCount"."count" + excluded."count"`;
  }
}
