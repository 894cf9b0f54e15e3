import type { Database } from '../../store/database.js';
import { isFinished } from '../../store/runs.js';
import { findSweeps, type SweepRecord } from '../../store/sweeps/sweeps.js';
import type { Watched } from '../watchlist.js';

/** Published after every change of a sweep. */
export function sweepTopic(id: number): string {
  return `sweep:${id}`;
}

export function watchedSweeps(db: Database): Watched<SweepRecord> {
  return {
    topic: sweepTopic,
    load: (ids) => findSweeps(db, ids),
    isFinal: isFinished,
    signature: (sweep) => `${sweep.status} ${sweep.isOpen} ${sweep.graphCount} ${sweep.finishedCount}`,
    whenDeleted: (sweep) => ({ ...sweep, status: 'CANCELLED', isOpen: false, finishedAt: new Date() }),
  };
}
