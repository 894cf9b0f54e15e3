import { setTimeout as sleep } from 'node:timers/promises';
import { availableParallelism } from 'node:os';
import { markdownTable } from '../solvers/markdownTable.js';
import { serve } from './launch.js';
import { endless, prepareHit } from './requests.js';
import { medians, timedMs } from './timing.js';

/** A cache hit beside a bare request, on an idle server and on a busy one; and how soon runs stop. */
export async function latency(database) {
  const server = await serve(database);
  const works = [() => server.ask('{ __typename }'), await prepareHit(server)];
  const idle = await medians(works, 1000);
  const runs = [];
  for (let seed = 0; seed < availableParallelism(); seed++) runs.push(await server.solve(endless(seed, 120)));
  const busy = await medians(works, 500);
  const cancel = ({ id }) => server.ask(`mutation { cancelRun(id: "${id}") { status } }`);
  await Promise.all(runs.map(cancel));

  const stops = [];
  for (const [algorithm, problem] of [
    ['AUTO', 'UPPER_IRREDUNDANCE'],
    ['SUBSET_MATCHING', 'CAPACITATED_DOMINATION'],
    ['APPROXIMATION_SCHEME', 'CAPACITATED_DOMINATION'],
    ['BRANCH_AND_REDUCE', 'UPPER_IRREDUNDANCE'],
    ['BRANCH_AND_REDUCE_MEMOIZED', 'UPPER_IRREDUNDANCE'],
    ['ITERATIVE_DFS', 'LOWER_IRREDUNDANCE'],
  ]) {
    const input = {
      graph: { family: 'gnp(5000, 0.002)' },
      algorithm,
      problem,
      capacities: { default: 5 },
      useCache: false,
    };
    const { progress } = await server.solve(
      { ...input, timeLimitSeconds: 1, waitSeconds: 60 },
      'progress { elapsedMs }',
    );
    const run = await server.solve(input);
    await sleep(1000);
    stops.push(progress.elapsedMs - 1000, await timedMs(() => cancel(run)));
  }
  await server.stop();

  const row = (name, [bare, hit]) => [
    name,
    bare.toFixed(2),
    hit.toFixed(2),
    (hit / bare).toFixed(1),
    (hit / idle[1]).toFixed(1),
  ];
  const table = markdownTable([
    ['Solver threads', 'Bare request, ms', 'Cache hit, ms', 'Hit over bare', 'Hit over idle hit'],
    row('Idle', idle),
    row('All busy', busy),
  ]);
  return `${table}\nThe slowest time limit or cancellation of any algorithm took effect in ${Math.max(...stops).toFixed(0)} ms.`;
}
