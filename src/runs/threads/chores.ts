import { limitExceeded } from '../../graph/inputLimits.js';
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

  constructor(private readonly heapMegabytes: number) {
    this.pool = new ThreadPool(THREADS, { lowPriority: false, heapMegabytes });
  }

  async inThread<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    try {
      return await this.pool.use('request', (thread) => thread.run(name, input));
    } catch (error) {
      if (!(error instanceof ThreadLost && error.outOfMemory)) throw error;
      throw limitExceeded('maxThreadMegabytes', this.heapMegabytes, 'The memory that this graph needs');
    }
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
