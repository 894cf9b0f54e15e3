import { insertRows } from './bulk.js';
import { type Bytes, type Queries, sql } from './database.js';

export interface ResultRecord {
  readonly formId: number;
  readonly question: string;
  readonly size: number;
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly nodes: number | null;
  /** In canonical numbering. */
  readonly members: Bytes;
}

/** Every stored result that has one of these forms and one of these questions. */
export function findResults(
  db: Queries,
  formIds: readonly number[],
  questions: readonly string[],
): Promise<ResultRecord[]> {
  return db.result.findMany({ where: { formId: { in: [...formIds] }, question: { in: [...questions] } } });
}

/**
 * Keeps the tighter of each bound and the better solution, in one statement, so that writers may race.
 * A solution's size is one of its own bounds, so the old one is worse when it lies outside the new bounds.
 */
export async function mergeResults(db: Queries, results: readonly ResultRecord[]): Promise<void> {
  // Transactions that lock rows in one order cannot deadlock.
  const sorted = [...results].sort((a, b) => a.formId - b.formId || (a.question < b.question ? -1 : 1));
  const insert = insertRows('Result', sorted, {
    formId: 'integer',
    question: 'text',
    size: 'integer',
    lowerBound: 'integer',
    upperBound: 'integer',
    nodes: 'float',
    members: 'bytes',
  });
  const oldStands = sql`"Result"."size" BETWEEN excluded."lowerBound" AND excluded."upperBound"`;
  const raises = sql`excluded."lowerBound" > "Result"."lowerBound"`;
  const lowers = sql`excluded."upperBound" < "Result"."upperBound"`;
  await db.$executeRaw`
    ${insert}
    ON CONFLICT ("formId", "question") DO UPDATE SET
      "size" = CASE WHEN ${oldStands} THEN "Result"."size" ELSE excluded."size" END,
      "members" = CASE WHEN ${oldStands} THEN "Result"."members" ELSE excluded."members" END,
      "lowerBound" = CASE WHEN ${raises} THEN excluded."lowerBound" ELSE "Result"."lowerBound" END,
      "upperBound" = CASE WHEN ${lowers} THEN excluded."upperBound" ELSE "Result"."upperBound" END
    WHERE ${raises} OR ${lowers}`;
}
