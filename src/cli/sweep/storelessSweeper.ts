import { runWhenFree } from '../../runs/sweeps/runWhenFree.js';
import { ThreadPool } from '../../runs/threads/threadPool.js';
import type { Solved, Sweeper } from './sweeper.js';

export function storelessSweeper(workers: number, heapMegabytes: number): Sweeper<Solved> {
  const solvers = new ThreadPool(workers, { lowPriority: false, heapMegabytes });
  return {
    async solve(lines, questions, signal) {
      const seconds = lines.length * questions.problems.length * questions.timeLimitSeconds;
      const turn = { priority: 'sweepBatch', signal } as const;
      const found = await runWhenFree(solvers, turn, 'evaluateLines', { lines, questions }, seconds);
      signal.throwIfAborted();
      return found!.map((values) => ({ values }));
    },
    close: () => solvers.close(),
  };
}
