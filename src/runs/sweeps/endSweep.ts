import { abandonSweep } from '../../store/sweeps/sweepTransitions.js';
import type { Service } from '../service.js';
import { sweepTopic } from './watchedSweeps.js';

/** Cancels a sweep, or fails it with `error`. Work under way stops when it finds its batch gone. */
export async function endSweep({ db, channel }: Service, id: number, error?: string): Promise<void> {
  await abandonSweep(db, id, error);
  channel.publish(sweepTopic(id));
}
