import type { Graph } from '../../../graph/graph.js';
import type { Reduction } from '../engine.js';
import { fractionalMatching } from './fractionalMatching.js';
import { takeAndKeep } from './reductions.js';

// A crown is an independent set whose neighbours, its head, can be matched into it. Some largest independent
// set holds the whole crown (Nemhauser and Trotter), and so does some largest irredundant set: a head vertex
// as a member or a private vertex, and its match as its own private vertex, exclude one another, so at most
// one member for each vertex of the crown has anything to do with crown or head.

const OPEN = 0;
const CROWN = 1;
const HEAD = 2;
const WORK_PER_SIZE = 20;

/** Keeps alpha and IR. It solves every bipartite graph. */
export function removeCrowns(graph: Graph): Reduction | undefined {
  const { vertexCount, offsets, adjacency } = graph;
  const ownerOf = fractionalMatching(graph);
  const place = new Uint8Array(vertexCount);
  const hasFailed = new Uint8Array(vertexCount);
  let workLeft = WORK_PER_SIZE * (vertexCount + adjacency.length);

  /** Each neighbour of the crown joins the head, and brings its owner into the crown. */
  function closes(crown: number[], head: number[]): boolean {
    for (const v of crown) place[v] = CROWN;
    for (const v of crown) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++, workLeft--) {
        const neighbor = adjacency[at];
        if (place[neighbor] === HEAD) continue;
        const owner = ownerOf[neighbor];
        if (place[neighbor] === CROWN || owner < 0 || place[owner] === HEAD || hasFailed[owner]) return false;
        place[neighbor] = HEAD;
        head.push(neighbor);
        if (place[owner] === OPEN) crown.push(owner);
        place[owner] = CROWN;
      }
    }
    return true;
  }
  function grow(crown: number[]): boolean {
    const head: number[] = [];
    if (closes(crown, head)) return true;
    for (const v of crown) place[v] = OPEN;
    for (const v of head) place[v] = OPEN;
    return false;
  }

  const vertices = [...place.keys()];
  const isOwner = new Uint8Array(vertexCount);
  for (const owner of ownerOf) if (owner >= 0) isOwner[owner] = 1;
  grow(vertices.filter((v) => !isOwner[v]));
  for (let v = 0; v < vertexCount && workLeft > 0; v++) if (place[v] === OPEN && !grow([v])) hasFailed[v] = 1;
  return takeAndKeep(
    graph,
    vertices.filter((v) => place[v] === CROWN),
    vertices.filter((v) => place[v] === OPEN),
  );
}
