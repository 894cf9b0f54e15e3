import { formatId } from '../../api/ids.js';
import { UserError } from '../../graph/userError.js';
import { checkName } from '../../runs/createGraph.js';
import { openService, type ServiceOptions } from '../../runs/service.js';
import { countFinished } from '../../runs/sweeps/countFinished.js';
import { endSweep } from '../../runs/sweeps/endSweep.js';
import { solveBatch, type SolvedLine } from '../../runs/sweeps/solveBatch.js';
import { sweepTopic } from '../../runs/sweeps/watchedSweeps.js';
import { insertSweepGraphs } from '../../store/graphs.js';
import { insertSweep, type SweepQuestions, type SweepRecord } from '../../store/sweeps/sweeps.js';
import { addGraphs, closeSweep } from '../../store/sweeps/sweepTransitions.js';
import type { Sweeper } from './sweeper.js';

/** Lines reach the store only when they are finished, so a server on the same store finds no work to take. */
export async function storingSweeper(
  options: ServiceOptions,
  name: string | null,
  asked: SweepQuestions,
): Promise<Sweeper<SolvedLine>> {
  checkName(name ?? '', options.limits);
  const service = await openService({ ...options, ownJobsOnly: true });
  const { db, channel } = service;
  let stored: SweepRecord | undefined;
  let offset = 0;

  return {
    async solve(lines, questions, signal) {
      const solved = await solveBatch(service, lines, questions, { priority: 'sweepBatch', signal });
      signal.throwIfAborted();
      return solved!;
    },

    async keep(solved) {
      const sweep = (stored ??= await insertSweep(db, name, asked));
      await db.$transaction(async (transaction) => {
        if (!(await addGraphs(transaction, sweep.id, offset, solved.length))) {
          throw new UserError('UNAVAILABLE', 'Another program has cancelled or changed the sweep.');
        }
        await insertSweepGraphs(
          transaction,
          sweep.id,
          offset,
          solved.map(({ graph }) => graph),
        );
        await countFinished(
          transaction,
          sweep,
          solved.map(({ values }) => values),
        );
      });
      offset += solved.length;
      channel.publish(sweepTopic(sweep.id));
    },

    async complete() {
      const id = stored?.id;
      if (id === undefined) return undefined;
      await db.$transaction((transaction) => closeSweep(transaction, id));
      return formatId('sweep', id);
    },

    async close(error) {
      try {
        if (stored) await endSweep(service, stored.id, error);
      } finally {
        await service.close();
      }
    },
  };
}
