import { Random } from '../../dist/graph/random.js';
import { createGraph, solve } from '../../dist/index.js';
import { algorithms } from '../../dist/solver/algorithms.js';
import { markdownTable } from './markdownTable.js';
import { drawInstance, gnp, regular, stars } from './randomGraphs.js';
import { geometricMean, slope } from './statistics.js';

const SMALLEST_SIZE = 12;
const LARGEST_SIZE = 66;
/** A multiple of 6 keeps n/3 and n/6 whole. */
const SIZE_STEP = 6;
const GRAPHS_PER_SIZE = 3;
/** The sizes rise until a search is this large. */
const ENOUGH_NODES = 100_000;

const families = {
  '3-regular': [regular, 3],
  '6-regular': [regular, 6],
  'G(n, 0.3)': [gnp, 0.3],
  'disjoint edges': [stars, 2],
};
const randomFamilies = ['3-regular', '6-regular', 'G(n, 0.3)'];

/** The subset algorithms visit the same subsets on every graph, so one family is enough. */
const subjects = [
  { algorithm: 'SUBSET_MATCHING', provedBase: '1.89', on: ['3-regular'] },
  { algorithm: 'APPROXIMATION_SCHEME', provedBase: '1.57', on: ['3-regular'] },
  { algorithm: 'BRANCH_AND_REDUCE', provedBase: '1.9657', on: randomFamilies },
  { algorithm: 'BRANCH_AND_REDUCE_MEMOIZED', provedBase: '1.85', on: randomFamilies },
  { algorithm: 'ITERATIVE_DFS', provedBase: '1.999956', on: [...randomFamilies, 'disjoint edges'] },
];

export function measureGrowth({ seed }) {
  const rows = subjects.flatMap(({ algorithm, provedBase, on }) =>
    on.map((family) => {
      const counts = countNodes(algorithm, families[family], new Random(seed));
      const [largest, nodes] = counts.at(-1);
      const base = Math.exp(slope(counts.map(([size, count]) => [size, Math.log(count)])));
      const sizes = `${SMALLEST_SIZE} to ${largest}`;
      return [algorithm, family, sizes, Math.round(nodes).toLocaleString('en'), base.toFixed(2), provedBase];
    }),
  );
  const header = ['Algorithm', 'Graphs', 'n', 'Nodes at the largest n', 'Measured base', 'Proved base'];
  console.log(markdownTable([header, ...rows]));
}

function countNodes(algorithm, [family, parameter], random) {
  const { problem } = algorithms[algorithm];
  const counts = [];
  for (
    let size = SMALLEST_SIZE;
    size <= LARGEST_SIZE && !(counts.at(-1)?.[1] >= ENOUGH_NODES);
    size += SIZE_STEP
  ) {
    const nodes = Array.from({ length: GRAPHS_PER_SIZE }, () => {
      const { edges } = drawInstance(random, problem, [family, size, parameter]);
      return solve(createGraph(size, edges), { problem, algorithm, capacities: 2 }).nodes;
    });
    counts.push([size, geometricMean(nodes)]);
  }
  return counts;
}
