import type { Queries } from './database.js';

export async function findFormIds(db: Queries, hashes: readonly string[]): Promise<Map<string, number>> {
  const forms = await db.form.findMany({ where: { hash: { in: [...hashes] } } });
  return new Map(forms.map(({ hash, id }) => [hash, id]));
}

export function findForms(db: Queries, ids: readonly number[]): Promise<{ id: number; hash: string }[]> {
  return db.form.findMany({ where: { id: { in: [...ids] } } });
}

/** Forms are never deleted, so the id stays good. */
export async function ensureForm(db: Queries, hash: string): Promise<number> {
  const [known] = await db.$queryRaw<{ id: number }[]>`SELECT "id" FROM "Form" WHERE "hash" = ${hash}`;
  if (known) return known.id;
  await db.$executeRaw`INSERT INTO "Form" ("hash") VALUES (${hash}) ON CONFLICT DO NOTHING`;
  return ensureForm(db, hash);
}
