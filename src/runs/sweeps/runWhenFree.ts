import type { TaskInput, TaskName, TaskOutput } from '../tasks/tasks.js';
import { ThreadLost } from '../threads/thread.js';
import type { Priority, ThreadPool } from '../threads/threadPool.js';

/** A thread that takes this much longer than its task should is taken to hang. */
const PATIENCE_SECONDS = 120;

/** How a sweep's task takes its turn among other work. */
export interface Turn {
  readonly priority: Priority;
  /** Aborts when the work is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A task threw, hung or lost its thread. The store is not at fault, so waiting would not help. */
export class TaskFailure extends Error {}

/** Runs a task on a solver thread. If it is told to stop, it returns what it has, or undefined. */
export function runWhenFree<Name extends TaskName>(
  solvers: ThreadPool,
  { priority, signal }: Turn,
  name: Name,
  input: TaskInput<Name>,
  expectedSeconds = 0,
): Promise<TaskOutput<Name> | undefined> {
  return solvers.use(priority, async (thread, recalled): Promise<TaskOutput<Name> | undefined> => {
    const interrupted = AbortSignal.any([signal, recalled]);
    if (interrupted.aborted) return undefined;
    const overdue = new AbortController();
    const patienceMs = Math.min(1000 * (2 * expectedSeconds + PATIENCE_SECONDS), 2 ** 31 - 1);
    const timer = setTimeout(() => overdue.abort(), patienceMs);
    try {
      return await thread.run(name, input, { signal: AbortSignal.any([signal, recalled, overdue.signal]) });
    } catch (error) {
      if (error instanceof ThreadLost && interrupted.aborted) return undefined;
      throw new TaskFailure(`The task ${name} failed.`, { cause: error });
    } finally {
      clearTimeout(timer);
    }
  });
}
