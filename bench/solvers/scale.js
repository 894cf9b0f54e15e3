import { createGraph } from '../../dist/graph/createGraph.js';
import { Random } from '../../dist/graph/random.js';
import { problems } from '../../dist/problems/problems.js';
import { startChild } from './childProcess.js';
import { markdownTable } from './markdownTable.js';
import { disk, drawInstance, hubs, nearTree } from './randomGraphs.js';

const SIZES = [1_000, 10_000, 100_000];
const LIMIT_SECONDS = 60;

/** The last has tens of thousands of components at the largest size. */
const recipesFor = (size) => [
  [nearTree, size, size / 4, 0, 4],
  [hubs, size, 2, 1, 8],
  [disk, size, 8, 1, 8],
  [disk, size, 2, 1, 3],
];

export async function measureScale({ seed, problems: wanted }) {
  const random = new Random(seed);
  const rows = wanted.map((problem) => [problems[problem].symbol]);
  for (const size of SIZES) {
    const instances = recipesFor(size).map((recipe) => drawInstance(random, undefined, recipe));
    for (const [index, problem] of wanted.entries()) {
      const outcomes = [];
      for (const instance of instances) outcomes.push(await measure(problem, instance));
      const worst = (key) => Math.round(Math.max(...outcomes.map((outcome) => outcome[key])));
      rows[index].push(`${worst('solutionMs')} ms, ${worst('boundMs')} ms, ${worst('addedMegabytes')} MB`);
    }
  }
  console.log('Time to a checked solution, time to a bound as well, and memory added by then:\n');
  console.log(
    markdownTable([['Problem', ...SIZES.map((size) => `${size.toLocaleString('en')} vertices`)], ...rows]),
  );
}

async function measure(problem, { name, vertexCount, edges, capacities }) {
  const child = await startChild('scaleProcess.js');
  const outcome = await child.ask(
    { problem, graph: createGraph(vertexCount, edges), capacities },
    LIMIT_SECONDS,
  );
  child.stop();
  if (!outcome) throw new Error(`${problem} has no solution and bound on ${name}.`);
  console.error(`${problems[problem].symbol} of ${name}: a bound after ${Math.round(outcome.boundMs)} ms`);
  return outcome;
}
