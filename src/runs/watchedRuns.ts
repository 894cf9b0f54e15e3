import type { Database } from '../store/database.js';
import { findRuns, isFinished, type RunRecord } from '../store/runs.js';
import type { Watched } from './watchlist.js';

/** Published after every change of a run. */
export function runTopic(id: number): string {
  return `run:${id}`;
}

/** Published when a job gains a run, or one of its runs is to be cancelled. */
export function jobTopic(jobKey: string): string {
  return `job:${jobKey}`;
}

export function watchedRuns(db: Database): Watched<RunRecord> {
  return {
    topic: runTopic,
    load: (ids) => findRuns(db, ids),
    isFinal: isFinished,
    signature: (run) => `${run.status} ${run.lowerBound} ${run.upperBound} ${run.nodes} ${run.elapsedMs}`,
    whenDeleted: (run) => ({ ...run, status: 'CANCELLED', finishedAt: new Date() }),
  };
}
