import { Random } from '../../dist/graph/random.js';
import { createGraph, solve } from '../../dist/index.js';
import { markdownTable } from './markdownTable.js';
import { disk, drawInstance, gnp, hubs, nearTree, regular, stars } from './randomGraphs.js';
import { mean } from './statistics.js';

const problem = 'CAPACITATED_DOMINATION';
/** Each c is 1 over a divisor of this, so that cn needs no rounding. */
const SIZE = 24;
const DIVISORS = [24, 12, 8, 6, 4];
const GRAPHS_PER_RECIPE = 4;

const randomRecipes = [
  [gnp, SIZE, 0.15, 1, 6],
  [gnp, SIZE, 0.3, 5],
  [regular, SIZE, 3, 3],
  [disk, SIZE, 6, 1, 8],
  [hubs, SIZE, 2, 5],
  [nearTree, SIZE, 2, 0, 4],
];
/** Equal stars are the graphs on which the proof of the ratio is tight. */
const starRecipes = [3, 4, 6, 8, 12].map((size) => [stars, SIZE, size, size]);

export function measureRatios({ seed }) {
  const random = new Random(seed);
  const draw = (recipe) => {
    const { edges, capacities } = drawInstance(random, problem, recipe);
    const graph = createGraph(SIZE, edges);
    return { graph, capacities, optimum: solve(graph, { problem, capacities }).upperBound };
  };
  const randomGraphs = randomRecipes.flatMap((recipe) =>
    Array.from({ length: GRAPHS_PER_RECIPE }, () => draw(recipe)),
  );
  const starGraphs = starRecipes.map(draw);

  const rows = DIVISORS.map((divisor) => {
    const options = { problem, algorithm: 'APPROXIMATION_SCHEME', subsetFraction: 1 / divisor };
    const ratio = ({ graph, capacities, optimum }) =>
      solve(graph, { ...options, capacities }).upperBound / optimum;
    const ours = randomGraphs.map(ratio);
    const trivial = randomGraphs.map(({ optimum }) => trivialSchemeSize(optimum, SIZE / divisor) / optimum);
    const guarantee = solve(createGraph(0, []), options).approximationRatio;
    const ratios = [
      mean(ours),
      Math.max(...ours),
      Math.max(...starGraphs.map(ratio)),
      guarantee,
      mean(trivial),
      Math.max(...trivial),
      divisor - 1,
    ];
    return [`1/${divisor}`, ...ratios.map((value) => value.toFixed(2))];
  });
  const header = [
    'c',
    'Mean',
    'Worst',
    'Worst on stars',
    'Guarantee',
    'Trivial: mean',
    'Trivial: worst',
    'Trivial: guarantee',
  ];
  console.log(markdownTable([header, ...rows]));
}

/**
 * The trivial scheme tries the sets with at most cn or at least n - cn members. A superset of a solution is
 * one too, so its answer follows from the optimum.
 */
function trivialSchemeSize(optimum, cn) {
  return optimum <= cn ? optimum : Math.max(optimum, SIZE - cn);
}
