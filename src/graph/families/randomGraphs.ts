import { Random } from '../random.js';
import { badInput } from '../userError.js';
import type { Blueprint } from './blueprint.js';
import { complete } from './classicGraphs.js';

const { floor, log1p, min, max, round, sqrt, PI } = Math;

const DEFAULT_SEED = 1;

/** Jumps from edge to edge (Batagelj and Brandes, "Efficient generation of large random networks"). */
export function gnp(n: number, probability: number, seed = DEFAULT_SEED): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => round(probability * complete(n).edgeCount()),
    connect(addEdge) {
      if (probability === 0) return;
      const random = new Random(seed);
      for (let u = -1, v = 1; v < n;) {
        u += 1 + floor(log1p(-random.fraction()) / log1p(-probability));
        while (u >= v && v < n) u -= v++;
        if (v < n) addEdge(u, v);
      }
    },
  };
}

/** Uniform (Aldous, "The random walk construction of uniform spanning trees and uniform labelled trees"). */
export function randomTree(n: number, seed = DEFAULT_SEED): Blueprint {
  return {
    vertexCount: n,
    edgeCount: () => n - 1,
    connect(addEdge) {
      const random = new Random(seed);
      const vertices = random.permutation(n);
      for (let i = 1; i < n; i++) addEdge(vertices[i], vertices[min(random.below(n), i - 1)]);
    },
  };
}

export function randomRegular(n: number, degree: number, seed = DEFAULT_SEED): Blueprint {
  if (degree >= n) throw badInput('degree must be less than n.');
  if (n % 2 === 1 && degree % 2 === 1) throw badInput('n or degree must be even.');
  return {
    vertexCount: n,
    edgeCount: () => (n * degree) / 2,
    connect(addEdge) {
      // Pairing works while most pairs are free, so a dense graph is made as a complement.
      const isDense = 2 * degree >= n;
      const paired = pairEnds(n, isDense ? n - 1 - degree : degree, new Random(seed));
      if (isDense) complete(n).connect((u, v) => paired.has(u * n + v) || addEdge(u, v));
      else for (const edge of paired) addEdge(floor(edge / n), edge % n);
    },
  };
}

/** Pairs edge ends at random, again and again for those that gave a loop or a repeat. Gives u * n + v. */
function pairEnds(n: number, degree: number, random: Random): Set<number> {
  const edges = new Set<number>();
  const edgeList: number[] = [];
  let loose = Array.from({ length: n * degree }, (_, end) => end % n);
  while (loose.length > 0) {
    const ends = random.permutation(loose.length).map((i) => loose[i]);
    loose = [];
    for (let at = 0; at < ends.length; at += 2) {
      const edge = min(ends[at], ends[at + 1]) * n + max(ends[at], ends[at + 1]);
      if (ends[at] === ends[at + 1] || edges.has(edge)) {
        loose.push(ends[at], ends[at + 1]);
      } else {
        edges.add(edge);
        edgeList.push(edge);
      }
    }
    if (loose.length > 0 && edgeList.length > 0) {
      // The last ends may not fit each other at all, so an edge is opened for them.
      const [opened] = edgeList.splice(random.below(edgeList.length), 1);
      edges.delete(opened);
      loose.push(floor(opened / n), opened % n);
    }
  }
  return edges;
}

/** Points in the unit square, adjacent within the radius. Only points in nearby buckets are compared. */
export function unitDisk(n: number, radius: number, seed = DEFAULT_SEED): Blueprint {
  const chanceOfEdge = PI * radius ** 2 - (8 / 3) * radius ** 3 + radius ** 4 / 2;
  return {
    vertexCount: n,
    edgeCount: () => round(chanceOfEdge * complete(n).edgeCount()),
    connect(addEdge) {
      const random = new Random(seed);
      const side = floor(min(1 / radius, sqrt(n)));
      const buckets = Array.from({ length: side * side }, (): number[] => []);
      const xs = new Float64Array(n);
      const ys = new Float64Array(n);
      for (let v = 0; v < n; v++) {
        const column = floor(side * (xs[v] = random.fraction()));
        const row = floor(side * (ys[v] = random.fraction()));
        for (let nearRow = max(row - 1, 0); nearRow < min(row + 2, side); nearRow++) {
          for (let nearColumn = max(column - 1, 0); nearColumn < min(column + 2, side); nearColumn++) {
            for (const u of buckets[nearRow * side + nearColumn]) {
              if ((xs[u] - xs[v]) ** 2 + (ys[u] - ys[v]) ** 2 < radius ** 2) addEdge(u, v);
            }
          }
        }
        buckets[row * side + column].push(v);
      }
    },
  };
}
