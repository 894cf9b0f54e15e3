import { findUserError, UserError } from '../../graph/userError.js';
import { openService, type Service } from '../../runs/service.js';
import type { ServiceLimits } from '../../runs/serviceLimits.js';
import { type RunRequest, submitRun } from '../../runs/submitRun.js';
import { exitCodes } from '../exitCodes.js';
import { saveFile } from '../files.js';
import { serviceOptions } from '../settings.js';
import { print, printable, tell } from '../terminal.js';
import { type Answer, loadAnswer } from './answer.js';
import { followRun } from './followRun.js';
import { jsonLines } from './jsonLines.js';
import { paceLines } from './paceLines.js';
import { readableLines } from './readableLines.js';
import type { SolveFlags } from './readRequest.js';

/** Returns the exit code. */
export async function solveAndPrint(
  request: RunRequest,
  flags: SolveFlags,
  limits: ServiceLimits,
): Promise<number> {
  const service = await openService({ ...serviceOptions(flags), limits, ownJobsOnly: true });
  try {
    service.startWork();
    const run = await followRun(service, (await submitRun(service, request)).run);
    const answer = await loadAnswer(service, run);
    for (const warning of answer.warnings) tell(`warning: ${warning}`);
    const linesOf = flags.json ? jsonLines : flags.pace ? paceLines : readableLines;
    await print(
      linesOf(answer)
        .map((line) => `${printable(line)}\n`)
        .join(''),
    );
    if (run.error !== null) throw new UserError('UNAVAILABLE', run.error);
    if (flags.svg !== undefined) await savePicture(service, answer, flags.svg);
    return answer.solution?.optimal ? exitCodes.success : exitCodes.unproved;
  } finally {
    await service.close();
  }
}

async function savePicture({ chores }: Service, { solution }: Answer, path: string): Promise<void> {
  if (!solution) return tell('No picture was saved, since there is no solution yet.');
  const svg = await chores
    .inThread('draw', { ...solution.set, optimal: solution.optimal })
    .catch((error: unknown) => {
      const known = findUserError(error);
      throw known ? new UserError('UNAVAILABLE', `No picture was saved. ${known.message}`) : error;
    });
  await saveFile(path, svg);
}
