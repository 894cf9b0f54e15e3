import { Random } from '../../../src/graph/random.js';
import { strategies } from '../../../src/solver/auto/strategies.js';
import { Board } from '../../../src/solver/board.js';
import { solve } from '../../../src/solver/solve.js';
import { randomGraph } from '../../support/graphs.js';
import { family, range } from '../../support/symmetricGraphs.js';
import { diskGraph, isSolution, ringGraph, runAlone, samples } from './samples.js';

const engineOf = (problem, name) => strategies[problem].engines.find((engine) => engine.name === name);

function provedAlone(problem, name, graph) {
  const board = runAlone(engineOf(problem, name), graph);
  expect(board.closed).toBe(true);
  expect(isSolution(problem, graph, board.best)).toBe(true);
  return board.bestSize;
}

describe.each([
  ['INDEPENDENCE', ['cover search', 'folding search', 'dynamic programme']],
  ['UPPER_DOMINATION', ['member search', 'pair search', 'sweep', 'dynamic programme']],
  ['UPPER_IRREDUNDANCE', ['member search', 'pair search', 'sweep', 'dynamic programme']],
])('%s', (problem, provers) => {
  test.each(provers)('the %s alone finds what exhaustive search does', (name) => {
    const tablesFit = ({ graph }) =>
      graph.vertexCount <= 12 || graph.adjacency.length <= 3 * graph.vertexCount;
    for (const { graph, optimum } of samples(problem).filter(
      (row) => name !== 'dynamic programme' || tablesFit(row),
    )) {
      expect(provedAlone(problem, name, graph)).toBe(optimum);
    }
  });

  test('annealing alone offers only solutions, and nearly always reaches the optimum', () => {
    const missed = samples(problem).filter(({ graph, optimum }) => {
      const board = new Board('maximize', graph.vertexCount);
      board.prove(optimum);
      board.onChange = () => expect(isSolution(problem, graph, board.best)).toBe(true);
      return !runAlone(engineOf(problem, 'annealing'), graph, { board, steps: 20 }).closed;
    });
    expect(missed.length).toBeLessThan(samples(problem).length / 10);
  });
});

test.each(['INDEPENDENCE', 'UPPER_IRREDUNDANCE'])(
  'the bound search brings the bound on %s to within 1',
  (problem) => {
    for (const { graph, optimum } of samples(problem)) {
      const { bound } = runAlone(engineOf(problem, 'bound search'), graph);
      expect([optimum, optimum + 1]).toContain(bound);
    }
  },
);

test('solving IR bounds Gamma, and leaves it open where the two differ', () => {
  const irredundance = samples('UPPER_IRREDUNDANCE');
  samples('UPPER_DOMINATION').forEach(({ graph }, index) => {
    const board = new Board('maximize', graph.vertexCount);
    strategies.UPPER_DOMINATION.start({ graph }, board);
    runAlone(engineOf('UPPER_DOMINATION', 'through irredundance'), graph, { board });
    expect(board.bound).toBe(irredundance[index].optimum);
    expect(isSolution('UPPER_DOMINATION', graph, board.best)).toBe(true);
  });
});

describe('above the reach of exhaustive search', () => {
  const random = new Random(5);
  const draw = (count, make) => range(count).map(make);
  const both = ['UPPER_DOMINATION', 'UPPER_IRREDUNDANCE'];

  test.each([
    ...both.flatMap((problem) => [
      [problem, ['member search', 'pair search'], draw(2, () => randomGraph(random, 34, 0.3))],
      [problem, ['member search', 'pair search'], draw(4, () => ringGraph(random, 5, 7, 0.15))],
      [problem, ['pair search', 'sweep', 'member search'], draw(3, () => randomGraph(random, 28, 0.12))],
      [problem, ['sweep', 'dynamic programme'], draw(3, () => diskGraph(random, 70, 5))],
    ]),
    [
      'INDEPENDENCE',
      ['cover search', 'folding search'],
      draw(6, (_, i) => randomGraph(random, 90, 0.07 + i / 20)),
    ],
    [
      'INDEPENDENCE',
      ['cover search', 'folding search', 'dynamic programme'],
      draw(4, () => randomGraph(random, 70, 0.06)),
    ],
  ])('%s: %j agree', (problem, names, graphs) => {
    for (const graph of graphs) {
      expect(new Set(names.map((name) => provedAlone(problem, name, graph))).size).toBe(1);
    }
  });

  test.each([
    ['INDEPENDENCE', 'cover search', randomGraph(random, 60, 0.2)],
    ['INDEPENDENCE', 'folding search', randomGraph(random, 70, 0.15)],
    ['UPPER_IRREDUNDANCE', 'member search', randomGraph(random, 50, 0.5)],
    ['UPPER_IRREDUNDANCE', 'member search', ringGraph(random, 7, 7, 0.3)],
    ['UPPER_IRREDUNDANCE', 'pair search', randomGraph(random, 48, 0.08)],
  ])('%s: the tasks of the %s cover the search when two threads take half each', (problem, name, graph) => {
    const counts = [];
    const sizes = [0, 1].map((parity) => {
      const board = new Board('maximize', graph.vertexCount);
      if (parity === 1) strategies[problem].start({ graph }, board);
      board.tasks = function* (_, count) {
        counts.push(count);
        for (let task = parity; task < count; task += 2) yield task;
      };
      return runAlone(engineOf(problem, name), graph, { board }).bestSize;
    });
    expect(new Set(counts).size).toBe(1);
    expect(counts[0]).toBeGreaterThan(1);
    expect(Math.max(...sizes)).toBe(provedAlone(problem, name, graph));
  });

  test.each([
    ['queen(8)', 'UPPER_IRREDUNDANCE', 11],
    ['rook(7)', 'UPPER_IRREDUNDANCE', 10],
    ['king(8)', 'UPPER_IRREDUNDANCE', 17],
    ['king(8)', 'UPPER_DOMINATION', 16],
    ['queen(8)', 'INDEPENDENCE', 8],
  ])('AUTO proves the value of %s for %s', (spec, problem, value) => {
    expect(solve(family(spec), { problem })).toMatchObject({ optimal: true, lowerBound: value });
  });
});
