import { degree, edgeCount, forEachEdge, type Graph, neighbors } from '../../graph/graph.js';
import { type Point, turnWide } from './geometry.js';
import { type EdgeTest, placeByGraphviz } from './placeByGraphviz.js';

const MIN_PATH_ROW = 10;
/** A smaller graph gains more from showing its symmetry than from short arrows. */
const MIN_VERTICES_TO_GATHER = 20;

/** Positions for a connected graph, at any scale: of some attempts, the one with the fewest crossings. */
export async function placeComponent(graph: Graph, hasArrow: EdgeTest, attempts: number): Promise<Point[]> {
  const vertices = Array.from({ length: graph.vertexCount }, (_, v) => v);
  if (edgeCount(graph) < graph.vertexCount && vertices.every((v) => degree(graph, v) <= 2)) {
    return windPath(
      graph,
      vertices.findIndex((v) => degree(graph, v) < 2),
    );
  }
  const isTight = graph.vertexCount >= MIN_VERTICES_TO_GATHER ? hasArrow : () => false;
  const placings: Point[][] = [];
  for (let seed = 1; seed <= attempts; seed++) placings.push(await placeByGraphviz(graph, isTight, seed));
  const crossings = attempts > 1 ? placings.map((points) => countCrossings(graph, points)) : [0];
  return turnWide(placings[crossings.indexOf(Math.min(...crossings))]);
}

/** Back and forth in rows: in one line, a long path would be too small to read. */
function windPath(path: Graph, end: number): Point[] {
  const rowLength = Math.max(MIN_PATH_ROW, Math.ceil(Math.sqrt(1.5 * path.vertexCount)));
  const points = new Array<Point>(path.vertexCount);
  let v: number | undefined = end;
  for (let i = 0; v !== undefined; i++) {
    const y = Math.floor(i / rowLength);
    points[v] = { x: y % 2 === 0 ? i % rowLength : rowLength - 1 - (i % rowLength), y };
    v = neighbors(path, v).find((next) => !points[next]);
  }
  return points;
}

function countCrossings(graph: Graph, points: readonly Point[]): number {
  const sideOf = (a: Point, b: Point, p: Point): number =>
    (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
  const earlier: [Point, Point][] = [];
  let crossings = 0;
  forEachEdge(graph, (u, v) => {
    const [a, b] = [points[u], points[v]];
    for (const [c, d] of earlier) {
      if (sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0) crossings++;
    }
    earlier.push([a, b]);
  });
  return crossings;
}
