import { toGraph6 } from '../../src/formats/toGraph6.js';
import { referenceTable } from '../support/graphs.js';
import { launch } from '../support/process.js';
import { endless, freshFile, startServer } from '../support/server.js';
import { storeContents } from '../support/storeContents.js';
import { sweepsOf } from '../support/sweeps.js';
import { usePostgres } from './support.js';

const cluster = usePostgres();

async function copy(from, to) {
  const command = launch(['copy', from, to]);
  return { code: await command.exited, output: command.stdout + command.stderr };
}

test('a copied store reads the same, gives hits, reuses no id, and finishes its queue', async () => {
  const source = await startServer({ database: freshFile() });
  const star = {
    name: 'Stern ✶',
    edges: [
      ['hub', 'é'],
      ['hub', '__proto__'],
    ],
    capacities: { default: 1 },
  };
  await source.solve({ graph: star, problem: 'CAPACITATED_DOMINATION' });
  await sweepsOf(source).complete(
    referenceTable('small-graphs')
      .slice(0, 450)
      .map(({ graph }) => toGraph6(graph)),
  );
  const unfinished = await source.solve(endless(1, { timeLimitSeconds: 4 }));
  const deleted = await source.createGraph({ family: 'petersen' });
  await source.ask(`mutation { deleteGraph(id: "${deleted.id}") }`);
  await source.stop();
  const original = await storeContents(
    await startServer({ database: source.database, args: ['--workers', '0'] }),
  );

  const { database, api, worker } = await cluster();
  expect(await copy(source.database, database)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Copied 452 graphs, 2 runs, 1 sweeps/),
  });
  const server = await api();
  expect(await storeContents(server)).toEqual(original);
  const hit = await server.solve({ graph: star, problem: 'CAPACITATED_DOMINATION' });
  expect([hit.cacheHit, hit.id, hit.graph.id]).toEqual([true, 'run_3', 'graph_454']);
  await worker();
  expect((await server.untilRun(unfinished.id, (run) => run.finishedAt)).status).toBe('TIMED_OUT');

  expect(await copy(source.database, database)).toEqual({
    code: 2,
    output: expect.stringContaining('not empty'),
  });
}, 120_000);

test('a missing file, a wrong order and a missing database are each one clear message', async () => {
  const { database } = await cluster();
  expect(await copy(freshFile(), database)).toEqual({
    code: 2,
    output: expect.stringContaining('There is no file'),
  });
  expect(await copy(database, freshFile())).toEqual({
    code: 2,
    output: expect.stringContaining('in that order'),
  });
  const worker = launch(['worker', '--database', `${database}_missing`]);
  expect([await worker.exited, worker.stderr]).toEqual([
    1,
    expect.stringMatching(/^domchain: .* does not exist.*\n$/),
  ]);
});
