import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { decompose } from '../../../src/solver/auto/decomposition/decompose.js';
import { fromOrder } from '../../../src/solver/auto/decomposition/decomposition.js';
import { DominanceIndex, NEVER } from '../../../src/solver/auto/decomposition/dominanceIndex.js';
import { dynamicProgramme } from '../../../src/solver/auto/decomposition/dynamicProgramme.js';
import { CLASH } from '../../../src/solver/auto/decomposition/stateRules.js';
import { EXTRA_TRACE, KEY, TRACE } from '../../../src/solver/auto/decomposition/stateTable.js';
import { Traces } from '../../../src/solver/auto/decomposition/traces.js';
import { dominationRules } from '../../../src/solver/auto/domination/dominationRules.js';
import { Board } from '../../../src/solver/board.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { finish, gridGraph, sampleGraphs } from '../domination/samples.js';

const narrow = (graph) => finish(decompose(graph, { maxWidth: 30, growth: { rows: 2, pairs: 4 } }));
const run = (graph, decomposition, rules, maxBytes = undefined) =>
  finish(dynamicProgramme(graph, decomposition, rules, new Board('minimize', graph.vertexCount), maxBytes));

describe.each([
  ['DOMINATION', false],
  ['INDEPENDENT_DOMINATION', true],
])('%s', (problem, independent) => {
  test.each([3, 200])(
    'any order gives the optimum and its members, in keys with room for %i states',
    (stateCount) => {
      const random = new Random(stateCount);
      for (const graph of sampleGraphs(8, 45, 1, 13)) {
        const decomposition = finish(fromOrder(graph, [...random.permutation(graph.vertexCount)], 13));
        const { cost, members } = run(graph, decomposition, {
          ...dominationRules({ graph }, independent),
          stateCount,
        });
        expect([cost, members.length]).toEqual(Array(2).fill(exhaustiveOptimum(problem, { graph })));
        expect(checkSolution(problem, { graph }, members).valid).toBe(true);
      }
    },
  );

  test('penalties change no optimum', () => {
    for (const graph of sampleGraphs(9, 30, 20, 32)) {
      const rules = dominationRules({ graph }, independent);
      const decomposition = narrow(graph);
      expect(run(graph, decomposition, rules).cost).toBe(
        run(graph, decomposition, { ...rules, penalty: undefined }).cost,
      );
    }
  });
});

test('two tables never drop rows in reliance on each other', () => {
  // Vertices 0 and 1 are next to all the others. Either may pay 1 to meet each of those, which must be met once.
  const clients = [2, 3, 4, 5, 6];
  const graph = createGraph(
    7,
    clients.flatMap((v) => [
      [0, v],
      [1, v],
    ]),
  );
  const rules = {
    stateCount: 2,
    choose: (v, state) => [[v < 2 ? 1 : state, 0, false]],
    link: (v, state, _, other) => [[state, other, 0], ...(v < 2 ? [[state, 1, 1]] : [])],
    accepts: (_, state) => state === 1,
    merge: () => CLASH,
    penalty(v, state, _, progress) {
      const hasOtherServer = progress.isShared(v) || !progress.isEliminated(0) || !progress.isEliminated(1);
      return state === 0 && hasOtherServer ? 1 : Infinity;
    },
  };
  const decomposition = finish(fromOrder(graph, [0, 1, ...clients], 5));
  // The first table may rely on the second, which must then keep its rows.
  expect(run(graph, decomposition, rules)).toMatchObject({ status: 'solved', cost: 5 });
  expect(run(graph, decomposition, { ...rules, mendsLocally: true }).status).toBe('infeasible');
});

test('it gives up at its memory cap, and says so when there is no solution', () => {
  const graph = gridGraph(10, 10);
  const rules = dominationRules({ graph }, false);
  expect(run(graph, narrow(graph), rules, 20_000)).toEqual({ status: 'tooLarge' });
  expect(run(graph, narrow(graph), { ...rules, accepts: () => false })).toEqual({ status: 'infeasible' });
});

test('the dominance index keeps exactly the rows that a plain scan keeps', () => {
  const random = new Random(10);
  const [vertices, states] = [12, 3];
  const columns = vertices * states;
  const penalties = new Int32Array(columns ** 2).map((_, at) =>
    at % (columns + 1) === 0 ? 0 : [0, 1, 1, 2, NEVER, NEVER][random.below(6)],
  );
  const index = new DominanceIndex(vertices);
  index.reset(
    Array.from({ length: vertices + 1 }, (_, v) => v * states),
    penalties,
  );
  const kept = [];
  const faults = [];
  for (let row = 0; row < 3000; row++) {
    const cost = Math.floor(row / 450);
    const query = index.query.map((_, v) => v * states + random.below(states));
    const isDominated = kept.some((other) => {
      let total = other.cost;
      for (let v = 0; v < vertices && total <= cost; v++)
        total += penalties[other.query[v] * columns + query[v]];
      return total <= cost;
    });
    index.query.set(query);
    if (index.admit(cost) === isDominated) faults.push(row);
    if (!isDominated) kept.push({ cost, query });
  }
  expect(faults).toEqual([]);
  expect(kept.length).toBeGreaterThan(1024);
  expect(kept.length).toBeLessThan(2900);
});

test('collecting traces keeps the members of the live rows', () => {
  const traces = new Traces(KEY);
  const [dead, live] = [new Int32Array(KEY), new Int32Array(KEY)];
  for (let v = 0; v < 10; v++) {
    const rows = v % 2 ? live : dead;
    rows[EXTRA_TRACE] = ~v;
    traces.tie(rows);
  }
  const before = live[TRACE];
  traces.collect([live]);
  expect(live[TRACE]).toBeLessThan(before);
  expect(traces.members(live[TRACE]).sort()).toEqual([1, 3, 5, 7, 9]);
});
