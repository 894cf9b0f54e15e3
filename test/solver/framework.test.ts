import { createGraph } from '../../src/graph/createGraph.js';
import { Random } from '../../src/graph/random.js';
import { createInstance } from '../../src/problems/createInstance.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { runStrategy } from '../../src/solver/auto/runStrategy.js';
import { Board } from '../../src/solver/board.js';
import { solve } from '../../src/solver/solve.js';
import { bruteForceStrategy } from '../support/bruteForceStrategy.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { disjointUnion, randomGraph, referenceTable, shuffled } from '../support/graphs.js';

const path = (length) =>
  createGraph(
    length,
    Array.from({ length: length - 1 }, (_, v) => [v, v + 1]),
  );
const allVertices = ({ graph }) => [...Array(graph.vertexCount).keys()];
const idleStrategy = (search) => ({
  start: (instance, board) => board.offer(allVertices(instance)),
  engines: [{ name: 'idle', share: () => 1, search }],
});

test.each(problemNames)('the optima of %s add up over components', (problem) => {
  const random = new Random(11);
  for (let round = 0; round < 15; round++) {
    const instance = createInstance(problem, randomGraph(random, random.below(12), 0.15), 2);
    const board = new Board(problems[problem].direction, instance.graph.vertexCount);
    Array.from(runStrategy(bruteForceStrategy(problem), instance, board));
    const optimum = exhaustiveOptimum(problem, instance);
    expect([board.bestSize, board.bound]).toEqual([optimum, optimum]);
  }
});

test.each(problemNames)('AUTO proves %s on a shuffled union of hundreds of reference graphs', (problem) => {
  const rows = [...referenceTable('rare-graphs'), ...referenceTable('small-graphs').slice(0, 400)];
  const union = disjointUnion(rows.map((row) => row.graph));
  const capacitated = problems[problem].usesCapacities;
  const graph = capacitated ? union : shuffled(new Random(12), union);
  const result = solve(graph, { problem, capacities: rows.flatMap((row) => row.capacities) });
  const optimum = rows.reduce((sum, row) => sum + row[problems[problem].symbol], 0);
  expect(result).toMatchObject({ lowerBound: optimum, upperBound: optimum, optimal: true });
});

test('hard components all get turns, but only one has a live engine at a time', () => {
  const turns = new Map();
  let live = 0;
  let mostLive = 0;
  const strategy = idleStrategy(function* (_, board) {
    turns.set(board, (turns.get(board) ?? 0) + 1);
    mostLive = Math.max(mostLive, ++live);
    try {
      for (;;) yield;
    } finally {
      live--;
    }
  });
  const graph = disjointUnion([path(3), path(4), path(5)]);
  const search = runStrategy(strategy, { graph }, new Board('minimize', graph.vertexCount));
  while (turns.size < 3 || Math.min(...turns.values()) < 2) search.next();
  search.return();
  expect({ live, mostLive }).toEqual({ live: 0, mostLive: 1 });
});

test("each component keeps the better of its own start and its part of the whole graph's solution", () => {
  const graph = disjointUnion([path(3), path(4)]);
  const board = new Board('minimize', 7);
  board.offer([1, 3, 4, 5, 6]);
  const start = (instance, part) => part.offer(part.vertexCount === 4 ? [1, 2] : allVertices(instance));
  Array.from(runStrategy({ start, engines: [] }, { graph }, board));
  expect([...board.best].sort()).toEqual([1, 4, 5]);
});

test('a search that is dropped hands over its last solution, through components and the kernel', () => {
  const graph = disjointUnion([path(40), path(40)]);
  let removed = 0;
  const strategy = {
    ...idleStrategy(function* (instance, board) {
      for (;;) yield board.offer(allVertices(instance).slice(++removed));
    }),
    reduce: (kernel) => ({ kernel, offset: 0, lift: (members) => members }),
  };
  const board = new Board('minimize', 80);
  const search = runStrategy(strategy, { graph }, board);
  search.next();
  search.next();
  search.return();
  expect(removed).toBeGreaterThan(0);
  expect(board.bestSize).toBeLessThanOrEqual(80 - removed);
});

test.each(problemNames)('a run of %s that is stopped at its first pause has a solution', (problem) => {
  const { members, lowerBound, upperBound } = solve(path(20_000), {
    problem,
    capacities: 2,
    shouldStop: () => true,
  });
  expect(members.length).toBe(problems[problem].direction === 'minimize' ? upperBound : lowerBound);
  const optimum = problems[problem].direction === 'minimize' ? 6667 : 10_000;
  expect(lowerBound <= optimum && optimum <= upperBound).toBe(true);
});

test('a large graph has its first solution reported before any reduction', () => {
  const reports = [];
  solve(path(20_000), { problem: 'INDEPENDENCE', onProgress: (report) => reports.push(report) });
  expect(reports[0]).toMatchObject({ lowerBound: 10_000, upperBound: 20_000, nodes: 0 });
});

describe('solve', () => {
  const graph = randomGraph(new Random(13), 150, 0.1);
  const problem = 'UPPER_IRREDUNDANCE';

  test('reports solutions and bounds that only tighten', () => {
    const reports = [];
    const result = solve(graph, {
      problem,
      onProgress: (report) => reports.push(report),
      shouldStop: () => reports.length === 3,
    });
    const all = [...reports, result];
    expect(all.map((report) => report.members.length)).toEqual(
      all.map((report) => report.lowerBound).sort((a, b) => a - b),
    );
    expect(all.map((report) => report.upperBound)).toEqual(
      all.map((report) => report.upperBound).sort((a, b) => b - a),
    );
    expect(result).toMatchObject({ completed: false, optimal: false });
  });

  test('passes over a starting set that is no solution, and ends when one meets the known bound', () => {
    const { members } = solve(graph, { problem, timeLimitSeconds: 0 });
    const startingSets = [allVertices({ graph }), members];
    const result = solve(graph, { problem, startingSets, knownBound: members.length });
    expect(result).toMatchObject({ members, optimal: true, completed: true, nodes: 0 });
  });

  test.each([
    [{ timeLimitSeconds: NaN }, 'timeLimitSeconds must be 0 or more, but is NaN.'],
    [{ knownBound: 2.5 }, 'knownBound must be a whole number, but is 2.5.'],
    [{ knownBound: 1 }, 'contradicts the bound 1.'],
    [{ subsetFraction: 0.1 }, 'subsetFraction is for APPROXIMATION_SCHEME, not for AUTO.'],
  ])('refuses %o', (options, message) => {
    expect(() => solve(graph, { problem, ...options })).toThrow(message);
  });
});
