import { pino } from 'pino';
import { openService } from '../../src/runs/service.js';
import { defaultServiceLimits } from '../../src/runs/serviceLimits.js';
import { commitBatch } from '../../src/runs/sweeps/commitBatch.js';
import { labelLines } from '../../src/runs/tasks/sweepLines.js';
import { ensureForm } from '../../src/store/forms.js';
import { findBatch, insertBatches } from '../../src/store/sweeps/batches.js';
import { insertSweep } from '../../src/store/sweeps/sweeps.js';
import { freshDatabase, startServer } from '../support/server.js';
import { hardLine, sweepsOf } from '../support/sweeps.js';

// Each sweep here is stored as a fault would leave it, before a server starts on the store.

let service;
let sweeps;
const ids = {};

/** A closed sweep of one line, whose batch has no job. */
async function strandedBatch(name, text, state = {}) {
  const { db } = service;
  const { id } = await insertSweep(db, name, {
    problems: ['UPPER_IRREDUNDANCE'],
    capacity: null,
    timeLimitSeconds: 600,
  });
  await db.sweep.update({ where: { id }, data: { graphCount: 1, isOpen: name === 'twice' } });
  const [batchId] = await insertBatches(db, id, [{ offset: 0, round: 0, text }]);
  await db.sweepBatch.updateMany({ where: { id: batchId }, data: state });
  ids[name] = `sweep_${id}`;
  return findBatch(db, batchId);
}

beforeAll(async () => {
  const databaseUrl = await freshDatabase();
  service = await openService({
    databaseUrl,
    workers: 0,
    limits: defaultServiceLimits,
    log: pino({ level: 'silent' }),
  });
  await strandedBatch('unqueued', 'Bg');
  await strandedBatch('deadlyBatch', 'Bg', { crashes: 6 });
  await strandedBatch('deadlyGraph', hardLine(1), { round: 4, crashes: 5 });
  await strandedBatch('throwing', 'damaged');

  const batch = await strandedBatch('twice', 'Bg');
  const [{ hash, row }] = labelLines({ lines: ['Bg'], capacity: null });
  const solved = [{ graph: { ...row, formId: await ensureForm(service.db, hash) }, values: [2] }];
  await Promise.all([1, 2, 3].map(() => commitBatch(service, batch, solved, false)));
  await service.close();
  sweeps = sweepsOf(await startServer({ database: databaseUrl }));
});

test('a batch that was stored but never queued is solved', async () => {
  expect(await sweeps.ended(ids.unqueued)).toMatchObject({ status: 'COMPLETED', finishedCount: 1 });
});

test('a batch that several workers commit counts once', async () => {
  expect(await sweeps.read(ids.twice)).toMatchObject({ finishedCount: 1 });
  expect(await sweeps.distribution(ids.twice, 'UPPER_IRREDUNDANCE')).toEqual([{ value: 2, count: 1 }]);
  expect(await sweeps.count({ sweepId: ids.twice })).toBe(1);
});

test('a hard graph that keeps killing its worker is left unproved', async () => {
  expect(await sweeps.ended(ids.deadlyGraph)).toMatchObject({ status: 'COMPLETED', unprovedCount: 1 });
});

test.each([
  ['deadlyBatch', 'died 6 times'],
  ['throwing', 'internal error'],
])('the sweep %s fails with a reason', async (name, reason) => {
  expect(await sweeps.ended(ids[name])).toMatchObject({
    status: 'FAILED',
    error: expect.stringContaining(reason),
  });
});
