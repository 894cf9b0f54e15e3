import { problems } from '../../src/problems/problems.js';
import { definitions } from './exhaustive.js';

export const membersOf = (set) => [...Array(31).keys()].filter((v) => (set >> v) & 1);

/**
 * A strategy for testing the framework: it starts from a worst solution, and its one engine tries every set, in
 * `taskCount` tasks. A task that is wrongly skipped is therefore likely to show as a wrong optimum.
 */
export function bruteForceStrategy(problem, { taskCount = 16, onTask = (task) => void task } = {}) {
  const solutions = (instance, first, step) => {
    const isSolution = definitions(instance)[problem];
    const found = [];
    for (let set = first; set < 1 << instance.graph.vertexCount; set += step) {
      if (isSolution(set)) found.push(membersOf(set));
    }
    return found;
  };
  const sign = problems[problem].direction === 'minimize' ? -1 : 1;
  const engine = {
    name: 'brute force',
    divisible: true,
    share: () => 1,
    *search(instance, board) {
      for (const task of board.tasks('sets', taskCount)) {
        onTask(task);
        yield;
        for (const members of solutions(instance, task, taskCount)) board.offer(members);
        board.countNodes(1);
      }
      board.prove(board.bestSize);
    },
  };
  return {
    start: (instance, board) =>
      board.offer(solutions(instance, 0, 1).sort((a, b) => sign * (a.length - b.length))[0]),
    engines: [engine],
  };
}
