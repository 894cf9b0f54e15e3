import type { Network } from './network.js';

const { min } = Math;
/** Skipping the test at vertices of higher degree keeps it near linear. */
const MAX_CLIENTS = 60;

/**
 * For each candidate u, candidates v that need not be members unless u is. If u can serve v and all that v
 * could serve, it can take v's place. Each such exchange moves up one fixed order, so they come to an end,
 * in an optimum that obeys all the lists at once.
 */
export function inferiors({
  vertexCount,
  candidates,
  forced,
  needy,
  capacity,
  clients,
  servers,
}: Network): number[][] {
  const lists = Array.from({ length: vertexCount }, (): number[] => []);
  const clientCount = (v: number): number => clients.offsets[v + 1] - clients.offsets[v];
  const ranksAbove = (u: number, v: number): boolean =>
    (capacity[u] - capacity[v] || clientCount(u) - clientCount(v) || u - v) > 0;
  const shared = new Int32Array(vertexCount);
  const isDuty = new Uint8Array(vertexCount);
  for (const v of candidates) {
    if (clientCount(v) > MAX_CLIENTS) continue;
    const duties = [...clients.items.subarray(clients.offsets[v], clients.offsets[v + 1])];
    if (needy[v]) duties.push(v);
    const rivals: number[] = [];
    for (const duty of duties) {
      isDuty[duty] = 1;
      const end = min(servers.offsets[duty + 1], servers.offsets[duty] + MAX_CLIENTS);
      for (let at = servers.offsets[duty]; at < end; at++) {
        if (shared[servers.items[at]]++ === 0) rivals.push(servers.items[at]);
      }
    }
    for (const u of rivals) {
      const toServe = duties.length - isDuty[u];
      const canReplace = shared[u] === toServe && capacity[u] >= min(toServe, capacity[v] + needy[v]);
      if (canReplace && !forced[u] && ranksAbove(u, v)) lists[u].push(v);
      shared[u] = 0;
    }
    for (const duty of duties) isDuty[duty] = 0;
  }
  return lists;
}
