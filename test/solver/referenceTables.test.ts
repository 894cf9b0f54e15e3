import { Random } from '../../src/graph/random.js';
import { checkSolution } from '../../src/problems/checkSolution.js';
import { createInstance } from '../../src/problems/createInstance.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { runStrategy } from '../../src/solver/auto/runStrategy.js';
import { strategies } from '../../src/solver/auto/strategies.js';
import { solveTiny, TINY_VERTEX_LIMIT } from '../../src/solver/auto/tiny/solveTiny.js';
import { Board } from '../../src/solver/board.js';
import { solve } from '../../src/solver/solve.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomGraph, referenceTable } from '../support/graphs.js';

const rows = ['small-graphs', 'rare-graphs', 'medium-graphs'].flatMap(referenceTable);

describe.each(problemNames)('%s', (problem) => {
  const { symbol, direction } = problems[problem];

  test('AUTO proves every value of the reference tables', () => {
    const wrong = rows.filter((row) => {
      const { optimal, members } = solve(row.graph, { problem, capacities: row.capacities });
      return !optimal || members.length !== row[symbol];
    });
    expect(wrong.map((row) => row.graph6)).toEqual([]);
  });

  test('so does its strategy, without the fast path for tiny graphs', () => {
    const wrong = rows.filter((row) => {
      const instance = createInstance(problem, row.graph, row.capacities);
      const board = new Board(direction, row.graph.vertexCount);
      Array.from(runStrategy(strategies[problem], instance, board));
      return (
        !board.closed || board.bestSize !== row[symbol] || !checkSolution(problem, instance, board.best).valid
      );
    });
    expect(wrong.map((row) => row.graph6)).toEqual([]);
  });
});

test('one call solves all seven problems of a tiny graph, from the empty one to the limit', () => {
  const random = new Random(14);
  for (let round = 0; round < 100; round++) {
    const graph = randomGraph(random, round % (TINY_VERTEX_LIMIT + 1), 0.7 * random.fraction());
    const instance = { graph, capacities: new Int32Array(graph.vertexCount).map(() => random.below(4)) };
    const optima = solveTiny(instance, problemNames);
    expect(optima.map((members) => members.length)).toEqual(
      problemNames.map((problem) => exhaustiveOptimum(problem, instance)),
    );
    expect(
      problemNames.filter((problem, index) => !checkSolution(problem, instance, optima[index]).valid),
    ).toEqual([]);
  }
});
