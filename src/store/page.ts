import { type Sql, sql } from './database.js';

/** Newest first. Ids only grow, so a page is a range of an index, however long the history. */
export interface PageRequest {
  readonly size: number;
  /** The last id of the page before. */
  readonly afterId?: number;
}

/** Selects the ids of a page and of one row more, whose presence says that another page follows. */
export function pageOfIds(table: Sql, condition: Sql, { size, afterId }: PageRequest): Sql {
  const range = afterId === undefined ? condition : sql`${condition} AND "id" < ${afterId}`;
  return sql`SELECT "id" FROM ${table} WHERE ${range} ORDER BY "id" DESC LIMIT ${size + 1}`;
}
