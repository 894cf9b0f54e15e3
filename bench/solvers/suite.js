import { createHash } from 'node:crypto';
import { Random } from '../../dist/graph/random.js';
import { problems } from '../../dist/problems/problems.js';
import { readJsonLines } from './jsonLines.js';
import { disk, drawInstance, gnp, hubs, nearTree, regular } from './randomGraphs.js';

/** A family, its vertex count and its parameter, then the range of the capacities. */
// prettier-ignore
const recipes = {
  UPPER_IRREDUNDANCE: [
    [gnp, 30, 0.2], [gnp, 40, 0.1], [gnp, 40, 0.2], [gnp, 40, 0.5], [gnp, 50, 0.1], [gnp, 50, 0.3],
    [gnp, 60, 0.5], [gnp, 80, 0.7], [regular, 40, 3], [regular, 60, 3], [regular, 50, 4], [disk, 60, 8],
    [disk, 120, 8], [hubs, 80, 2], [hubs, 60, 4], [nearTree, 500, 15], [gnp, 70, 0.2], [gnp, 100, 0.5],
    [regular, 100, 3], [disk, 300, 10],
  ],
  LOWER_IRREDUNDANCE: [
    [gnp, 30, 0.1], [gnp, 30, 0.2], [gnp, 40, 0.1], [gnp, 40, 0.2], [gnp, 40, 0.5], [gnp, 50, 0.3],
    [gnp, 60, 0.5], [gnp, 60, 0.2], [regular, 30, 3], [regular, 40, 3], [regular, 40, 4], [disk, 50, 8],
    [disk, 80, 8], [hubs, 50, 2], [hubs, 60, 4], [nearTree, 200, 8], [gnp, 100, 0.3], [gnp, 70, 0.1],
    [regular, 60, 3], [disk, 150, 8],
  ],
  CAPACITATED_DOMINATION: [
    [gnp, 40, 0.15, 1, 6], [gnp, 60, 0.1, 5], [gnp, 80, 0.08, 2], [gnp, 80, 0.08, 0, 8], [gnp, 100, 0.05, 5],
    [gnp, 100, 0.2, 1, 20], [regular, 80, 4, 3], [regular, 100, 3, 1, 3], [disk, 100, 10, 5],
    [disk, 250, 10, 2], [disk, 250, 10, 1, 10], [disk, 250, 12, 8], [hubs, 200, 2, 5], [hubs, 500, 3, 1, 8],
    [nearTree, 2000, 50, 0, 4], [gnp, 250, 0.04, 2], [gnp, 150, 0.05, 7], [disk, 500, 12, 5],
    [disk, 1000, 10, 1, 10], [gnp, 500, 0.02, 5],
  ],
};

export function generateSuite(seed) {
  const random = new Random(seed);
  return Object.entries(recipes).flatMap(([problem, list]) =>
    list.map((recipe) => drawInstance(random, problem, recipe)),
  );
}

/** The instances that the options ask for. Each has an `id` that tells it from those of other suites. */
export function selectInstances({ suite, seed, problems: wanted, names = '' }) {
  const rows = suite ? readJsonLines(suite) : generateSuite(seed);
  return (wanted?.flatMap((problem) => instancesOf(problem, rows)) ?? rows)
    .filter(({ name }) => new RegExp(names).test(name))
    .map((instance) => ({ ...instance, id: fingerprint(instance) }));
}

export function instancesOf(problem, rows) {
  const own = rows.filter((row) => row.problem === problem);
  if (own.length > 0 || problems[problem].usesCapacities) return own;
  const posed = rows.map(({ name, vertexCount, edges }) => ({ name, problem, vertexCount, edges }));
  return [...new Map(posed.map((instance) => [fingerprint(instance), instance])).values()];
}

function fingerprint({ problem, vertexCount, edges, capacities }) {
  const text = JSON.stringify([problem, vertexCount, edges, capacities]);
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
