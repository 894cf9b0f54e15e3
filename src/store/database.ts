import { type Sql, sqltag } from '@prisma/client/runtime/client';
import type { Prisma, PrismaClient } from './generated/sqlite/client.js';

export { join as joinSql, type Sql } from '@prisma/client/runtime/client';

/** Builds SQL with bound values. Quote every name, and keep to what SQLite and PostgreSQL both take. */
export const sql: (strings: readonly string[], ...values: unknown[]) => Sql = sqltag;

/** Every dialect's client is generated from one schema, so one type describes them all. */
export type Database = PrismaClient;

/** The database, or a transaction on it. Inside a transaction, the outer client would deadlock. */
export type Queries = Prisma.TransactionClient;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Transactions queue for a connection, so under load a short one may wait long for its turn. */
export const transactionOptions = { maxWait: 60_000, timeout: 60_000 };

export interface DialectOptions {
  /** Called with the text of every statement. */
  readonly onStatement?: (sql: string) => void;
}
