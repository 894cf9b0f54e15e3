import { Random } from '../../../src/graph/random.js';
import { createGraph, solve } from '../../../src/index.js';
import { problems } from '../../../src/problems/problems.js';
import { algorithms } from '../../../src/solver/algorithms.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph, referenceTable } from '../../support/graphs.js';

const exact = ['SUBSET_MATCHING', 'BRANCH_AND_REDUCE', 'BRANCH_AND_REDUCE_MEMOIZED', 'ITERATIVE_DFS'];
const rows = [...referenceTable('small-graphs'), ...referenceTable('rare-graphs')];
const run = (algorithm, { graph, capacities }, options = {}) =>
  solve(graph, { problem: algorithms[algorithm].problem, algorithm, capacities, ...options });
const star = (leaves) =>
  createGraph(
    leaves + 1,
    Array.from({ length: leaves }, (_, v) => [0, v + 1]),
  );
const cycle = (length) =>
  createGraph(
    length,
    Array.from({ length }, (_, v) => [v, (v + 1) % length]),
  );

describe.each(exact)('%s', (algorithm) => {
  const { problem } = algorithms[algorithm];

  test('proves the values of the reference tables', () => {
    const wrong = rows.filter((row) => {
      const { members, optimal, completed } = run(algorithm, row);
      return !optimal || !completed || members.length !== row[problems[problem].symbol];
    });
    expect(wrong.map((row) => row.graph6)).toEqual([]);
  });

  test('agrees with exhaustive search on seeded graphs, from the empty one up', () => {
    const random = new Random(2);
    for (let round = 0; round < 70; round++) {
      const graph = randomGraph(random, round % 14, 0.6 * random.fraction());
      const instance = { graph, capacities: new Int32Array(graph.vertexCount).map(() => random.below(5)) };
      const optimum = exhaustiveOptimum(problem, instance);
      expect(run(algorithm, instance)).toMatchObject({ lowerBound: optimum, upperBound: optimum });
    }
  });
});

describe.each([...exact, 'APPROXIMATION_SCHEME'])('%s', (algorithm) => {
  test('has a checked solution when it is stopped early on a large graph', () => {
    let polls = 0;
    const result = run(algorithm, { graph: cycle(30_000), capacities: 2 }, { shouldStop: () => ++polls > 5 });
    expect(result).toMatchObject({ completed: false, optimal: false, approximationRatio: undefined });
    expect(result.members.length).toBeLessThanOrEqual(15_000);
    expect(result.lowerBound).toBeLessThan(result.upperBound);
  });

  test('refuses another problem', () => {
    expect(() => solve(star(2), { problem: 'DOMINATION', algorithm })).toThrow(
      `${algorithm} does not solve DOMINATION. Use AUTO.`,
    );
  });
});

test('branch and reduce goes deeper than the call stack could', () => {
  const result = run('BRANCH_AND_REDUCE', { graph: createGraph(12_000, []) });
  expect(result).toMatchObject({ nodes: 12_001, completed: true });
});

test('no algorithm is limited to 64 vertices', () => {
  expect(run('ITERATIVE_DFS', { graph: star(99) }).members).toEqual(Int32Array.of(0));
  expect(run('BRANCH_AND_REDUCE', { graph: star(69) })).toMatchObject({ lowerBound: 69, optimal: true });
  const options = { subsetFraction: 0.01 };
  expect(run('APPROXIMATION_SCHEME', { graph: star(99), capacities: 99 }, options).upperBound).toBe(1);
});

test('subset matching visits each subset of at most a third of the vertices once', () => {
  const result = run('SUBSET_MATCHING', { graph: cycle(10), capacities: 2 });
  expect(result).toMatchObject({ nodes: 1 + 10 + 45 + 120, fractionDone: 1 });
});

test('the path of Figure 2 has ir = IR = 2', () => {
  const graph = createGraph(4, [
    [0, 1],
    [1, 2],
    [2, 3],
  ]);
  for (const algorithm of ['BRANCH_AND_REDUCE', 'ITERATIVE_DFS']) {
    expect(['0,2', '0,3', '1,2', '1,3']).toContain(run(algorithm, { graph }).members.join());
  }
});

describe('the approximation scheme', () => {
  test.each([
    [0.05, 5.05],
    [1 / 6, 5 / 3],
    [0.25, 1.25],
    [0.3, 1.1],
  ])('keeps its ratio, and proves the bound that follows, for c = %f', (subsetFraction, ratio) => {
    const wrong = rows.filter((row) => {
      const { members, lowerBound, approximationRatio } = run('APPROXIMATION_SCHEME', row, {
        subsetFraction,
      });
      const rightRatio = Math.abs(approximationRatio - ratio) < 1e-12;
      return !rightRatio || lowerBound > row.cds || members.length > ratio * lowerBound + 1e-9;
    });
    expect(wrong.map((row) => row.graph6)).toEqual([]);
  });

  test('rounds cn up, but not past a whole number', () => {
    expect(run('APPROXIMATION_SCHEME', { graph: star(4), capacities: 4 }).upperBound).toBe(1);
    const { nodes } = run(
      'APPROXIMATION_SCHEME',
      { graph: cycle(25), capacities: 2 },
      { subsetFraction: 0.2 - 0.12 },
    );
    expect(nodes).toBe(1 + 25 + 300);
  });

  test('does not call a solution optimal that is not', () => {
    const edges = Array.from({ length: 16 }, (_, v) => [v - (v % 4), v]);
    const fourStars = { graph: createGraph(16, edges), capacities: 3 };
    const result = run('APPROXIMATION_SCHEME', fourStars, { subsetFraction: 1 / 8 });
    expect(result).toMatchObject({ upperBound: 8, lowerBound: 4, optimal: false, completed: true });
  });
});
