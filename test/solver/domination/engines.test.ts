import { createGraph } from '../../../src/graph/createGraph.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { problems } from '../../../src/problems/problems.js';
import { runStrategy } from '../../../src/solver/auto/runStrategy.js';
import { strategies } from '../../../src/solver/auto/strategies.js';
import { Board } from '../../../src/solver/board.js';
import { solve } from '../../../src/solver/solve.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { referenceTable } from '../../support/graphs.js';
import { finish, gridGraph, sampleGraphs } from './samples.js';

const tables = ['rare-graphs', 'medium-graphs'].flatMap(referenceTable);

describe.each(['DOMINATION', 'INDEPENDENT_DOMINATION'])('%s', (problem) => {
  const strategy = strategies[problem];
  const known = [
    ...tables.map((row) => ({ graph: row.graph, optimum: row[problems[problem].symbol] })),
    ...sampleGraphs(1, 90, 1, 13).map((graph) => ({ graph, optimum: exhaustiveOptimum(problem, { graph }) })),
  ];

  function alone(name, graph, reduces, board = new Board('minimize', graph.vertexCount)) {
    const engine = { ...strategy.engines.find((each) => each.name === name), share: () => 1 };
    const reduce = reduces ? strategy.reduce : undefined;
    return { board, search: runStrategy({ ...strategy, reduce, engines: [engine] }, { graph }, board) };
  }
  function proved(name, graph, reduces) {
    const { board, search } = alone(name, graph, reduces);
    finish(search);
    return board.closed && checkSolution(problem, { graph }, board.best).valid ? board.bestSize : 'unproved';
  }

  const provers = [
    'bitset search',
    'price search',
    'tables',
    ...(problem === 'DOMINATION' ? ['cut search'] : []),
  ];
  describe.each(provers)('%s alone', (name) => {
    test.each([false, true])('proves the optimum (reductions: %s)', (reduces) => {
      expect(known.map(({ graph }) => proved(name, graph, reduces))).toEqual(
        known.map(({ optimum }) => optimum),
      );
    });
  });

  test('the local search alone reaches the optimum', () => {
    const missed = known.filter(({ graph, optimum }) => {
      const { board, search } = alone('local search', graph, false);
      for (let turn = 0; turn < 200 && board.bestSize > optimum; turn++) search.next();
      search.return();
      return board.bestSize !== optimum || !checkSolution(problem, { graph }, board.best).valid;
    });
    expect(missed).toEqual([]);
  });

  test('the bitset search agrees with the price search above the reach of exhaustive search', () => {
    for (const graph of sampleGraphs(2, 24, 25, 36)) {
      expect(proved('bitset search', graph, true)).toBe(proved('price search', graph, false));
    }
  });

  test('so do the tables, on graphs wide enough for dominance and the outlook to drop rows', () => {
    for (const graph of sampleGraphs(3, 15, 45, 62)) {
      const optimum = proved('price search', graph, false);
      expect([proved('tables', graph, false), proved('tables', graph, true)]).toEqual([optimum, optimum]);
    }
  });

  test('AUTO proves the 10 by 10 grid', () => {
    expect(solve(gridGraph(10, 10), { problem })).toMatchObject({ optimal: true, upperBound: 24 });
  });

  test('AUTO proves two joined hubs with thousands of leaves', () => {
    const leaves = Array.from({ length: 5000 }, (_, leaf) => [leaf + 2, leaf < 2000 ? 0 : 1]);
    const upperBound = problem === 'DOMINATION' ? 2 : 2001;
    expect(solve(createGraph(5002, [[0, 1], ...leaves]), { problem })).toMatchObject({
      optimal: true,
      upperBound,
    });
  });
});

test('the domination bound alone reaches the domination number of a kernel, and never passes the optimum', () => {
  const strategy = strategies.INDEPENDENT_DOMINATION;
  const engine = { ...strategy.engines.find(({ name }) => name === 'domination bound'), share: () => 1 };
  for (const graph of sampleGraphs(11, 30, 20, 40)) {
    const board = new Board('minimize', graph.vertexCount);
    finish(runStrategy({ ...strategy, engines: [engine] }, { graph }, board));
    expect(board.bound).toBeGreaterThanOrEqual(solve(graph, { problem: 'DOMINATION' }).upperBound);
    expect(board.bound).toBeLessThanOrEqual(solve(graph, { problem: 'INDEPENDENT_DOMINATION' }).upperBound);
  }
});
