import type { Algorithm } from '../../solver/algorithms.js';
import { findGraphContents } from '../../store/graphs.js';
import { answeredBy, findHit } from '../cache.js';
import type { Service } from '../service.js';
import type { SearchInput } from '../tasks/search.js';
import type { RunGroup } from './runGroup.js';
import { startingPoint } from './startingPoint.js';

const MAX_TRIES = 5;
const GIVEN_UP = `The run was given up: its thread or process died under it ${MAX_TRIES} times. It may need more memory.`;

/** Ends the runs that need no search, and returns the search for the rest, if any are left. */
export async function prepareSearch(service: Service, group: RunGroup): Promise<SearchInput | undefined> {
  await finishSettledRuns(service, group);
  for (const run of group.runs) {
    const { graphId, problem, algorithm, subsetFraction, capacities, canonicalOrder } = run.record;
    const [graph] = await findGraphContents(service.db, [graphId]);
    if (!graph) {
      // The graph has just been deleted, and the run with it.
      group.drop(run);
      continue;
    }
    const records = group.runs.map(({ record }) => record);
    return {
      graph: { ...graph, labels: null },
      capacities,
      canonicalOrder,
      problem,
      algorithm: algorithm as Algorithm,
      subsetFraction: subsetFraction ?? undefined,
      ...(await startingPoint(service, records, graph)),
    };
  }
  return undefined;
}

async function finishSettledRuns(service: Service, group: RunGroup): Promise<void> {
  const first = group.runs.at(0)?.record;
  const hit = first?.useCache ? await findHit(service, first) : undefined;
  for (const run of group.runs) {
    const { record, dueStatus } = run;
    if (dueStatus) await group.finish(run, undefined, { status: dueStatus });
    else if (hit) await group.finish(run, undefined, answeredBy(hit, record, record.canonicalOrder));
    else if (record.crashes > MAX_TRIES)
      await group.finish(run, undefined, { status: 'FAILED', error: GIVEN_UP });
  }
}
