import { randomUUID } from 'node:crypto';
import type { Algorithm } from '../../solver/algorithms.js';
import type { SolveResult } from '../../solver/solve.js';
import { findGraphContents } from '../../store/graphs.js';
import { type RunStatus, UNFINISHED } from '../../store/runs.js';
import { type ClaimedRun, claimRuns, findRunsOfJob } from '../../store/runTransitions.js';
import { answeredBy, findHit, remember } from '../cache.js';
import { describeFault } from '../describeFault.js';
import { persist } from '../persist.js';
import { Routine } from '../routine.js';
import type { Service } from '../service.js';
import type { SearchInput } from '../tasks/search.js';
import { type Thread, ThreadLost } from '../threads/thread.js';
import { jobTopic } from '../watchedRuns.js';
import { OwnedRun } from './ownedRun.js';
import { startingPoint } from './startingPoint.js';
import { Team } from './team.js';

const SAVE_INTERVAL_MS = 200;
const MAX_TRIES = 5;

/** One search, shared by all the equal runs of a job. It ends when it completes or the last of them leaves. */
export class Computation {
  private readonly owner = randomUUID();
  private readonly runs = new Set<OwnedRun>();
  private remembered = '';
  private deadline: NodeJS.Timeout | undefined;

  constructor(
    private readonly service: Service,
    private readonly jobKey: string,
    private readonly closing: AbortSignal,
  ) {}

  async perform(thread: Thread): Promise<void> {
    // A lost thread puts its runs back in the queue, to be claimed again here.
    for (let again = true; again && !this.closing.aborted;) {
      await thread.ready();
      await this.claim(UNFINISHED);
      const input = await this.prepare();
      again = input !== undefined && (await this.search(thread, input));
    }
  }

  private async claim(from: RunStatus[]): Promise<OwnedRun[]> {
    const records = await claimRuns(this.service.db, this.jobKey, this.owner, from);
    const claimed = records.map((record) => new OwnedRun(this.service, record));
    for (const run of claimed) this.runs.add(run);
    return claimed;
  }

  /** Ends the runs that need no search, and returns the search for the rest, if any are left. */
  private async prepare(): Promise<SearchInput | undefined> {
    const { service } = this;
    const [first] = this.records();
    const hit = first?.useCache ? await findHit(service, first) : undefined;
    for (const run of this.runs) {
      const { crashes, canonicalOrder } = run.record;
      const error = `The run was given up: its thread or process died under it ${MAX_TRIES} times. It may need more memory.`;
      if (run.dueStatus) await run.finish(undefined, { status: run.dueStatus });
      else if (hit) await run.finish(undefined, answeredBy(hit, run.record, canonicalOrder));
      else if (crashes > MAX_TRIES) await run.finish(undefined, { status: 'FAILED', error });
      else continue;
      this.runs.delete(run);
    }

    const records = this.records();
    const graphs = records.length > 0 ? await findGraphContents(service.db, [records[0].graphId]) : [];
    if (graphs.length === 0) {
      // The first run's graph has just been deleted, and the run with it.
      return this.runs.delete([...this.runs][0]) ? this.prepare() : undefined;
    }
    const [{ problem, algorithm, subsetFraction, capacities, canonicalOrder }] = records;
    return {
      graph: { ...graphs[0], labels: null },
      capacities,
      canonicalOrder,
      problem,
      algorithm: algorithm as Algorithm,
      subsetFraction: subsetFraction ?? undefined,
      ...(await startingPoint(service, records, graphs[0])),
    };
  }

  /** Returns true if runs were put back in the queue. */
  private async search(thread: Thread, input: SearchInput): Promise<boolean> {
    const { channel, log } = this.service;
    const [key] = this.records();
    const team = new Team(this.service, input);
    const keeper: Routine = new Routine(SAVE_INTERVAL_MS, log, () => this.keepUp(team, key, keeper));
    const wake = (): void => keeper.wake();
    const stop = (): void => team.stop();
    const unsubscribe = channel.subscribe(jobTopic(this.jobKey), wake);
    this.closing.addEventListener('abort', stop);
    if (this.closing.aborted) stop();
    for (const run of this.runs) run.startClock();
    this.armDeadline(team, keeper);

    let result: SolveResult | undefined;
    let failure: unknown;
    try {
      result = await team.lead(thread);
    } catch (error) {
      failure = error;
    }
    unsubscribe();
    this.closing.removeEventListener('abort', stop);
    await keeper.stop();
    clearTimeout(this.deadline);

    const cold = input.startingSets.length === 0 && input.knownBound === undefined;
    await persist(this.service.log, this.closing, () =>
      remember(this.service, key, team.latest, cold && result?.completed === true),
    );
    return this.conclude(team, result, failure);
  }

  /** Takes in new runs, lets go of those that must end, and stores the progress of the rest. */
  private async keepUp(team: Team, key: ClaimedRun, keeper: Routine): Promise<void> {
    if (team.stopped) return;
    const stored = new Map((await findRunsOfJob(this.service.db, this.jobKey)).map((run) => [run.id, run]));
    for (const run of this.runs) {
      const row = stored.get(run.record.id);
      if (row?.owner === this.owner) run.cancelRequested = row.cancelRequested;
      else this.runs.delete(run);
    }
    // With no run left, this computation may have been replaced, and newcomers are not its to take.
    if (this.runs.size > 0 && [...stored.values()].some(({ owner }) => owner === null)) {
      for (const run of await this.claim(['QUEUED'])) run.startClock();
    }
    if (this.stopIfAllDue(team)) return;
    team.recruit();

    const { latest } = team;
    const bounds = `${latest?.lowerBound} ${latest?.upperBound}`;
    if (bounds !== this.remembered) await remember(this.service, key, latest, false);
    this.remembered = bounds;
    for (const run of this.runs) {
      const status = run.dueStatus;
      await (status ? run.finish(latest, { status }) : run.save(latest));
      if (status) this.runs.delete(run);
    }
    this.armDeadline(team, keeper);
  }

  /** The last runs wait for the solver's final report. */
  private stopIfAllDue(team: Team): boolean {
    if ([...this.runs].every((run) => run.dueStatus)) team.stop();
    return team.stopped;
  }

  /** A timer of its own keeps the time limit exact, even while the store is slow. */
  private armDeadline(team: Team, keeper: Routine): void {
    clearTimeout(this.deadline);
    const soonest = Math.min(SAVE_INTERVAL_MS * 1000, ...[...this.runs].map((run) => run.remainingMs));
    this.deadline = setTimeout(() => this.stopIfAllDue(team) || keeper.wake(), Math.ceil(soonest) + 1);
  }

  private async conclude(
    { latest }: Team,
    result: SolveResult | undefined,
    failure: unknown,
  ): Promise<boolean> {
    const threw = failure !== undefined && !(failure instanceof ThreadLost);
    const crashed = failure instanceof ThreadLost && !this.closing.aborted;
    if (failure !== undefined)
      this.service.log.error({ err: failure, job: this.jobKey }, 'A solver thread failed');
    let requeued = false;
    for (const [index, run] of [...this.runs].entries()) {
      await persist(this.service.log, this.closing, () => {
        if (result?.completed) {
          const { approximationRatio } = result;
          return run.finish(latest, { status: 'COMPLETED', approximationRatio, cacheHit: index > 0 });
        }
        if (threw) return run.finish(latest, { status: 'FAILED', error: describeFault(failure) });
        if (run.dueStatus) return run.finish(latest, { status: run.dueStatus });
        requeued = true;
        return run.requeue(latest, crashed);
      });
    }
    this.runs.clear();
    return requeued;
  }

  private records(): ClaimedRun[] {
    return [...this.runs].map(({ record }) => record);
  }
}
