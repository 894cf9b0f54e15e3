import { counted } from '../../formats/text/wording.js';
import { problems } from '../../problems/problems.js';
import type { RunRecord } from '../../store/runs.js';

/** Such as "IR = 9" or "9 ≤ IR ≤ 12". */
export function describeBounds({ problem, lowerBound, upperBound }: RunRecord): string {
  const { symbol } = problems[problem];
  if (lowerBound === null) return `${symbol} is unknown`;
  return lowerBound === upperBound
    ? `${symbol} = ${lowerBound}`
    : `${lowerBound} ≤ ${symbol} ≤ ${upperBound}`;
}

export function describeEffort({ elapsedMs, nodes }: RunRecord): string {
  return `${(elapsedMs / 1000).toFixed(elapsedMs < 1000 ? 2 : 1)} s, ${counted(nodes, 'node')}`;
}

/** Says whether the answer is proved, and if not, why not. */
export function describeOutcome(run: RunRecord): string {
  const { status, members, lowerBound, upperBound, cacheHit, approximationRatio } = run;
  const source = cacheHit ? 'from the cache' : describeEffort(run);
  if (members && lowerBound === upperBound) return `Proved optimal (${source}).`;
  if (approximationRatio !== null) {
    // Rounded up, so that the ratio shown is proved too.
    const ratio = Math.ceil(approximationRatio * 1000 - 1e-9) / 1000;
    return `Not proved optimal: at most ${ratio} times the optimum (${source}).`;
  }
  const cause =
    status === 'TIMED_OUT'
      ? 'the time limit came first'
      : `the search ${status === 'FAILED' ? 'failed' : 'was stopped'}`;
  return `${members ? 'Not proved optimal' : 'No solution yet'}: ${cause} (${source}).`;
}
