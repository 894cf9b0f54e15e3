// The processor time of the canonical form. Run `npm run build` first.
import { canonicalForm } from '../dist/graph/canonical/canonicalForm.js';
import { familyGraph } from '../dist/graph/families/familyGraph.js';
import { defaultInputLimits } from '../dist/graph/inputLimits.js';

/** Each family with its number of graphs. A graph's number stands in for the word seed. */
const cases = [
  ['gnp(9, 0.5, seed)', 100_000],
  ['gnp(50, 0.2, seed)', 10_000],
  ['regular(500, 3, seed)', 100],
  ['torus(22)', 100],
  ['rook(22)', 5],
  ['tree(1000000)', 1],
  ['gnp(1000000, 0.0000099)', 1],
  ['torus(1000)', 1],
  ['regular(1000000, 3)', 1],
];

console.log('| Graph | Milliseconds | Within the budget |\n| --- | --- | --- |');
for (const [spec, count] of cases) {
  const build = (_, seed) => familyGraph(spec.replace('seed', seed), defaultInputLimits).graph;
  const graphs = Array.from({ length: count }, build);
  const before = process.cpuUsage();
  const completed = graphs.filter((graph) => canonicalForm(graph).complete).length;
  const { user, system } = process.cpuUsage(before);
  const milliseconds = Number(((user + system) / 1000 / count).toPrecision(2));
  console.log(`| \`${spec}\` | ${milliseconds} | ${completed === count ? 'yes' : 'no'} |`);
}
