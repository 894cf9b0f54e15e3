import { raw } from '@prisma/client/runtime/client';
import { joinSql, type Sql, sql } from './database.js';

// Prisma spends far longer on a bound value than the database spends on storing it, and allows SQLite fewer
// than 1,000. So many rows travel as one JSON value. Both databases can walk a JSON object with json_each.

const readers = {
  integer: (cell: string) => `CAST(${cell} AS INTEGER)`,
  float: (cell: string) => `CAST(${cell} AS DOUBLE PRECISION)`,
  text: (cell: string) => cell,
  bytes: (cell: string) => `unhex(${cell})`,
};

/** A statement that inserts the rows in their order. It may go on with ON CONFLICT or RETURNING. */
export function insertRows<Row>(
  table: string,
  rows: readonly Row[],
  columns: { readonly [Name in keyof Row]?: keyof typeof readers },
  sameInAll: Readonly<Record<string, unknown>> = {},
): Sql {
  const names = Object.keys(columns) as (keyof Row & string)[];
  const targets = [...names, ...Object.keys(sameInAll)].map((name) => `"${name}"`);
  const cells = names.map((name, index) => raw(readers[columns[name]!](`"value" ->> ${index}`)));
  const source = jsonTable(rows.map((row) => names.map((name) => toJson(row[name]))));
  // Without a WHERE, SQLite would take the ON of ON CONFLICT for that of a join.
  return sql`INSERT INTO ${raw(`"${table}" (${targets.join(', ')})`)}
    SELECT ${joinSql([...cells, ...Object.values(sameInAll)])} FROM ${source} WHERE TRUE`;
}

/** A subquery for IN. */
export function textList(texts: readonly string[]): Sql {
  return sql`(SELECT "value" ->> 0 FROM ${jsonTable(texts.map((text) => [text]))})`;
}

function jsonTable(rows: readonly unknown[][]): Sql {
  return sql`json_each(${JSON.stringify({ ...rows })})`;
}

function toJson(cell: unknown): unknown {
  return cell instanceof Uint8Array ? Buffer.from(cell).toString('hex') : cell;
}
