import { checkSolution } from '../../dist/problems/checkSolution.js';
import { createInstance } from '../../dist/problems/createInstance.js';
import { problems } from '../../dist/problems/problems.js';
import { algorithms } from '../../dist/solver/algorithms.js';
import { Board } from '../../dist/solver/board.js';
import { answerWith } from './childProcess.js';

// It steps AUTO itself, since progress reports come too seldom to time with.
answerWith(({ problem, graph, capacities }) => {
  const bytesBefore = process.memoryUsage.rss();
  let peakBytes = bytesBefore;
  const started = performance.now();
  const instance = createInstance(problem, graph, capacities);
  const board = new Board(problems[problem].direction, graph.vertexCount);
  const trivialBound = board.bound;
  const search = algorithms.AUTO.search({ problem, instance }, board);

  function timeUntil(isReached) {
    for (let done = false; !done && !isReached();) {
      done = search.next().done;
      peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
    }
    if (!checkSolution(problem, instance, board.best).valid)
      throw new Error('The checker rejected a solution.');
    return performance.now() - started;
  }

  const solutionMs = timeUntil(() => board.best);
  const boundMs = timeUntil(() => board.bound !== trivialBound);
  return { solutionMs, boundMs, addedMegabytes: (peakBytes - bytesBefore) / 2 ** 20 };
});
