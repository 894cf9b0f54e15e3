import { LRUCache } from 'lru-cache';
import { insertRows, textList } from './bulk.js';
import type { Database, Queries } from './database.js';

interface Form {
  readonly id: number;
  readonly hash: string;
}

export async function findFormIds(db: Queries, hashes: readonly string[]): Promise<Map<string, number>> {
  if (hashes.length === 0) return new Map();
  const forms = await db.$queryRaw<
    Form[]
  >`SELECT "id", "hash" FROM "Form" WHERE "hash" IN ${textList(hashes)}`;
  return new Map(forms.map(({ hash, id }) => [hash, id]));
}

export function findForms(db: Queries, ids: readonly number[]): Promise<Form[]> {
  return db.form.findMany({ where: { id: { in: [...ids] } } });
}

/** Forms are never deleted, so the ids stay good. */
export async function ensureForms(db: Queries, hashes: readonly string[]): Promise<Map<string, number>> {
  const ids = await findFormIds(db, hashes);
  // Transactions that insert in one order cannot deadlock.
  const missing = hashes.filter((hash) => !ids.has(hash)).sort();
  if (missing.length === 0) return ids;
  await db.$executeRaw`${insertRows(
    'Form',
    missing.map((hash) => ({ hash })),
    { hash: 'text' },
  )} ON CONFLICT DO NOTHING`;
  return new Map([...ids, ...(await findFormIds(db, missing))]);
}

const recentIds = new WeakMap<Database, LRUCache<string, number>>();

/** Remembers recent ids, which spares a cache hit one statement. Not for a transaction, which may be undone. */
export async function ensureForm(db: Database, hash: string): Promise<number> {
  const recent = recentIds.get(db) ?? new LRUCache({ max: 1000 });
  const id = recent.get(hash) ?? (await ensureForms(db, [hash])).get(hash)!;
  recentIds.set(db, recent.set(hash, id));
  return id;
}
