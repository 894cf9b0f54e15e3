import { insertSweepGraphs } from '../../store/graphs.js';
import { type BatchRecord, insertBatches, removeBatch } from '../../store/sweeps/batches.js';
import type { Service } from '../service.js';
import { countFinished } from './countFinished.js';
import type { SolvedLine } from './solveBatch.js';
import { enqueueBatches, findNextBatch } from './sweepLanes.js';
import { isProved } from './values.js';
import { sweepTopic } from './watchedSweeps.js';

/** Undoes a transaction whose sweep has ended, or whose batch another worker has committed. */
class Superseded extends Error {}

/**
 * Trades a batch for its graphs, their counts, and a batch of the next round for each that needs more time.
 * Only one transaction can remove the batch, so no graph is lost or counted twice.
 */
export async function commitBatch(
  service: Service,
  { id, sweep, offset, round, text }: BatchRecord,
  solved: readonly SolvedLine[],
  isLastRound: boolean,
): Promise<void> {
  const isFinished = ({ values }: SolvedLine): boolean => isLastRound || isProved(values);
  const finished = solved.filter(isFinished).map(({ values }) => values);
  const hard = text
    .split('\n')
    .flatMap((line, index) =>
      isFinished(solved[index]) ? [] : { offset: offset + index, round: round + 1, text: line },
    );
  try {
    const { nextIds, hardIds } = await service.db.$transaction(async (transaction) => {
      // The long step comes first: from the counts on, other workers wait for the sweep's row.
      if (round === 0)
        await insertSweepGraphs(
          transaction,
          sweep.id,
          offset,
          solved.map(({ graph }) => graph),
        );
      if (!(await countFinished(transaction, sweep, finished)) || !(await removeBatch(transaction, id)))
        throw new Superseded();
      return {
        nextIds: round === 0 ? await findNextBatch(service, transaction, sweep.id) : [],
        hardIds: await insertBatches(transaction, sweep.id, hard),
      };
    });
    service.channel.publish(sweepTopic(sweep.id));
    await enqueueBatches(service, nextIds, hardIds);
  } catch (error) {
    if (!(error instanceof Superseded)) throw error;
  }
}
