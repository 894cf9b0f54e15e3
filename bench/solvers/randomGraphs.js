// Each family takes a seeded generator, and gives a name, a vertex count and edges.

const range = (length) => Array.from({ length }, (_, index) => index);

/** Collects edges, and refuses loops and repeats. */
function createEdgeSet(vertexCount) {
  const keys = new Set();
  const edges = [];
  function add(u, v) {
    const key = Math.min(u, v) * vertexCount + Math.max(u, v);
    if (u === v || keys.has(key)) return false;
    keys.add(key);
    edges.push([u, v]);
    return true;
  }
  return { edges, add };
}

export function gnp(random, vertexCount, density) {
  const pairs = range(vertexCount).flatMap((v) => range(v).map((u) => [u, v]));
  return {
    name: `gnp-${vertexCount}-${density}`,
    vertexCount,
    edges: pairs.filter(() => random.fraction() < density),
  };
}

/** Pairs up half-edges at random, and starts again when what is left cannot be paired. */
export function regular(random, vertexCount, degree) {
  const { edges, add } = createEdgeSet(vertexCount);
  const ends = range(vertexCount * degree).map((index) => index % vertexCount);
  for (let failures = 0; ends.length > 0;) {
    const [first, second] = [random.below(ends.length), random.below(ends.length)];
    if (add(ends[first], ends[second])) {
      ends.splice(Math.max(first, second), 1);
      ends.splice(Math.min(first, second), 1);
    } else if (++failures > 100 * vertexCount) return regular(random, vertexCount, degree);
  }
  return { name: `regular${degree}-${vertexCount}`, vertexCount, edges };
}

/** Points in the unit square, joined when so near that a point far from the border has that mean degree. */
export function disk(random, vertexCount, degree) {
  const radius = Math.sqrt(degree / Math.PI / vertexCount);
  const points = range(vertexCount).map(() => ({ x: random.fraction(), y: random.fraction() }));
  points.sort((first, second) => first.x - second.x);
  const edges = [];
  points.forEach(({ x, y }, u) => {
    for (let v = u + 1; v < vertexCount && points[v].x - x <= radius; v++) {
      if ((points[v].x - x) ** 2 + (points[v].y - y) ** 2 <= radius ** 2) edges.push([u, v]);
    }
  });
  return { name: `disk-${vertexCount}-deg${degree}`, vertexCount, edges };
}

/** Barabási and Albert's model: from a star, each new vertex joins `links` others, chosen by their degrees. */
export function hubs(random, vertexCount, links) {
  const { edges, add } = createEdgeSet(vertexCount);
  for (let leaf = 1; leaf <= links; leaf++) add(0, leaf);
  for (let v = links + 1; v < vertexCount; v++) {
    const earlier = edges.length;
    while (edges.length < earlier + links) add(edges[random.below(earlier)][random.below(2)], v);
  }
  return { name: `hubs-${vertexCount}-${links}`, vertexCount, edges };
}

/** A uniform random tree, from the first visits of a random walk (Aldous and Broder), and some more edges. */
export function nearTree(random, vertexCount, extra) {
  const { edges, add } = createEdgeSet(vertexCount);
  const visited = new Set([0]);
  for (let at = 0; visited.size < vertexCount;) {
    const next = random.below(vertexCount);
    if (!visited.has(next)) add(at, next);
    visited.add((at = next));
  }
  while (edges.length < vertexCount - 1 + extra) add(random.below(vertexCount), random.below(vertexCount));
  return { name: `neartree-${vertexCount}+${extra}`, vertexCount, edges };
}

/** Disjoint stars of `size` vertices each. */
export function stars(_, vertexCount, size) {
  const edges = range(vertexCount).flatMap((v) => (v % size > 0 ? [[v - (v % size), v]] : []));
  return { name: `stars-${vertexCount}-${size}`, vertexCount, edges };
}

/** Draws an instance with its vertices in random order, and capacities from `low` to `high` if those are given. */
export function drawInstance(random, problem, [family, size, parameter, low, high = low]) {
  const { name, vertexCount, edges } = family(random, size, parameter);
  const order = random.permutation(vertexCount);
  const instance = { name, problem, vertexCount, edges: edges.map(([u, v]) => [order[u], order[v]]) };
  if (low === undefined) return instance;
  const capacities = range(vertexCount).map(() => low + random.below(high - low + 1));
  return { ...instance, name: `${name}-cap${low === high ? low : `${low}to${high}`}`, capacities };
}
