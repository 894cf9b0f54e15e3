import { limitExceeded } from '../../graph/inputLimits.js';
import type { ServiceLimits } from '../serviceLimits.js';
import { type TaskInput, type TaskName, type TaskOutput, tasks } from '../tasks/tasks.js';
import type { TaskControl } from './protocol.js';
import { ThreadLost } from './thread.js';
import { ThreadPool } from './threadPool.js';

/** Up to this size, work on a graph takes less time than handing it to a thread. */
export const SMALL_GRAPH_VERTICES = 64;

const THREADS = 3;

const uncontrolled: TaskControl = { shouldStop: () => false, report: () => {} };

/** The second lane of threads: reading, labelling, checking and drawing never wait behind a solver. */
export class Chores {
  private readonly pool: ThreadPool;

  constructor(private readonly limits: ServiceLimits) {
    this.pool = new ThreadPool(THREADS, { lowPriority: false, heapMegabytes: limits.maxThreadMegabytes });
  }

  inThread<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const { maxChoreSeconds, maxThreadMegabytes } = this.limits;
    return this.pool.use('request', async (thread): Promise<TaskOutput<Name>> => {
      const overdue = new AbortController();
      const timer = setTimeout(() => overdue.abort(), Math.min(maxChoreSeconds * 1000, 2 ** 31 - 1));
      try {
        return await thread.run(name, input, { signal: overdue.signal });
      } catch (error) {
        if (!(error instanceof ThreadLost)) throw error;
        if (error.outOfMemory)
          throw limitExceeded('maxThreadMegabytes', maxThreadMegabytes, 'The memory that this graph needs');
        if (overdue.signal.aborted)
          throw limitExceeded('maxChoreSeconds', maxChoreSeconds, 'The time that this graph needs');
        throw error;
      } finally {
        clearTimeout(timer);
      }
    });
  }

  /** Runs a task on a stored graph: here if the graph is small, and otherwise in a thread. */
  async onGraph<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name> & { graph: { vertexCount: number } },
  ): Promise<TaskOutput<Name>> {
    if (input.graph.vertexCount > SMALL_GRAPH_VERTICES) return this.inThread(name, input);
    return (await tasks[name](input as never, uncontrolled)) as TaskOutput<Name>;
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
