import { removeGraph } from '../store/graphs.js';
import { findUnfinishedRuns } from '../store/runs.js';
import type { Service } from './service.js';
import { jobTopic, runTopic } from './watchedRuns.js';

/** A computation stops when it finds its runs gone, and their followers are told that they were cancelled. */
export async function deleteGraph({ db, channel }: Service, graphId: number): Promise<boolean> {
  const unfinished = await findUnfinishedRuns(db, graphId);
  const deleted = await removeGraph(db, graphId);
  for (const { id, jobKey } of unfinished) {
    channel.publish(jobTopic(jobKey!));
    channel.publish(runTopic(id));
  }
  return deleted;
}
