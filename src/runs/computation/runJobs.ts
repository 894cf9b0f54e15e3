import { requeueRuns } from '../../store/runTransitions.js';
import type { JobHandler } from '../queue/queue.js';
import type { Service } from '../service.js';
import { Computation } from './computation.js';

/** The lane whose keys stand for groups of equal runs. */
export const RUN_LANE = 'runs';

export function runJobs(service: Service): JobHandler {
  return {
    work: (jobKey, closing) =>
      service.solvers.use('request', (thread) => new Computation(service, jobKey, closing).perform(thread)),
    lost: (jobKey) => requeueRuns(service.db, jobKey),
  };
}
