import { cancelRun } from '../../runs/cancelRun.js';
import type { Service } from '../../runs/service.js';
import type { RunRecord } from '../../store/runs.js';
import { showStatus } from '../terminal.js';
import { describeBounds, describeEffort } from './wording.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** npm passes a Ctrl-C on as a second one, which must not end the process before it has printed. */
const ECHO_MS = 2000;

/** Shows the bounds on a terminal until the run ends, and cancels it at Ctrl-C. Returns its last state. */
export async function followRun(service: Service, run: RunRecord): Promise<RunRecord> {
  const states = service.runs.follow(run);
  let interrupted = false;
  function interrupt(): void {
    if (interrupted) return;
    interrupted = true;
    // If the store fails, the newest state still stands as the answer. If it hangs, another Ctrl-C gets out.
    cancelRun(service, run).catch(() => states.end());
    setTimeout(stopListening, ECHO_MS).unref();
  }
  function stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  // A terminal that has been closed refuses writes.
  process.stderr.on('error', () => {});
  for await (const state of states) showStatus(describeProgress(state));
  showStatus('');
  if (!interrupted) stopListening();
  return states.latest;
}

function describeProgress(run: RunRecord): string {
  if (run.lowerBound === null) return 'Starting…';
  const done = run.fractionDone === null ? '' : `, ${Math.floor(100 * run.fractionDone)}% done`;
  return `${describeBounds(run)}   ${describeEffort(run)}${done}   Ctrl-C stops`;
}
