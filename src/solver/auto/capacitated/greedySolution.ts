import type { Network } from './network.js';

const { min } = Math;

/** Takes the vertex that serves most, again and again. Each serves the clients with the fewest options left. */
export function greedySolution(network: Network): number[] {
  const { capacity, clients, servers } = network;
  const waiting = network.needy.slice();
  const waitingClients = capacity.map((_, v) => clients.offsets[v + 1] - clients.offsets[v]);
  const options = capacity.map((_, v) => servers.offsets[v + 1] - servers.offsets[v]);
  const gain = (v: number): number => waiting[v] + min(capacity[v], waitingClients[v]);
  const members: number[] = [];

  function serve(v: number): void {
    if (!waiting[v]) return;
    waiting[v] = 0;
    for (let at = servers.offsets[v]; at < servers.offsets[v + 1]; at++) waitingClients[servers.items[at]]--;
  }

  function take(v: number): void {
    members.push(v);
    serve(v);
    const choices: number[] = [];
    for (let at = clients.offsets[v]; at < clients.offsets[v + 1]; at++) {
      options[clients.items[at]]--;
      if (waiting[clients.items[at]]) choices.push(clients.items[at]);
    }
    if (choices.length > capacity[v]) choices.sort((a, b) => options[a] - options[b]).length = capacity[v];
    choices.forEach(serve);
  }

  network.forcedVertices.forEach(take);
  // Gains only fall, so a vertex is moved to its right bucket when its turn comes.
  const buckets: (number[] | undefined)[] = [];
  for (const v of network.candidates) (buckets[gain(v)] ??= []).push(v);
  for (let level = buckets.length - 1; level > 0; level--) {
    for (const v of buckets[level] ?? []) {
      if (gain(v) === level) take(v);
      else (buckets[gain(v)] ??= []).push(v);
    }
  }
  return members;
}
