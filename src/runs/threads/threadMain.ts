// What every worker thread runs: one task at a time, by name.
import { setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '../../graph/userError.js';
import { type TaskName, tasks } from '../tasks/tasks.js';
import type { TaskControl, TaskMessage, ThreadMessage, ThreadSetup } from './protocol.js';

/** Enough to let requests go first, yet not to be starved by other programs. */
const NICENESS = 5;

const { stopFlag, lowPriority } = workerData as ThreadSetup;

function send(message: ThreadMessage): void {
  parentPort!.postMessage(message);
}

const control: TaskControl = {
  shouldStop: () => Atomics.load(stopFlag, 0) === 1,
  report: (progress) => send({ kind: 'progress', progress }),
};

async function perform({ name, input }: TaskMessage): Promise<void> {
  try {
    send({ kind: 'done', output: await tasks[name as TaskName](input as never, control) });
  } catch (error) {
    if (!(error instanceof UserError)) return send({ kind: 'threw', error });
    send({ kind: 'refused', code: error.code, message: error.message, details: error.details });
  }
}

// Busy solvers must not delay requests. Only on Linux is a priority the thread's own, not the process's.
if (lowPriority && process.platform === 'linux') {
  try {
    setPriority(NICENESS);
  } catch {
    // The process already runs at a lower priority than that.
  }
}

parentPort!.on('message', (task: TaskMessage) => void perform(task));
send({ kind: 'ready' });
