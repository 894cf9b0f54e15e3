import { open } from 'node:fs/promises';

const DELAY_MS = 250;

/**
 * A commit is with the operating system before it is acknowledged, so it outlasts the process. Waiting for the
 * disk as well would stall the event loop at every write. So the write-ahead log is flushed here, just after.
 */
export class LogFlusher {
  private due = false;

  constructor(private readonly databasePath: string) {}

  flushSoon(): void {
    if (this.due) return;
    this.due = true;
    setTimeout(() => void this.flush(), DELAY_MS).unref();
  }

  private async flush(): Promise<void> {
    this.due = false;
    try {
      // Closing a file drops the process's locks on it, but SQLite takes none on its log.
      const log = await open(`${this.databasePath}-wal`, 'r+');
      await log.datasync().finally(() => log.close());
    } catch {
      // The log is gone, and so was flushed; or the disk has failed, which SQLite's next checkpoint reports.
    }
  }
}
