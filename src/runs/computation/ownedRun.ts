import type { SolveProgress } from '../../solver/solve.js';
import { type ClaimedRun, type RunChange, updateOwnedRun } from '../../store/runTransitions.js';
import { fromCanonical } from '../cache.js';
import type { Service } from '../service.js';
import { runTopic } from '../watchedRuns.js';

/** A run that has lasted this long is not what has been crashing its process. */
const PROOF_OF_INNOCENCE_MS = 60_000;

/** One run of a computation, with its own clock and its own labels. */
export class OwnedRun {
  cancelRequested: boolean;
  private joinedAt: number | undefined;
  private savedSize: number | undefined;

  constructor(
    private readonly service: Service,
    readonly record: ClaimedRun,
  ) {
    this.cancelRequested = record.cancelRequested;
  }

  startClock(): void {
    this.joinedAt = performance.now();
  }

  get remainingMs(): number {
    return this.record.timeLimitSeconds * 1000 - this.record.elapsedMs - this.sinceJoining();
  }

  /** The status that the run must end with now, if it must. */
  get dueStatus(): 'CANCELLED' | 'TIMED_OUT' | undefined {
    if (this.cancelRequested) return 'CANCELLED';
    return this.remainingMs <= 0 ? 'TIMED_OUT' : undefined;
  }

  /** Stores the search's newest state, and tells the run's followers. */
  async save(progress: SolveProgress | undefined, change: RunChange = {}): Promise<void> {
    const { record, service } = this;
    const data: RunChange = { elapsedMs: record.elapsedMs + this.sinceJoining() };
    if (this.sinceJoining() > PROOF_OF_INNOCENCE_MS) data.crashes = 1;
    if (progress) {
      const { members, lowerBound, upperBound, nodes, fractionDone } = progress;
      Object.assign(data, { lowerBound, upperBound, nodes: record.nodes + nodes, fractionDone });
      if (members && members.length !== this.savedSize)
        data.members = fromCanonical(members, record.canonicalOrder);
    }
    await updateOwnedRun(service.db, record.id, record.owner!, { ...data, ...change });
    this.savedSize = progress?.members?.length;
    service.channel.publish(runTopic(record.id));
  }

  async finish(progress: SolveProgress | undefined, change: RunChange): Promise<void> {
    await this.save(progress, { ...change, owner: null, canonicalOrder: null, finishedAt: new Date() });
    const { id, problem, algorithm } = this.record;
    this.service.log.debug({ run: id, problem, algorithm, status: change.status }, 'A run ended');
  }

  /** Puts the run back in the queue. A crash counts against it, and an orderly stop does not. */
  requeue(progress: SolveProgress | undefined, crashed: boolean): Promise<void> {
    return this.save(progress, { status: 'QUEUED', owner: null, ...(!crashed && { crashes: 0 }) });
  }

  private sinceJoining(): number {
    return this.joinedAt === undefined ? 0 : performance.now() - this.joinedAt;
  }
}
