import type { Logger } from 'pino';

/** Repeats a step at an interval, or sooner when woken. Steps never overlap, and a failed one is logged. */
export class Routine {
  private readonly timer: NodeJS.Timeout;
  private running: Promise<void> | undefined;
  private wanted = false;
  private stopped = false;

  constructor(
    intervalMs: number,
    private readonly log: Logger,
    private readonly step: () => Promise<void>,
  ) {
    this.timer = setInterval(() => this.wake(), intervalMs);
  }

  /** A step will begin after this call, so it sees whatever the caller has stored. */
  wake(): void {
    this.wanted = true;
    if (!this.stopped) this.running ??= this.drain();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearInterval(this.timer);
    await this.running;
  }

  private async drain(): Promise<void> {
    do {
      // SQLite answers without a turn of the event loop, so steps in a row would shut out requests.
      await new Promise(setImmediate);
      this.wanted = false;
      await this.step().catch((error: unknown) => this.log.error({ err: error }, 'A background step failed'));
    } while (this.wanted && !this.stopped);
    this.running = undefined;
  }
}
