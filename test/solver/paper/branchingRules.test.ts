import { Random } from '../../../src/graph/random.js';
import { Board } from '../../../src/solver/board.js';
import { BipartiteDouble } from '../../../src/solver/paper/bipartiteDouble.js';
import { branchingRules } from '../../../src/solver/paper/branchingRules.js';
import { searchIndependentEdges } from '../../../src/solver/paper/searchIndependentEdges.js';
import { SubgraphTable } from '../../../src/solver/paper/subgraphTable.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph, referenceTable } from '../../support/graphs.js';

const verticesOf = (h) => [...h.vertices.subarray(0, h.size)];

function valueOf(h, { chosen, dropped }) {
  const { size } = h;
  dropped.forEach((v) => h.drop(v));
  for (const [u, v] of chosen) {
    if (!verticesOf(h).includes(u) || !h.neighbors(u).includes(v)) throw new Error('The edge is gone.');
    h.choose([u, v]);
  }
  const value = chosen.length + mostIndependentEdges(h);
  h.restoreTo(size);
  return value;
}

/** With no rules: a vertex is dropped, or one of its edges is chosen. */
function mostIndependentEdges(h) {
  const v = verticesOf(h).find((u) => h.degree[u] > 0);
  if (v === undefined) return 0;
  const choices = h.neighbors(v).map((u) => valueOf(h, { chosen: [[u, v]], dropped: [] }));
  return Math.max(valueOf(h, { chosen: [], dropped: [v] }), ...choices);
}

test('each of the eight rules fires, keeps an optimum, and meets the recurrence for 1.40202', () => {
  const random = new Random(3);
  const fired = branchingRules.map(() => 0);
  for (let round = 0; round < 3000; round++) {
    const h = new BipartiteDouble(randomGraph(random, 9, 0.1 + 0.6 * random.fraction()));
    for (let drops = random.below(4); drops > 0; drops--) h.drop(random.below(18));
    const index = branchingRules.findIndex((rule) => verticesOf(h).some((v) => rule.appliesAt(h, v)));
    if (++fired[index] > 25) continue;
    const rule = branchingRules[index];
    const branches = rule.branches(
      h,
      verticesOf(h).find((v) => rule.appliesAt(h, v)),
    );
    expect(Math.max(...branches.map((branch) => valueOf(h, branch)))).toBe(mostIndependentEdges(h));

    const { size } = h;
    let cost = 0;
    for (const { chosen, dropped } of branches) {
      dropped.forEach((v) => h.drop(v));
      chosen.forEach((edge) => h.choose(edge));
      cost += 1.40202 ** (h.size - size);
      h.restoreTo(size);
    }
    expect(cost).toBeLessThanOrEqual(1);
  }
  expect(fired.map((count) => count >= 25)).toEqual(Array(8).fill(true));
});

function search(graph, table) {
  const board = new Board('maximize', graph.vertexCount);
  Array.from(searchIndependentEdges(graph, board, table));
  return board;
}

test('a table that takes every subgraph gives the same values', () => {
  const rows = referenceTable('rare-graphs');
  const values = rows.map(({ graph }) => search(graph, new SubgraphTable(Infinity)).bound);
  expect(values).toEqual(rows.map((row) => row.IR));
});

test('the table saves fewer nodes when it is full, and none when it has no room', () => {
  const graph = randomGraph(new Random(4), 14, 0.3);
  const boards = [1e9, 20_000, 0].map((bytes) => search(graph, new SubgraphTable(Infinity, bytes)));
  expect(boards[0].nodes).toBeLessThan(boards[1].nodes);
  expect(boards[1].nodes).toBeLessThan(boards[2].nodes);
  expect(boards[2].nodes).toBe(search(graph).nodes);
  const optimum = exhaustiveOptimum('UPPER_IRREDUNDANCE', { graph });
  expect(boards.map((board) => board.bound)).toEqual([optimum, optimum, optimum]);
});
