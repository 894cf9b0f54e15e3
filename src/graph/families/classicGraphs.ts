import { badInput } from '../userError.js';
import type { Blueprint } from './blueprint.js';

export function path(n: number): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => n - 1,
    connect(addEdge) {
      for (let v = 1; v < n; v++) addEdge(v - 1, v);
    },
  };
}

export function cycle(n: number): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => n,
    connect(addEdge) {
      for (let v = 0; v < n; v++) addEdge(v, (v + 1) % n);
    },
  };
}

export function complete(n: number): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => (n * (n - 1)) / 2,
    connect(addEdge) {
      for (let v = 1; v < n; v++) for (let u = 0; u < v; u++) addEdge(u, v);
    },
  };
}

export function completeBipartite(left: number, right: number): Blueprint {
  return {
    vertexCount: left + right,
    edgeCount: () => left * right,
    connect(addEdge) {
      for (let u = 0; u < left; u++) for (let v = 0; v < right; v++) addEdge(u, left + v);
    },
  };
}

export function wheel(n: number): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => 2 * (n - 1),
    connect(addEdge) {
      for (let v = 1; v < n; v++) addEdge(0, v);
      cycle(n - 1).connect((u, v) => addEdge(u + 1, v + 1));
    },
  };
}

export function moebiusLadder(rungs: number): Blueprint {
  return {
    vertexCount: 2 * rungs,
    edgeCount: () => 3 * rungs,
    connect(addEdge) {
      cycle(2 * rungs).connect(addEdge);
      for (let v = 0; v < rungs; v++) addEdge(v, v + rungs);
    },
  };
}

export function generalizedPetersen(n: number, k: number): Blueprint {
  if (2 * k >= n) throw badInput('k must be less than half of n.');
  return {
    vertexCount: 2 * n,
    edgeCount: () => 3 * n,
    connect(addEdge) {
      cycle(n).connect(addEdge);
      for (let v = 0; v < n; v++) {
        addEdge(v, n + v);
        addEdge(n + v, n + ((v + k) % n));
      }
    },
  };
}

export function hypercube(dimension: number): Blueprint {
  const vertexCount = 2 ** dimension;
  return {
    vertexCount,
    edgeCount: () => (dimension * vertexCount) / 2,
    connect(addEdge) {
      for (let v = 0; v < vertexCount; v++) {
        for (let bit = 1; bit <= v; bit *= 2) if (v & bit) addEdge(v - bit, v);
      }
    },
    labels: () => Array.from({ length: vertexCount }, (_, v) => v.toString(2).padStart(dimension, '0')),
  };
}

/** Triangle-free with chromatic number k: one vertex, an edge, the 5-cycle, Grötzsch's graph and so on. */
export function mycielski(k: number): Blueprint {
  if (k <= 2) return path(k);
  const vertexCount = 3 * 2 ** (k - 2) - 1;
  const copied = (vertexCount - 1) / 2;
  return {
    vertexCount,
    edgeCount: () => 3 * mycielski(k - 1).edgeCount() + copied,
    connect(addEdge) {
      mycielski(k - 1).connect((u, v) => {
        addEdge(u, v);
        addEdge(u, copied + v);
        addEdge(copied + u, v);
      });
      for (let v = 0; v < copied; v++) addEdge(copied + v, 2 * copied);
    },
  };
}
