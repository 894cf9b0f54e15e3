import { randomUUID } from 'node:crypto';
import type { SolveProgress, SolveResult } from '../../solver/solve.js';
import type { Service } from '../service.js';
import type { SearchInput } from '../tasks/search.js';
import type { Thread } from '../threads/thread.js';

/** More threads than this gain little, and each keeps its own copy of the search in memory. */
const MAX_HELPERS = 7;

/** The threads that work on one search: its own, and any that are idle. */
export class Team {
  /** The lead's last report. It stands if the lead is lost. */
  latest: SolveProgress | undefined;
  private readonly channel = randomUUID();
  private readonly stopping = new AbortController();
  private seats = 0;
  private helpers = 0;
  private helpIsUseful: boolean;

  constructor(
    private readonly service: Service,
    private readonly input: SearchInput,
  ) {
    this.helpIsUseful = input.algorithm === 'AUTO' && service.solvers.size > 1;
  }

  get stopped(): boolean {
    return this.stopping.signal.aborted;
  }

  async lead(thread: Thread): Promise<SolveResult> {
    const onProgress = (progress: unknown): void => void (this.latest = progress as SolveProgress);
    try {
      return (this.latest = await thread.run('search', this.seat(), {
        signal: this.stopping.signal,
        onProgress,
      }));
    } finally {
      this.stop();
    }
  }

  /** Borrows the idle threads. The pool recalls each as soon as other work arrives. */
  recruit(): void {
    const { solvers } = this.service;
    while (this.helpIsUseful && !this.stopped && solvers.idleCount > 0 && this.helpers < MAX_HELPERS) {
      this.helpers++;
      void solvers
        .use('help', (thread, recalled) => this.help(thread, recalled))
        .finally(() => this.helpers--);
    }
  }

  stop(): void {
    this.stopping.abort();
  }

  private async help(thread: Thread, recalled: AbortSignal): Promise<void> {
    const signal = AbortSignal.any([recalled, this.stopping.signal]);
    try {
      await thread.run('search', this.seat(), { signal });
    } catch (error) {
      if (!signal.aborted) this.service.log.warn({ err: error }, 'A helping thread failed');
    }
    // A helper that ended by itself had nothing left to do, and neither would another.
    if (!signal.aborted) this.helpIsUseful = false;
  }

  private seat(): SearchInput {
    return this.helpIsUseful
      ? { ...this.input, team: { channel: this.channel, seat: this.seats++ } }
      : this.input;
  }
}
