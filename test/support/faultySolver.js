// Preloaded into a server under test. It makes the solver break down on graphs of certain sizes.
import { isMainThread } from 'node:worker_threads';

const faults = {
  21() {
    throw new Error('A fault in /secret/path.js');
  },
  22() {
    for (;;);
  },
  23() {
    for (const hoard = []; ;) hoard.push(new Array(1e5).fill(0.5));
  },
  24: () => process.kill(process.pid, 'SIGKILL'),
  25: (board) => board.offer([0]),
};

if (!isMainThread) {
  const { algorithms } = await import('../../dist/solver/algorithms.js');
  const { search } = algorithms.AUTO;
  algorithms.AUTO.search = function* (request, board) {
    const fault = faults[request.instance.graph.vertexCount];
    if (!fault) return yield* search(request, board);
    board.offer([...Array(request.instance.graph.vertexCount).keys()]);
    for (const until = Date.now() + 40; Date.now() < until;) yield;
    fault(board);
  };
}
