import { Thread, type ThreadOptions } from './thread.js';

/** Work with a higher number goes first, and recalls a thread from work with a lower one. */
const priorities = { help: 0, hardSweepGraph: 1, sweepBatch: 2, request: 3 } as const;

export type Priority = keyof typeof priorities;

interface Loan {
  readonly rank: number;
  readonly recall: AbortController;
}

interface Waiter extends Loan {
  grant(thread: Thread): void;
}

/** Lends out a fixed number of threads. Each starts when it is first needed. */
export class ThreadPool {
  private readonly threads: Thread[];
  private readonly idle: Thread[];
  private readonly loans = new Set<Loan>();
  private readonly waiting: Waiter[] = [];

  constructor(size: number, options: ThreadOptions) {
    this.threads = Array.from({ length: size }, () => new Thread(options));
    this.idle = [...this.threads];
  }

  get size(): number {
    return this.threads.length;
  }

  get idleCount(): number {
    return this.idle.length;
  }

  /** Starts every thread now, so that the first requests find them ready. */
  async warm(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.ready()));
  }

  /** Lends `work` a thread. When `recalled` aborts, more urgent work is waiting for it. */
  async use<Result>(
    priority: Priority,
    work: (thread: Thread, recalled: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const rank = priorities[priority];
    const recall = new AbortController();
    let loan!: Waiter;
    const thread = await new Promise<Thread>((grant) => {
      loan = { rank, recall, grant };
      this.waiting.splice(this.waiting.findLastIndex((other) => other.rank >= rank) + 1, 0, loan);
      this.dispatch();
    });
    try {
      return await work(thread, recall.signal);
    } finally {
      this.loans.delete(loan);
      this.idle.push(thread);
      this.dispatch();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  private dispatch(): void {
    while (this.idle.length > 0 && this.waiting.length > 0) {
      const waiter = this.waiting.shift()!;
      this.loans.add(waiter);
      // The thread that worked last has the warmest code.
      waiter.grant(this.idle.pop()!);
    }
    // The least urgent loans go first, and among equals the newest, which has the least to lose.
    const loans = [...this.loans].reverse().sort((a, b) => a.rank - b.rank);
    for (const [index, loan] of loans.entries()) {
      if (index < this.waiting.length && loan.rank < this.waiting[index].rank) loan.recall.abort();
    }
  }
}
