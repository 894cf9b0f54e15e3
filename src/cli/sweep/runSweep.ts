import { addAbortSignal } from 'node:stream';
import { findUserError, UserError } from '../../graph/userError.js';
import { type Problem, problemNames, problems } from '../../problems/problems.js';
import { describeFault } from '../../runs/describeFault.js';
import type { ServiceLimits } from '../../runs/serviceLimits.js';
import { checkQuestions } from '../../runs/sweeps/checkQuestions.js';
import { TaskFailure } from '../../runs/sweeps/runWhenFree.js';
import { ThreadLost } from '../../runs/threads/thread.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import { exitCodes } from '../exitCodes.js';
import { type ServiceFlags, serviceOptions } from '../settings.js';
import { untilSignalled } from '../untilSignalled.js';
import { openInput } from './openInput.js';
import type { Condition } from './parseCondition.js';
import { Printer } from './printer.js';
import { readBatches } from './readBatches.js';
import { reports } from './reports.js';
import { storelessSweeper } from './storelessSweeper.js';
import { streamSweep } from './streamSweep.js';
import type { Solved, Sweeper } from './sweeper.js';

export interface SweepFlags extends ServiceFlags {
  readonly problems?: Problem[];
  readonly where?: Condition[];
  readonly capacity?: number;
  readonly timeLimit: number;
  readonly format: keyof typeof reports;
  readonly name?: string;
  readonly store: boolean;
}

const BATCHES_AHEAD_PER_THREAD = 4;

/** Returns the exit code. */
export async function runSweep(
  file: string | undefined,
  flags: SweepFlags,
  limits: ServiceLimits,
): Promise<number> {
  const questions = readQuestions(flags);
  const { input, inputBytes } = openInput(file);
  const sweeper = await openSweeper(flags, limits, questions);
  const report = reports[flags.format](questions.problems);
  const printer = new Printer({
    problems: questions.problems,
    conditions: flags.where ?? [],
    report,
    inputBytes,
  });

  // An orderly stop has its exit code as its reason.
  const stopping = new AbortController();
  void untilSignalled().then(() => stopping.abort(exitCodes.interrupted));
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) =>
    stopping.abort(
      code === 'EPIPE'
        ? exitCodes.success
        : new UserError('UNAVAILABLE', `The output cannot be written: ${code}.`),
    ),
  );

  try {
    const batches = readBatches(addAbortSignal(stopping.signal, input), limits);
    const readAhead = BATCHES_AHEAD_PER_THREAD * flags.workers;
    await streamSweep({ batches, questions, sweeper, printer, readAhead, stopping });
    printer.complete(await sweeper.complete?.());
    await new Promise((resolve) => process.stdout.write('', resolve));
    stopping.signal.throwIfAborted();
  } catch (reason) {
    printer.abandon();
    if (typeof reason === 'number') return sweeper.close().then(() => reason);
    const error = explain(reason);
    // If the store is at fault it cannot record the failure either, and the first error says more.
    await sweeper.close(findUserError(error)?.message ?? describeFault(error)).catch(() => {});
    throw error;
  }
  await sweeper.close();
  return printer.unprovedCount > 0 ? exitCodes.unproved : exitCodes.success;
}

function readQuestions({
  problems: listed = [],
  where = [],
  capacity,
  timeLimit,
}: SweepFlags): SweepQuestions {
  const named = [...listed, ...where.flatMap((condition) => condition.problems)];
  const all = problemNames.filter((problem) => capacity !== undefined || !problems[problem].usesCapacities);
  return checkQuestions({
    problems: named.length > 0 ? named : all,
    capacity: capacity ?? null,
    timeLimitSeconds: timeLimit,
  });
}

async function openSweeper(
  flags: SweepFlags,
  limits: ServiceLimits,
  questions: SweepQuestions,
): Promise<Sweeper<Solved>> {
  if (!flags.store) return storelessSweeper(flags.workers, limits.maxThreadMegabytes);
  // Loaded here, so that --no-store starts without the store's code.
  const { storingSweeper } = await import('./storingSweeper.js');
  return storingSweeper({ ...serviceOptions(flags), limits }, flags.name ?? null, questions);
}

function explain(failure: unknown): unknown {
  const cause = failure instanceof TaskFailure ? failure.cause : failure;
  if (!(cause instanceof ThreadLost)) return cause;
  return new UserError('UNAVAILABLE', `${cause.message} A larger --max-thread-megabytes may help.`);
}
