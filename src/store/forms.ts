import { joinSql, type Queries, sql } from './database.js';
import { inPieces } from './inPieces.js';

interface Form {
  readonly id: number;
  readonly hash: string;
}

export async function findFormIds(db: Queries, hashes: readonly string[]): Promise<Map<string, number>> {
  const ids = new Map<string, number>();
  for (const piece of inPieces(hashes, 1)) {
    const forms = await db.$queryRaw<
      Form[]
    >`SELECT "id", "hash" FROM "Form" WHERE "hash" IN (${joinSql(piece)})`;
    for (const { hash, id } of forms) ids.set(hash, id);
  }
  return ids;
}

export function findForms(db: Queries, ids: readonly number[]): Promise<Form[]> {
  return db.form.findMany({ where: { id: { in: [...ids] } } });
}

/** Forms are never deleted, so the ids stay good. */
export async function ensureForms(db: Queries, hashes: readonly string[]): Promise<Map<string, number>> {
  const ids = await findFormIds(db, hashes);
  // Transactions that insert in one order cannot deadlock.
  const missing = hashes.filter((hash) => !ids.has(hash)).sort();
  for (const piece of inPieces(missing, 1)) {
    const rows = joinSql(piece.map((hash) => sql`(${hash})`));
    await db.$executeRaw`INSERT INTO "Form" ("hash") VALUES ${rows} ON CONFLICT DO NOTHING`;
  }
  return new Map([...ids, ...(await findFormIds(db, missing))]);
}

export async function ensureForm(db: Queries, hash: string): Promise<number> {
  return (await ensureForms(db, [hash])).get(hash)!;
}
