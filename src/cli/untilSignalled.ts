import { exitCodes } from './exitCodes.js';
import { tell } from './terminal.js';

/** Longer than a wait for a locked store, and shorter than the 10 s after which Docker kills. */
const PATIENCE_SECONDS = 8;

/**
 * Resolves at the first Ctrl-C or SIGTERM. Later ones are ignored: npm passes on a second of its own.
 * A stop that hangs, as on a store that does not answer, is cut short. Like a crash, that loses nothing.
 */
export async function untilSignalled(): Promise<void> {
  await new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
  });
  setTimeout(() => {
    tell(`Gave up an orderly stop after ${PATIENCE_SECONDS} s. What was acknowledged is stored.`);
    process.exit(exitCodes.failure);
  }, PATIENCE_SECONDS * 1000).unref();
}
