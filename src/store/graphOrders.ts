import type { Queries } from './database.js';
import type { GraphContent } from './graphs.js';

/** All that is needed to find a graph's results and translate them. */
export type GraphOrder = Pick<GraphContent, 'id' | 'formId' | 'canonicalOrder'>;

export function findGraphOrders(db: Queries, ids: readonly number[]): Promise<GraphOrder[]> {
  const select = { id: true, formId: true, canonicalOrder: true };
  return db.graph.findMany({ where: { id: { in: [...ids] } }, select });
}
