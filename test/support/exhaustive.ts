import { neighbors } from '../../src/graph/graph.js';

// The definitions, spelled out on bit masks with no code from src/problems or src/solver. For up to about 18 vertices.

const verticesOf = (mask) => [...Array(31).keys()].filter((v) => (mask >> v) & 1);

/** For each problem, a test of whether the set with a given bit mask is a solution. */
export function definitions({ graph, capacities = undefined }) {
  const n = graph.vertexCount;
  const closed = Array.from({ length: n }, (_, v) =>
    neighbors(graph, v).reduce((mask, u) => mask | (1 << u), 1 << v),
  );
  const covered = new Int32Array(1 << n);
  for (let v = 0; v < n; v++)
    for (let rest = 0; rest < 1 << v; rest++) covered[rest | (1 << v)] = covered[rest] | closed[v];

  const everyMember = (set, holds) => {
    for (let v = 0; v < n; v++) if ((set >> v) & 1 && !holds(v)) return false;
    return true;
  };
  const all = (1 << n) - 1;
  const dominating = (set) => covered[set] === all;
  const independent = (set) => everyMember(set, (v) => (closed[v] & set) === 1 << v);
  const irredundant = (set) => everyMember(set, (v) => covered[set ^ (1 << v)] !== covered[set]);

  function serves(set) {
    const clients = closed.map(() => []);
    const place = (v, tried) =>
      verticesOf(closed[v] & set).some((member) => {
        if (tried.has(member)) return false;
        tried.add(member);
        const full = clients[member].length >= capacities[member];
        const slot = full
          ? clients[member].findIndex((other) => place(other, tried))
          : clients[member].length;
        if (slot >= 0) clients[member][slot] = v;
        return slot >= 0;
      });
    return everyMember(all ^ set, (v) => place(v, new Set()));
  }

  return {
    LOWER_IRREDUNDANCE: (set) =>
      irredundant(set) && everyMember(all ^ set, (v) => !irredundant(set | (1 << v))),
    DOMINATION: dominating,
    INDEPENDENT_DOMINATION: (set) => dominating(set) && independent(set),
    INDEPENDENCE: independent,
    UPPER_DOMINATION: (set) => dominating(set) && everyMember(set, (v) => !dominating(set ^ (1 << v))),
    UPPER_IRREDUNDANCE: irredundant,
    CAPACITATED_DOMINATION: (set) => dominating(set) && serves(set),
  };
}

export function exhaustiveOptimum(problem, instance) {
  const isSolution = definitions(instance)[problem];
  const sign = ['INDEPENDENCE', 'UPPER_DOMINATION', 'UPPER_IRREDUNDANCE'].includes(problem) ? -1 : 1;
  const sizes = new Uint8Array(1 << instance.graph.vertexCount);
  let best = sign * 99;
  for (let set = 0; set < sizes.length; set++) {
    sizes[set] = sizes[set >> 1] + (set & 1);
    if (sign * sizes[set] < sign * best && isSolution(set)) best = sizes[set];
  }
  return best;
}
