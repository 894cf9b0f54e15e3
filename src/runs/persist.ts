import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

const RETRY_MS = 1000;

/** Tries until it works, since a store that is locked, full or away may recover. Gives up when `closing` aborts. */
export async function persist(
  log: Logger,
  closing: AbortSignal,
  attempt: () => Promise<unknown>,
): Promise<void> {
  do {
    try {
      await attempt();
      return;
    } catch (error) {
      log.error({ err: error }, 'Work could not be stored, and will be tried again');
      await sleep(RETRY_MS, undefined, { signal: closing }).catch(() => {});
    }
  } while (!closing.aborted);
}
