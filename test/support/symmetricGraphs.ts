import { createGraph } from '../../src/graph/createGraph.js';
import { familyGraph } from '../../src/graph/families/familyGraph.js';
import { forEachEdge, hasEdge, neighbors } from '../../src/graph/graph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';

export const family = (spec) => familyGraph(spec, defaultInputLimits).graph;

export const range = (length) => Array.from({ length }, (_, i) => i);

export const graphWhere = (vertexCount, isEdge) =>
  createGraph(
    vertexCount,
    range(vertexCount).flatMap((v) => range(v).flatMap((u) => (isEdge(u, v) ? [[u, v]] : []))),
  );

export const complement = (graph) => graphWhere(graph.vertexCount, (u, v) => !hasEdge(graph, u, v));

export function edgesOf(graph) {
  const edges = [];
  forEachEdge(graph, (u, v) => edges.push([u, v]));
  return edges;
}

/** Side by side. With `hub`, one more vertex is joined to the first vertex of each. */
export function union(graphs, { hub = false } = {}) {
  const edges = [];
  let count = hub ? 1 : 0;
  for (const graph of graphs) {
    if (hub) edges.push([0, count]);
    forEachEdge(graph, (u, v) => edges.push([count + u, count + v]));
    count += graph.vertexCount;
  }
  return createGraph(count, edges);
}

/** Small regular graphs put together by unions, complements and products: symmetry within symmetry. */
export function nestedGraph(random, depth) {
  if (depth === 0) {
    const n = 1 + random.below(8);
    const degree = random.below(n);
    return family(`regular(${n}, ${degree - ((n * degree) % 2)}, ${random.below(4)})`);
  }
  const first = nestedGraph(random, depth - 1);
  if (first.vertexCount > 30) return first;
  const second = nestedGraph(random, 0);
  const size = second.vertexCount;
  const product = (isEdge) =>
    graphWhere(first.vertexCount * size, (u, v) =>
      isEdge((u / size) | 0, (v / size) | 0, u % size, v % size),
    );
  const ways = [
    () => union([first, first, second]),
    () => union([first, second, first], { hub: true }),
    () => complement(union([first, nestedGraph(random, depth - 1)])),
    () => product((a, b, x, y) => (a === b ? hasEdge(second, x, y) : hasEdge(first, a, b))),
    () => product((a, b, x, y) => (a === b ? hasEdge(second, x, y) : x === y && hasEdge(first, a, b))),
    () => product((a, b, x, y) => (x === y ? hasEdge(first, a, b) : a + b === 0 && hasEdge(second, x, y))),
  ];
  return ways[random.below(ways.length)]();
}

/** A random Latin square, row by row, each row a random matching of columns to unused symbols. */
export function randomLatinSquare(random, side) {
  const rows = [];
  while (rows.length < side) {
    const columnOf = Array(side).fill(-1);
    const assign = (column, tried) =>
      random.permutation(side).some((symbol) => {
        if (tried.has(symbol) || rows.some((row) => row[column] === symbol)) return false;
        tried.add(symbol);
        if (columnOf[symbol] >= 0 && !assign(columnOf[symbol], tried)) return false;
        columnOf[symbol] = column;
        return true;
      });
    for (const column of range(side)) assign(column, new Set());
    rows.push(range(side).map((column) => columnOf.indexOf(column)));
  }
  return rows;
}

/** Strongly regular: cells are adjacent if they share a row, a column or a symbol. */
export function latinSquareGraph(rows) {
  const cells = rows.flatMap((symbols, row) => symbols.map((symbol, column) => [row, column, symbol]));
  return graphWhere(cells.length, (u, v) => cells[u].some((value, i) => value === cells[v][i]));
}

export function paleyGraph(prime) {
  const squares = new Set(range(prime).map((x) => (x * x) % prime));
  return graphWhere(prime, (u, v) => squares.has(v - u));
}

/**
 * Cai, Fürer and Immerman's graph over a connected cubic graph, with ten vertices for each of its
 * vertices. Two of them are isomorphic just when their numbers of twisted edges have one parity.
 */
export function cfiGraph(cubic, twists) {
  const port = (v, neighbor, bit) => 10 * v + 4 + 2 * neighbors(cubic, v).indexOf(neighbor) + bit;
  const gadgets = range(cubic.vertexCount).flatMap((v) =>
    [0b000, 0b011, 0b101, 0b110].flatMap((bits, middle) =>
      [...neighbors(cubic, v)].map((neighbor, i) => [10 * v + middle, port(v, neighbor, (bits >> i) & 1)]),
    ),
  );
  const wires = edgesOf(cubic).flatMap(([u, v], i) =>
    [0, 1].map((bit) => [port(u, v, bit), port(v, u, i < twists ? 1 - bit : bit)]),
  );
  return createGraph(10 * cubic.vertexCount, [...gadgets, ...wires]);
}
