import { findRuns, isFinished, type RunRecord, UNFINISHED } from '../store/runs.js';
import { markCancelled, requestCancellation } from '../store/runTransitions.js';
import type { Service } from './service.js';
import { jobTopic, runTopic } from './watchedRuns.js';

/** How long a run's owner has to add its newest solution. After that, the last stored one stands. */
const OWNER_GRACE_MS = 750;

/** Undefined when the run has been deleted meanwhile. */
export async function cancelRun(
  { db, channel, runs }: Service,
  run: RunRecord,
): Promise<RunRecord | undefined> {
  if (isFinished(run)) return run;
  await markCancelled(db, run.id, ['QUEUED']);
  await requestCancellation(db, run.id);
  channel.publish(jobTopic(run.jobKey!));
  if (!isFinished(await runs.waitForEnd(run, OWNER_GRACE_MS))) await markCancelled(db, run.id, UNFINISHED);
  channel.publish(runTopic(run.id));
  return (await findRuns(db, [run.id]))[0];
}
