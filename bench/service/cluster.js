import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { toGraph6 } from '../../dist/formats/toGraph6.js';
import { familyGraph } from '../../dist/graph/families/familyGraph.js';
import { defaultInputLimits } from '../../dist/graph/inputLimits.js';
import { createDatabase, queryOnce, temporaryPostgres } from '../../scripts/temporaryPostgres.js';
import { markdownTable } from '../solvers/markdownTable.js';
import { launch, serve } from './launch.js';
import { endless, startSweep } from './requests.js';
import { timedMs } from './timing.js';

const WARM_UP_GRAPHS = 100;

const lines = (count, family) =>
  Array.from({ length: count }, (_, seed) => toGraph6(familyGraph(family(seed), defaultInputLimits).graph));

/** Processor time of the server and all its children, living and ended, from Linux's /proc. */
function processorSeconds(pid) {
  const ticks = (id, count) => {
    const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1].split(' ');
    return fields.slice(11, 11 + count).reduce((sum, field) => sum + Number(field), 0);
  };
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g);
  try {
    return children.reduce((sum, child) => sum + ticks(child, 2), ticks(pid, 4)) / 100;
  } catch (error) {
    // A child has just ended, and its time has moved to the server's.
    if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
    return processorSeconds(pid);
  }
}

/** Sweeps on PostgreSQL with one and with two workers, and what they ask of the database. */
export async function cluster() {
  const postgres = await temporaryPostgres();
  const [{ pid }] = await queryOnce(
    postgres.url,
    "SELECT split_part(pg_read_file('postmaster.pid'), E'\\n', 1) AS pid",
  );
  const counters = async () => {
    const sql = "SELECT pg_current_wal_lsn() - '0/0' AS wal, txid_current() AS writes";
    return { ...(await queryOnce(postgres.url, sql))[0], seconds: processorSeconds(pid) };
  };

  async function measure(name, workerCount, count, work) {
    const database = await createDatabase(postgres.url);
    const server = await serve(database, '--workers', '0');
    const start = () => launch(['worker', '--database', database, '--workers', '1']);
    const workers = await Promise.all(Array.from({ length: workerCount }, start));
    // Other graphs come first, so that compiling the solvers is not part of the figure.
    await sweep(lines(WARM_UP_GRAPHS * workerCount, (seed) => `gnp(49, 0.3, ${seed})`))(server);
    const before = await counters();
    const seconds = (await timedMs(() => work(server))) / 1000;
    const after = await counters();
    await Promise.all([server, ...workers].map(({ stop }) => stop()));
    const perWorker = (key) => (after[key] - before[key]) / seconds / workerCount;
    const load = [
      perWorker('writes').toFixed(1),
      (perWorker('wal') / 1024).toFixed(0),
      perWorker('seconds').toFixed(3),
    ];
    return [name, workerCount, count ? (count / seconds).toFixed(1) : '', ...load];
  }

  const sweep = (graphs) => async (server) => {
    for (const hasEnded = await startSweep(server, graphs); !(await hasEnded());) await sleep(250);
  };
  const hard = lines(400, (seed) => `gnp(50, 0.3, ${seed})`);
  const easy = lines(40_000, (seed) => `gnp(10, 0.5, ${seed})`);
  try {
    return markdownTable([
      ['Work', 'Workers', 'Graphs a second', 'Commits a second', 'Log, kB a second', 'Database cores'],
      await measure('Sweep, 50 vertices', 1, hard.length, sweep(hard)),
      await measure('Sweep, 50 vertices', 2, hard.length, sweep(hard)),
      await measure('Sweep, 10 vertices', 1, easy.length, sweep(easy)),
      await measure('One long run', 1, 0, (server) => server.solve({ ...endless(1, 10), waitSeconds: 60 })),
    ]);
  } finally {
    await postgres.remove();
  }
}
