import { WorkMeter } from '../workMeter.js';
import { IndexedSet } from '../indexedSet.js';
import type { Network } from './network.js';

const NOBODY = -1;
const WORK_PER_PAUSE = 25_000;

/** Longer searches for a path are given up. That keeps a step short on large graphs, and never makes it wrong. */
function workPerPath(pathCount: number): number {
  return pathCount <= 20 ? 2000 : 20 + 40_000 / pathCount;
}

/**
 * A set of members, and an assignment that serves as much weight as it can. The sets of vertices that
 * can be served together form a matroid, so one alternating path for each vertex keeps the assignment best.
 */
export class Assignment {
  readonly unserved: IndexedSet;
  unservedWeight = 0;
  /** Each needy vertex's member. A member serves itself. */
  readonly server: Int32Array;
  /** The members next to v are the first nearbyCount[v] entries of `nearby` from servers.offsets[v]. */
  readonly nearby: Int32Array;
  readonly nearbyCount: Int32Array;
  readonly meter = new WorkMeter(WORK_PER_PAUSE);

  /** Member m serves the first load[m] entries of `slots` from clients.offsets[m]. */
  private readonly slots: Int32Array;
  private readonly load: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly room: Int32Array;
  /** Pairs of a vertex and its former server, since the last change began. */
  private readonly journal: number[] = [];
  private journalSize = 0;
  private readonly queue: Int32Array;
  private readonly reachedFrom: Int32Array;
  private readonly seenIn: Float64Array;
  private searchNumber = 0;
  private readonly waiting: Int32Array;

  constructor(
    private readonly network: Network,
    readonly weight: Int32Array,
  ) {
    const perVertex = (): Int32Array => new Int32Array(network.vertexCount);
    this.server = perVertex().fill(NOBODY);
    this.nearby = new Int32Array(network.servers.items.length);
    this.nearbyCount = perVertex();
    this.slots = new Int32Array(network.clients.items.length);
    this.load = perVertex();
    this.slotOf = perVertex();
    this.room = perVertex();
    this.queue = perVertex();
    this.reachedFrom = perVertex();
    this.waiting = perVertex();
    this.seenIn = new Float64Array(network.vertexCount);
    this.unserved = new IndexedSet(network.vertexCount);
    for (const v of network.needyVertices) {
      this.unserved.add(v);
      this.unservedWeight += weight[v];
    }
  }

  /** Makes v a member, without serving anyone else yet. */
  open(v: number): void {
    const { clients, servers, needy, capacity } = this.network;
    this.journalSize = 0;
    this.room[v] = capacity[v];
    for (let at = clients.offsets[v]; at < clients.offsets[v + 1]; at++) {
      const client = clients.items[at];
      this.nearby[servers.offsets[client] + this.nearbyCount[client]++] = v;
    }
    this.meter.add(clients.offsets[v + 1] - clients.offsets[v]);
    if (needy[v]) this.move(v, v);
  }

  /** Removes a member, and finds other places for those it served. */
  close(v: number): void {
    this.evacuate(v, Infinity);
    this.unlist(v);
  }

  /** Tries again to serve each unserved vertex. */
  settle(): void {
    const { waiting, unserved } = this;
    const count = unserved.size;
    for (let i = 0; i < count; i++) waiting[i] = unserved.items[i];
    for (let i = 0; i < count; i++) this.place(waiting[i], workPerPath(count));
  }

  raiseUnservedWeights(): void {
    const { items, size } = this.unserved;
    for (let i = 0; i < size; i++) this.weight[items[i]]++;
    this.unservedWeight += size;
  }

  /** How much more weight would be served with v as a member. */
  gainOfOpening(v: number): number {
    const before = this.unservedWeight;
    this.open(v);
    this.settle();
    const gain = before - this.unservedWeight;
    this.undo();
    this.unlist(v);
    return gain;
  }

  /** How much less weight would be served without the member v. Counting stops once it is above `limit`. */
  lossOfClosing(v: number, limit: number): number {
    const before = this.unservedWeight;
    this.evacuate(v, before + limit);
    const loss = this.unservedWeight - before;
    this.undo();
    return loss;
  }

  private evacuate(v: number, weightLimit: number): void {
    const first = this.network.clients.offsets[v];
    const maxWork = workPerPath(this.load[v]);
    this.journalSize = 0;
    // Marked as seen by every search, so that no path enters it.
    this.seenIn[v] = Infinity;
    if (this.network.needy[v]) {
      this.move(v, NOBODY);
      this.place(v, maxWork);
    }
    while (this.load[v] > 0 && this.unservedWeight <= weightLimit) {
      const client = this.slots[first + this.load[v] - 1];
      this.move(client, NOBODY);
      this.place(client, maxWork);
    }
    this.seenIn[v] = 0;
  }

  private unlist(v: number): void {
    const { clients, servers } = this.network;
    const { nearby, nearbyCount } = this;
    for (let at = clients.offsets[v]; at < clients.offsets[v + 1]; at++) {
      const client = clients.items[at];
      const last = servers.offsets[client] + --nearbyCount[client];
      let place = last;
      while (nearby[place] !== v) place--;
      nearby[place] = nearby[last];
    }
  }

  /** Serves `start` by a path to a member with room, or else in place of the lightest vertex that a path reaches. */
  place(start: number, maxWork: number): void {
    const { nearby, nearbyCount, slots, load, room, queue, seenIn, reachedFrom, weight } = this;
    const nearbyOffsets = this.network.servers.offsets;
    const slotOffsets = this.network.clients.offsets;
    const search = ++this.searchNumber;
    let work = 0;
    let lightest = start;
    let head = 0;
    let tail = 0;
    for (let client = start, slot = 0, slotsEnd = 0; ; client = slots[slot++]) {
      if (weight[client] < weight[lightest]) lightest = client;
      const end = nearbyOffsets[client] + nearbyCount[client];
      for (let at = nearbyOffsets[client]; at < end; at++) {
        const member = nearby[at];
        if (seenIn[member] >= search) continue;
        seenIn[member] = search;
        reachedFrom[member] = client;
        if (room[member] > 0) {
          this.meter.add(work);
          return this.shiftInto(member);
        }
        queue[tail++] = member;
      }
      work += 1 + nearbyCount[client];
      if (work > maxWork) break;
      if (slot < slotsEnd) continue;
      if (head === tail) break;
      slot = slotOffsets[queue[head]];
      slotsEnd = slot + load[queue[head++]];
    }
    this.meter.add(work);
    if (lightest === start) return;
    const member = this.server[lightest];
    this.move(lightest, NOBODY);
    this.shiftInto(member);
  }

  private shiftInto(end: number): void {
    for (let member = end; member !== NOBODY;) {
      const client = this.reachedFrom[member];
      const former = this.server[client];
      this.move(client, member);
      member = former;
    }
  }

  private move(client: number, to: number): void {
    this.meter.add(2);
    this.journal[this.journalSize++] = client;
    this.journal[this.journalSize++] = this.server[client];
    this.reassign(client, to);
  }

  private undo(): void {
    for (let at = this.journalSize - 2; at >= 0; at -= 2)
      this.reassign(this.journal[at], this.journal[at + 1]);
  }

  private reassign(client: number, to: number): void {
    const { slots, slotOf, load, room } = this;
    const { offsets } = this.network.clients;
    const from = this.server[client];
    this.server[client] = to;
    if (from === NOBODY) {
      this.unserved.delete(client);
      this.unservedWeight -= this.weight[client];
    } else if (from !== client) {
      const last = slots[offsets[from] + --load[from]];
      slots[(slotOf[last] = slotOf[client])] = last;
      room[from]++;
    }
    if (to === NOBODY) {
      this.unserved.add(client);
      this.unservedWeight += this.weight[client];
    } else if (to !== client) {
      slots[(slotOf[client] = offsets[to] + load[to]++)] = client;
      room[to]--;
    }
  }
}
