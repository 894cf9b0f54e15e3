import type { SolveResult } from '../../solver/solve.js';
import { remember } from '../cache.js';
import { describeFault } from '../describeFault.js';
import { persist } from '../persist.js';
import { Routine } from '../routine.js';
import type { Service } from '../service.js';
import type { SearchInput } from '../tasks/search.js';
import { type Thread, ThreadLost } from '../threads/thread.js';
import { jobTopic } from '../watchedRuns.js';
import type { OwnedRun } from './ownedRun.js';
import type { RunGroup } from './runGroup.js';
import { Team } from './team.js';

const SAVE_INTERVAL_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A search returns a result or fails. */
interface Outcome {
  readonly result?: SolveResult;
  readonly failure?: unknown;
}

/** One search, shared by a group of equal runs. It ends when it completes or the last of them leaves. */
export class Computation {
  private readonly team: Team;
  private readonly keeper: Routine;
  private readonly key: OwnedRun['record'];
  private rememberedBounds = '';
  private deadline: NodeJS.Timeout | undefined;

  constructor(
    private readonly service: Service,
    private readonly group: RunGroup,
    private readonly input: SearchInput,
    private readonly closing: AbortSignal,
  ) {
    this.team = new Team(service, input);
    this.keeper = new Routine(SAVE_INTERVAL_MS, service.log, () => this.keepUp());
    this.key = group.runs[0].record;
  }

  /** Ends each run of the group, or puts it back in the queue. Returns true if any was put back. */
  async perform(thread: Thread): Promise<boolean> {
    const { service, group, input, closing } = this;
    const outcome = await this.search(thread);
    const cold = input.startingSets.length === 0 && input.knownBound === undefined;
    const whole = cold && outcome.result?.completed === true;
    await persist(service.log, closing, () => remember(service, this.key, this.team.latest, whole));

    let requeued = false;
    for (const [index, run] of group.runs.entries()) {
      await persist(service.log, closing, async () => {
        if (await this.conclude(run, outcome, index > 0)) requeued = true;
      });
    }
    return requeued;
  }

  private async search(thread: Thread): Promise<Outcome> {
    const { service, group, team, keeper, closing } = this;
    const stop = (): void => team.stop();
    const unsubscribe = service.channel.subscribe(jobTopic(group.jobKey), () => keeper.wake());
    closing.addEventListener('abort', stop);
    if (closing.aborted) stop();
    for (const run of group.runs) run.startClock();
    this.watchClocks();
    try {
      return { result: await team.lead(thread) };
    } catch (failure) {
      const job = group.jobKey;
      const wasStopping = closing.aborted || group.runs.every((run) => run.dueStatus);
      if (wasStopping && failure instanceof ThreadLost)
        service.log.warn({ job }, 'A solver thread was slow to stop');
      else service.log.error({ err: failure, job }, 'A solver thread failed');
      return { failure };
    } finally {
      unsubscribe();
      closing.removeEventListener('abort', stop);
      await keeper.stop();
      clearTimeout(this.deadline);
    }
  }

  /** Takes in new runs, lets go of those that must end, and stores the progress of the rest. */
  private async keepUp(): Promise<void> {
    const { service, group, team } = this;
    if (team.stopped) return;
    await group.refresh();
    this.watchClocks();
    if (team.stopped) return;
    team.recruit();

    const { latest } = team;
    const bounds = `${latest?.lowerBound} ${latest?.upperBound}`;
    if (bounds !== this.rememberedBounds) await remember(service, this.key, latest, false);
    this.rememberedBounds = bounds;
    for (const run of group.runs) {
      const status = run.dueStatus;
      await (status ? group.finish(run, latest, { status }) : run.save(latest));
    }
  }

  /**
   * Stops the search once every run is due, so that the last ones get the solver's final report.
   * A timer of its own keeps the time limits exact, even while the store is slow or away.
   */
  private watchClocks(): void {
    clearTimeout(this.deadline);
    const remaining = this.group.runs.flatMap((run) => (run.dueStatus ? [] : run.remainingMs));
    if (remaining.length === 0) return this.team.stop();
    const soonest = Math.min(LONGEST_TIMER_MS, Math.ceil(Math.min(...remaining)) + 1);
    this.deadline = setTimeout(() => {
      this.watchClocks();
      this.keeper.wake();
    }, soonest);
  }

  /** Returns true if the run was put back in the queue. */
  private async conclude(run: OwnedRun, { result, failure }: Outcome, cacheHit: boolean): Promise<boolean> {
    const { latest } = this.team;
    if (result?.completed) {
      await run.finish(latest, {
        status: 'COMPLETED',
        approximationRatio: result.approximationRatio,
        cacheHit,
      });
    } else if (!result && !(failure instanceof ThreadLost)) {
      await run.finish(latest, { status: 'FAILED', error: describeFault(failure) });
    } else if (run.dueStatus) {
      await run.finish(latest, { status: run.dueStatus });
    } else {
      await run.requeue(latest, !result && !this.closing.aborted);
      return true;
    }
    return false;
  }
}
