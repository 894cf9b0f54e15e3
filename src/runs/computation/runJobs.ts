import { requeueRuns } from '../../store/runTransitions.js';
import type { JobHandler } from '../queue/queue.js';
import type { Service } from '../service.js';
import type { Thread } from '../threads/thread.js';
import { Computation } from './computation.js';
import { prepareSearch } from './prepareSearch.js';
import { RunGroup } from './runGroup.js';

/** The lane whose keys stand for groups of equal runs. */
export const RUN_LANE = 'runs';

export function runJobs(service: Service): JobHandler {
  return {
    work: (jobKey, closing) =>
      service.solvers.use('request', (thread) => solveRuns(service, thread, jobKey, closing)),
    lost: (jobKey) => requeueRuns(service.db, jobKey),
  };
}

async function solveRuns(
  service: Service,
  thread: Thread,
  jobKey: string,
  closing: AbortSignal,
): Promise<void> {
  // A lost thread puts its runs back in the queue, to be claimed again here.
  while (!closing.aborted) {
    await thread.ready();
    const group = await RunGroup.claim(service, jobKey);
    const input = await prepareSearch(service, group);
    if (!input || !(await new Computation(service, group, input, closing).perform(thread))) return;
  }
}
