import type { Problem } from '../../problems/problems.js';
import { insertRows } from '../bulk.js';
import type { Queries } from '../database.js';
import type { ValueCount } from '../generated/sqlite/client.js';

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
  await db.$executeRaw`
    ${insertRows('ValueCount', counts, { problem: 'text', value: 'integer', count: 'integer' }, { sweepId })}
    ON CONFLICT ("sweepId", "problem", "value") DO UPDATE SET "count" = "ValueCount"."count" + excluded."count"`;
}
