import { randomUUID } from 'node:crypto';
import type { SolveProgress } from '../../solver/solve.js';
import { type RunStatus, UNFINISHED } from '../../store/runs.js';
import { claimRuns, findRunsOfJob, type RunChange } from '../../store/runTransitions.js';
import type { Service } from '../service.js';
import { OwnedRun } from './ownedRun.js';

/** The equal runs of one job that this process has claimed. Only their owner may write them. */
export class RunGroup {
  /** Oldest first. The list is replaced and never changed, so a loop over it may let runs go. */
  runs: readonly OwnedRun[] = [];
  private readonly owner = randomUUID();

  /** Takes all the job's unfinished runs, also from an earlier owner. */
  static async claim(service: Service, jobKey: string): Promise<RunGroup> {
    const group = new RunGroup(service, jobKey);
    await group.take(UNFINISHED);
    return group;
  }

  private constructor(
    private readonly service: Service,
    readonly jobKey: string,
  ) {}

  /** Learns from the store which runs are to be cancelled, are no longer its own, or wait to join. */
  async refresh(): Promise<void> {
    const stored = new Map((await findRunsOfJob(this.service.db, this.jobKey)).map((run) => [run.id, run]));
    this.runs = this.runs.filter(({ record }) => stored.get(record.id)?.owner === this.owner);
    for (const run of this.runs) run.cancelRequested = stored.get(run.record.id)!.cancelRequested;
    // With no run left, this group may have been replaced, and newcomers are not its to take.
    if (this.runs.length > 0 && [...stored.values()].some(({ owner }) => owner === null)) {
      for (const run of await this.take(['QUEUED'])) run.startClock();
    }
  }

  async finish(run: OwnedRun, progress: SolveProgress | undefined, change: RunChange): Promise<void> {
    await run.finish(progress, change);
    this.drop(run);
  }

  drop(run: OwnedRun): void {
    this.runs = this.runs.filter((other) => other !== run);
  }

  private async take(from: RunStatus[]): Promise<OwnedRun[]> {
    const records = await claimRuns(this.service.db, this.jobKey, this.owner, from);
    const taken = records.map((record) => new OwnedRun(this.service, record));
    this.runs = [...this.runs, ...taken];
    return taken;
  }
}
