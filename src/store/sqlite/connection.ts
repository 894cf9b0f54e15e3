import { setTimeout as sleep } from 'node:timers/promises';
import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';
import { isBusy } from './explainFailure.js';
import { LogFlusher } from './logFlusher.js';

const LOCK_WAIT_MS = 5000;

interface Prepared {
  readonly statement: Libsql.Statement<unknown[]>;
  readonly returnsRows: boolean;
  readonly columns: string[];
  readonly columnTypes: string[];
}

export interface Outcome extends Pick<Prepared, 'columns' | 'columnTypes'> {
  readonly rows: unknown[][];
  readonly rowsAffected: number;
}

/**
 * The one connection to an SQLite file, in the shape that Prisma's libSQL adapter calls. The adapter's
 * mutex keeps other statements out of a transaction. The stock client is not used because it opens a
 * connection for each transaction and never closes it, prepares each statement anew, and blocks the
 * event loop while it waits for a lock.
 */
export class Connection {
  private readonly file: Libsql.Database;
  private readonly prepared = new LRUCache<string, Prepared>({ max: 300 });
  private readonly flusher: LogFlusher;
  private lastGaveUp = -Infinity;

  constructor(path: string) {
    this.file = new Libsql(path, { timeout: 0 });
    this.flusher = new LogFlusher(path);
  }

  async execute({ sql, args = [] }: { sql: string; args?: unknown[] }): Promise<Outcome> {
    const run = (): Promise<Outcome> => this.whenUnlocked(() => this.step(sql, args));
    // With a COMMIT of its own, a write cannot return its rows and then fail to reach the disk.
    return this.file.inTransaction || sql.startsWith('SELECT') ? run() : this.atomically(run);
  }

  async script(statements: string): Promise<void> {
    await this.whenUnlocked(() => this.file.exec(statements));
  }

  async atomically<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.transaction();
    try {
      const result = await work();
      await this.commit();
      return result;
    } finally {
      await this.rollback();
    }
  }

  /** Takes the write lock at once: a transaction that asked for it later could not wait for it. */
  async transaction(): Promise<Pick<Connection, 'execute' | 'commit' | 'rollback'>> {
    await this.script('BEGIN IMMEDIATE');
    return this;
  }

  async commit(): Promise<void> {
    try {
      await this.script('COMMIT');
      this.flusher.flushSoon();
    } finally {
      await this.rollback();
    }
  }

  async rollback(): Promise<void> {
    if (this.file.inTransaction) await this.script('ROLLBACK');
  }

  close(): void {
    this.prepared.clear();
    this.file.close();
  }

  private step(sql: string, args: unknown[]): Outcome {
    const { statement, returnsRows, columns, columnTypes } = this.prepared.get(sql) ?? this.prepare(sql);
    const values = args.map((value) => (typeof value === 'boolean' ? Number(value) : value));
    if (!returnsRows) return { columns, columnTypes, rows: [], rowsAffected: statement.run(values).changes };
    const rows = (statement.all(values) as unknown[][]).map((row) =>
      row.map((value) => (Buffer.isBuffer(value) ? value.buffer : value)),
    );
    return { columns, columnTypes, rows, rowsAffected: 0 };
  }

  private prepare(sql: string): Prepared {
    const statement = this.file.prepare<unknown[]>(sql);
    const columns = statement.columns();
    const prepared = {
      statement: columns.length > 0 ? statement.raw(true) : statement,
      returnsRows: columns.length > 0,
      columns: columns.map(({ name }) => name),
      columnTypes: columns.map(({ type }) => type ?? ''),
    };
    this.prepared.set(sql, prepared);
    return prepared;
  }

  private async whenUnlocked<Result>(attempt: () => Result): Promise<Result> {
    // Statements wait in line behind this one, so a lock that has outlasted one full wait gets only short ones.
    const stillLocked = performance.now() - this.lastGaveUp < LOCK_WAIT_MS / 2;
    const deadline = performance.now() + (stillLocked ? LOCK_WAIT_MS / 100 : LOCK_WAIT_MS);
    for (let pause = 1; ; pause = Math.min(2 * pause, 20)) {
      try {
        return attempt();
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (performance.now() > deadline) {
          this.lastGaveUp = performance.now();
          throw error;
        }
      }
      await sleep(pause);
    }
  }
}
