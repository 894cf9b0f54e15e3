import { enforceLimit } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import type { Queries } from '../../store/database.js';
import { insertBatches } from '../../store/sweeps/batches.js';
import { findPartsFrom, insertPart } from '../../store/sweeps/parts.js';
import {
  countBacklog,
  findSweeps,
  insertSweep,
  type SweepQuestions,
  type SweepRecord,
} from '../../store/sweeps/sweeps.js';
import { addGraphs, closeSweep } from '../../store/sweeps/sweepTransitions.js';
import { checkName } from '../createGraph.js';
import type { Service } from '../service.js';
import { checkTimeLimit } from '../submitRun.js';
import type { ReadPart } from '../tasks/readSweepPart.js';
import { checkQuestions } from './checkQuestions.js';
import { enqueueSweep } from './sweepLanes.js';
import { sweepTopic } from './watchedSweeps.js';

interface Lines {
  readonly text: string;
  readonly keepOpen: boolean;
}

/** Stores a sweep with its first lines, and returns its id. Bad input stores nothing. */
export async function startSweep(
  service: Service,
  request: SweepQuestions & Lines & { name: string | null },
): Promise<number> {
  const { db, chores, limits } = service;
  const { name, text, keepOpen } = request;
  const questions = checkQuestions(request);
  checkName(name ?? '', limits);
  checkTimeLimit(questions.timeLimitSeconds, limits);
  const read = await chores.inThread('readSweepPart', {
    text,
    offset: 0,
    storedCount: 0,
    storedParts: [],
    limits,
  });
  if (read.end === 0 && !keepOpen)
    throw badInput('The text holds no graph. Expected one line of graph6 or sparse6 for each.');

  const sweepId = await db.$transaction(async (transaction) => {
    const { id } = await insertSweep(transaction, name, questions);
    await storePart(service, transaction, id, read, keepOpen);
    return id;
  });
  await enqueueSweep(service, sweepId);
  return sweepId;
}

/** Adds those of the lines that the sweep does not have yet. */
export async function extendSweep(
  service: Service,
  sweep: SweepRecord,
  lines: Lines & { offset: number },
): Promise<void> {
  const { db, chores, channel, limits } = service;
  const { id, graphCount } = sweep;
  const { text, offset, keepOpen } = lines;
  if (offset < 0 || offset > graphCount) {
    throw badInput(
      `offset must be the number of graphs sent before, which is ${graphCount}, but is ${offset}.`,
    );
  }
  const storedParts = await findPartsFrom(db, id, offset);
  const read = await chores.inThread('readSweepPart', {
    text,
    offset,
    storedCount: graphCount,
    storedParts,
    limits,
  });
  if (read.end < graphCount || (read.end === graphCount && !sweep.isOpen)) return;
  if (!sweep.isOpen) {
    throw badInput(
      `The sweep takes no more graphs: it is ${sweep.status} and closed. Each part but the last needs keepOpen.`,
    );
  }

  const stored = await db.$transaction((transaction) => storePart(service, transaction, id, read, keepOpen));
  if (!stored) return extendSweep(service, (await findSweeps(db, [id]))[0], lines);
  channel.publish(sweepTopic(id));
  await enqueueSweep(service, id);
}

/** False if another call has changed the sweep since it was read. */
async function storePart(
  { limits }: Service,
  transaction: Queries,
  sweepId: number,
  { part, batches }: ReadPart,
  keepOpen: boolean,
): Promise<boolean> {
  if (!(await addGraphs(transaction, sweepId, part.offset, part.graphCount))) return false;
  if (part.graphCount > 0) {
    const backlog = await countBacklog(transaction);
    enforceLimit(limits, 'maxSweepBacklog', 'The number of graphs that wait in sweeps, with these,', backlog);
    await insertPart(transaction, sweepId, part);
  }
  if (!keepOpen) await closeSweep(transaction, sweepId);
  await insertBatches(transaction, sweepId, batches);
  return true;
}
