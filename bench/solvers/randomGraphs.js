import {
  gnp as planGnp,
  randomRegular,
  randomTree,
  unitDisk,
} from '../../dist/graph/families/randomGraphs.js';

// Each family takes a seeded generator, a vertex count and a parameter, and gives a name and edges.

const range = (length) => Array.from({ length }, (_, index) => index);

function edgesOf(random, plan, ...parameters) {
  const edges = [];
  plan(...parameters, random.below(2 ** 32)).connect((u, v) => edges.push([u, v]));
  return edges;
}

export function gnp(random, vertexCount, density) {
  return { name: `gnp-${vertexCount}-${density}`, edges: edgesOf(random, planGnp, vertexCount, density) };
}

export function regular(random, vertexCount, degree) {
  return {
    name: `regular${degree}-${vertexCount}`,
    edges: edgesOf(random, randomRegular, vertexCount, degree),
  };
}

/** A unit-disk graph in which a point far from the border has that mean degree. */
export function disk(random, vertexCount, degree) {
  const radius = Math.sqrt(degree / Math.PI / vertexCount);
  return { name: `disk-${vertexCount}-deg${degree}`, edges: edgesOf(random, unitDisk, vertexCount, radius) };
}

/** Barabási and Albert's model: from a star, each new vertex joins `links` others, chosen by their degrees. */
export function hubs(random, vertexCount, links) {
  const edges = range(links).map((leaf) => [0, leaf + 1]);
  for (let v = links + 1; v < vertexCount; v++) {
    const chosen = new Set();
    while (chosen.size < links) chosen.add(edges[random.below(edges.length)][random.below(2)]);
    for (const u of chosen) edges.push([u, v]);
  }
  return { name: `hubs-${vertexCount}-${links}`, edges };
}

export function nearTree(random, vertexCount, extra) {
  const key = ([u, v]) => Math.min(u, v) * vertexCount + Math.max(u, v);
  const edges = new Map(edgesOf(random, randomTree, vertexCount).map((edge) => [key(edge), edge]));
  while (edges.size < vertexCount - 1 + extra) {
    const edge = [random.below(vertexCount), random.below(vertexCount)];
    if (edge[0] !== edge[1]) edges.set(key(edge), edge);
  }
  return { name: `neartree-${vertexCount}+${extra}`, edges: [...edges.values()] };
}

/** Disjoint stars of `size` vertices each. */
export function stars(_, vertexCount, size) {
  const edges = range(vertexCount).flatMap((v) => (v % size > 0 ? [[v - (v % size), v]] : []));
  return { name: `stars-${vertexCount}-${size}`, edges };
}

/** Draws an instance with its vertices in random order, and capacities from `low` to `high` if those are given. */
export function drawInstance(random, problem, [family, vertexCount, parameter, low, high = low]) {
  const { name, edges } = family(random, vertexCount, parameter);
  const order = random.permutation(vertexCount);
  const instance = { name, problem, vertexCount, edges: edges.map(([u, v]) => [order[u], order[v]]) };
  if (low === undefined) return instance;
  const capacities = range(vertexCount).map(() => low + random.below(high - low + 1));
  return { ...instance, name: `${name}-cap${low === high ? low : `${low}to${high}`}`, capacities };
}
