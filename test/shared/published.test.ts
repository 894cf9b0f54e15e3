import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph.js';
import { familyGraph } from '../../src/graph/families/familyGraph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { solve } from '../../src/solver/solve.js';
import { readJsonLines, referenceTable } from '../support/graphs.js';

const shared = (path) => new URL(`../../../shared/${path}`, import.meta.url);
const problemOf = (symbol) => problemNames.find((problem) => problems[problem].symbol === symbol);
const published = readJsonLines(shared('reference/published.jsonl'));

/** Up to these sizes AUTO must give a proof, however long it takes. In the other series, it must prove all. */
const provedUpTo = {
  'queen gamma': 12,
  'queen ir': 11,
  'queen i': 13,
  'queen Gamma': 0,
  'queen IR': 9,
  'knight gamma': 13,
  'knight i': 13,
  'grid gamma': 12,
  'torus gamma': 11,
  'hypercube gamma': 7,
  'rook IR': 9,
};
/** Larger rows get this long. Proved or not, their bounds must hold the published value. */
const SHORT_RUN_SECONDS = 0.1;

function graphOf({ family, n, r, file }) {
  if (file)
    return readGraph({ content: readFileSync(shared(file)), fileName: file }, defaultInputLimits).graph;
  const spec = { petersen: 'petersen', kneser: `kneser(${n},${r})` }[family] ?? `${family}(${n})`;
  return familyGraph(spec, defaultInputLimits).graph;
}

const seriesOf = (row) => `${row.family} ${row.invariant}`;
const singleGraphs = published.filter((row) => row.family !== 'allGraphs');

test.each([...new Set(singleGraphs.map(seriesOf))])(
  'AUTO agrees with the published values of %s',
  (series) => {
    const wrong = [];
    for (const row of singleGraphs.filter((other) => seriesOf(other) === series)) {
      const mustProve = row.n <= (provedUpTo[series] ?? Infinity);
      const { lowerBound, upperBound, optimal } = solve(graphOf(row), {
        problem: problemOf(row.invariant),
        capacities: row.capacity,
        timeLimitSeconds: mustProve ? undefined : SHORT_RUN_SECONDS,
      });
      const agrees = lowerBound <= row.value && row.value <= upperBound && (optimal || !mustProve);
      if (!agrees) wrong.push({ ...row, lowerBound, upperBound });
    }
    expect(wrong).toEqual([]);
  },
);

test('AUTO gives the published distributions over all graphs with up to 7 vertices', () => {
  const graphs = referenceTable('small-graphs').map((row) => row.graph);
  const rows = published.filter((row) => row.family === 'allGraphs' && row.n <= 7);
  expect(rows).toHaveLength(42);
  for (const { n, invariant, value } of rows) {
    const counts = Array(n).fill(0);
    for (const graph of graphs.filter(({ vertexCount }) => vertexCount === n)) {
      counts[solve(graph, { problem: problemOf(invariant) }).members.length - 1]++;
    }
    expect({ n, invariant, counts }).toEqual({ n, invariant, counts: value });
  }
});
