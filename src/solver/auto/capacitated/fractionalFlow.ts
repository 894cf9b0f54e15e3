import type { Network } from './network.js';

const { min } = Math;
const DUST = 1e-9;
/** A smaller lack is put down to rounding. */
const SMALLEST_LACK = 1e-4;

/**
 * A maximum flow from fractional members to the needy vertices. A vertex that is a member to the extent x
 * needs 1 - x, and gives at most x to each client and x times its capacity in all.
 */
export class FractionalFlow {
  private readonly lack: Float64Array;
  private readonly spare: Float64Array;
  /** The arcs of each client with a server that gives anything are arcStart[v] to arcStart[v + 1] - 1. */
  private readonly arcStart: Int32Array;
  private readonly arcServer: Int32Array;
  private readonly arcClient: Int32Array;
  private readonly flow: Float64Array;
  /** The arcs of each server, as a linked list. */
  private readonly firstArc: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly clientReachedBy: Int32Array;
  private readonly serverReachedBy: Int32Array;
  private readonly clientSeenIn: Float64Array;
  private readonly serverSeenIn: Float64Array;
  private readonly queue: Int32Array;
  private reachedCount = 0;
  private searchNumber = 0;

  constructor(private readonly network: Network) {
    const { vertexCount, servers } = network;
    const arcCount = servers.offsets[vertexCount];
    this.lack = new Float64Array(vertexCount);
    this.spare = new Float64Array(vertexCount);
    this.arcStart = new Int32Array(vertexCount + 1);
    this.arcServer = new Int32Array(arcCount);
    this.arcClient = new Int32Array(arcCount);
    this.flow = new Float64Array(arcCount);
    this.firstArc = new Int32Array(vertexCount);
    this.nextArc = new Int32Array(arcCount);
    this.clientReachedBy = new Int32Array(vertexCount);
    this.serverReachedBy = new Int32Array(vertexCount);
    this.clientSeenIn = new Float64Array(vertexCount);
    this.serverSeenIn = new Float64Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
  }

  /** Sets of needy vertices that get less than they need. There is one whenever some vertex does. */
  starvedSets(extent: Float64Array): Int32Array[] {
    const { lack, queue } = this;
    this.fillGreedily(extent);
    const sets: Int32Array[] = [];
    const covered = new Uint8Array(lack.length);
    for (const v of this.network.needyVertices) {
      while (lack[v] > DUST && !covered[v]) {
        const server = this.findSpare(v, extent);
        if (server >= 0) {
          this.augment(v, server, extent);
          continue;
        }
        // No path leaves the vertices reached, so together they get all that they can.
        let total = 0;
        for (let i = 0; i < this.reachedCount; i++) {
          covered[queue[i]] = 1;
          total += lack[queue[i]];
        }
        if (total > SMALLEST_LACK) sets.push(queue.slice(0, this.reachedCount));
      }
    }
    return sets;
  }

  private fillGreedily(extent: Float64Array): void {
    const { vertexCount, servers, capacity, needy } = this.network;
    const { lack, spare, flow, firstArc } = this;
    firstArc.fill(-1);
    for (let v = 0; v < vertexCount; v++) spare[v] = capacity[v] * extent[v];
    for (let v = 0, arc = 0; v < vertexCount; v++) {
      lack[v] = needy[v] * (1 - extent[v]);
      for (let at = servers.offsets[v]; at < servers.offsets[v + 1]; at++) {
        const server = servers.items[at];
        if (extent[server] < DUST) continue;
        flow[arc] = min(lack[v], extent[server], spare[server]);
        lack[v] -= flow[arc];
        spare[server] -= flow[arc];
        this.arcServer[arc] = server;
        this.arcClient[arc] = v;
        this.nextArc[arc] = firstArc[server];
        firstArc[server] = arc++;
      }
      this.arcStart[v + 1] = arc;
    }
  }

  /** The nearest server with something to spare on a path from `start`, or -1. */
  private findSpare(start: number, extent: Float64Array): number {
    const { queue, arcStart, arcServer, arcClient, flow, nextArc, clientSeenIn, serverSeenIn } = this;
    const search = ++this.searchNumber;
    clientSeenIn[(queue[0] = start)] = search;
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      for (let arc = arcStart[queue[head]], end = arcStart[queue[head] + 1]; arc < end; arc++) {
        const server = arcServer[arc];
        if (serverSeenIn[server] === search || extent[server] - flow[arc] < DUST) continue;
        serverSeenIn[server] = search;
        this.serverReachedBy[server] = arc;
        if (this.spare[server] > DUST) return server;
        for (let back = this.firstArc[server]; back >= 0; back = nextArc[back]) {
          const client = arcClient[back];
          if (clientSeenIn[client] === search || flow[back] < DUST) continue;
          clientSeenIn[client] = search;
          this.clientReachedBy[client] = back;
          queue[tail++] = client;
        }
      }
    }
    this.reachedCount = tail;
    return -1;
  }

  private augment(start: number, end: number, extent: Float64Array): void {
    const { flow, arcServer, arcClient, serverReachedBy, clientReachedBy } = this;
    let amount = min(this.lack[start], this.spare[end]);
    for (let arc = serverReachedBy[end]; ;) {
      amount = min(amount, extent[arcServer[arc]] - flow[arc]);
      if (arcClient[arc] === start) break;
      const back = clientReachedBy[arcClient[arc]];
      amount = min(amount, flow[back]);
      arc = serverReachedBy[arcServer[back]];
    }
    for (let arc = serverReachedBy[end]; ;) {
      flow[arc] += amount;
      if (arcClient[arc] === start) break;
      const back = clientReachedBy[arcClient[arc]];
      flow[back] -= amount;
      arc = serverReachedBy[arcServer[back]];
    }
    this.lack[start] -= amount;
    this.spare[end] -= amount;
  }
}
