import type { Queries } from '../database.js';
import type { SweepPart } from '../generated/sqlite/client.js';

export type Part = Omit<SweepPart, 'sweepId'>;

export async function insertPart(db: Queries, sweepId: number, part: Part): Promise<void> {
  await db.sweepPart.createMany({ data: [{ sweepId, ...part }] });
}

export function findPartsFrom(db: Queries, sweepId: number, offset: number): Promise<Part[]> {
  return db.sweepPart.findMany({ where: { sweepId, offset: { gte: offset } } });
}
