import { setImmediate as nextTurn } from 'node:timers/promises';
import { batchExists, type BatchRecord, countCrash, findBatch } from '../../store/sweeps/batches.js';
import { markRunning } from '../../store/sweeps/sweepTransitions.js';
import { describeFault } from '../describeFault.js';
import type { JobHandler } from '../queue/queue.js';
import { Routine } from '../routine.js';
import type { Service } from '../service.js';
import { ThreadLost } from '../threads/thread.js';
import { commitBatch } from './commitBatch.js';
import { endSweep } from './endSweep.js';
import { roundSeconds } from './roundSeconds.js';
import { TaskFailure } from './runWhenFree.js';
import { solveBatch } from './solveBatch.js';
import { BATCH_LANE, HARD_LANE } from './sweepLanes.js';
import { sweepTopic } from './watchedSweeps.js';

const MAX_TRIES = 5;
/** How soon work stops once its sweep is cancelled. */
const POLL_MS = 250;

export function consumeSweepLanes(service: Service): void {
  const { queue, workers, db } = service;
  const handler: JobHandler = {
    work: (key, closing) => work(service, Number(key), closing),
    lost: (key) => countCrash(db, Number(key)),
  };
  // A thread solves one batch while another is being stored.
  queue.consume(BATCH_LANE, 2 * workers, handler);
  queue.consume(HARD_LANE, workers, handler);
}

async function work(service: Service, batchId: number, closing: AbortSignal): Promise<void> {
  const { db, log } = service;
  const batch = await findBatch(db, batchId);
  if (!batch) return;
  const { sweepId, offset, crashes } = batch;
  if (crashes > MAX_TRIES) {
    const error = `The sweep was given up: a thread or process died ${crashes} times under the graphs from offset ${offset}. They may need more memory.`;
    return endSweep(service, sweepId, error);
  }
  try {
    await playRound(service, batch, closing);
  } catch (error) {
    if (!(error instanceof TaskFailure)) throw error;
    log.error({ err: error.cause, sweep: sweepId, offset }, 'A solver thread failed');
    if (!(error.cause instanceof ThreadLost)) return endSweep(service, sweepId, describeFault(error.cause));
    await countCrash(db, batchId);
    await work(service, batchId, closing);
  }
}

async function playRound(service: Service, batch: BatchRecord, closing: AbortSignal): Promise<void> {
  const { db, channel, log } = service;
  const { sweep, round } = batch;
  if (sweep.status === 'QUEUED') {
    await markRunning(db, sweep.id);
    channel.publish(sweepTopic(sweep.id));
  }
  // A hard graph that keeps killing its thread gets a short last round, and so costs only its own values.
  const givingUp = round > 0 && batch.crashes === MAX_TRIES;
  const timeLimitSeconds = roundSeconds(givingUp ? 0 : round, sweep.timeLimitSeconds);
  const questions = { problems: sweep.problems, capacity: sweep.capacity, timeLimitSeconds };

  const gone = new AbortController();
  const watcher = new Routine(POLL_MS, log, async () => {
    if (!(await batchExists(db, batch.id))) gone.abort();
  });
  const solved = await solveBatch(service, batch.text.split('\n'), questions, {
    priority: round === 0 ? 'sweepBatch' : 'hardSweepGraph',
    signal: AbortSignal.any([closing, gone.signal]),
  }).finally(() => watcher.stop());
  // SQLite answers without a turn of the event loop, so requests get one between the two transactions.
  await nextTurn();
  if (solved)
    await commitBatch(service, batch, solved, givingUp || timeLimitSeconds === sweep.timeLimitSeconds);
}
