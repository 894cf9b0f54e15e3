/** How far the programme has come, for a rule to ask about a vertex and its neighbours. */
export interface Progress {
  isEliminated(v: number): boolean;
  /** Whether v is next to the insides of two tables or more. */
  isShared(v: number): boolean;
}

/** Keeps track of the insides of the live tables. An inside goes by the name of one of its vertices. */
export class Frontier implements Progress {
  private readonly tableCounts: Int32Array;
  /** A union-find forest, with -1 for a vertex that is still there. */
  private readonly leaders: Int32Array;

  constructor(vertexCount: number) {
    this.tableCounts = new Int32Array(vertexCount);
    this.leaders = new Int32Array(vertexCount).fill(-1);
  }

  isEliminated(v: number): boolean {
    return this.leaders[v] >= 0;
  }

  isShared(v: number): boolean {
    return this.tableCounts[v] > 1;
  }

  isInside(v: number, inside: number): boolean {
    const { leaders } = this;
    let leader = leaders[v];
    while (leader >= 0 && leaders[leader] !== leader) leader = leaders[leader] = leaders[leaders[leader]];
    return leader === inside;
  }

  join(inside: number, absorbed: number, shared: readonly number[]): void {
    this.leaders[absorbed] = inside;
    for (const v of shared) this.tableCounts[v]--;
  }

  eliminate(v: number, inside: number, oldScope: readonly number[], newScope: readonly number[]): void {
    this.leaders[v] = inside;
    for (const u of oldScope) this.tableCounts[u]--;
    for (const u of newScope) this.tableCounts[u]++;
  }
}
