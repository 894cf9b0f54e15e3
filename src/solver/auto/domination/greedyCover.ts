import { type Cover, lengthOf } from './cover.js';

/**
 * Takes the candidate that meets the most new demands, until all are met. Gains only fall, so buckets with
 * late updates make it linear. Conflicts cannot strand a demand: see `applyRules`.
 */
export function greedyCover({
  vertexCount,
  candidates,
  candidatesOf,
  demandsOf,
  conflictsOf,
}: Cover): number[] {
  const gain = new Int32Array(vertexCount);
  const met = new Uint8Array(vertexCount);
  const blocked = new Uint8Array(vertexCount);
  const top = new Int32Array(vertexCount + 1).fill(-1);
  const below = new Int32Array(vertexCount);
  const members: number[] = [];

  function file(v: number): void {
    below[v] = top[gain[v]];
    top[gain[v]] = v;
  }
  function meet(demand: number): void {
    if (met[demand]) return;
    met[demand] = 1;
    const { starts, items } = candidatesOf;
    for (let at = starts[demand]; at < starts[demand + 1]; at++) gain[items[at]]--;
  }
  function take(v: number): void {
    members.push(v);
    for (let at = demandsOf.starts[v]; at < demandsOf.starts[v + 1]; at++) meet(demandsOf.items[at]);
    for (let at = conflictsOf.starts[v]; at < conflictsOf.starts[v + 1]; at++)
      blocked[conflictsOf.items[at]] = 1;
  }

  for (const v of candidates) {
    gain[v] = lengthOf(demandsOf, v);
    file(v);
  }
  for (let level = vertexCount; level > 0; level--) {
    for (let v = top[level]; v >= 0; v = top[level]) {
      top[level] = below[v];
      if (blocked[v]) continue;
      if (gain[v] < level) file(v);
      else take(v);
    }
  }
  return members;
}
