import type { BipartiteDouble } from './bipartiteDouble.js';

/** About what the runtime spends on an entry, beside its key and its members. */
const BYTES_PER_ENTRY = 160;

/** Solved subgraphs of H with at most `maxSize` vertices. It is filled on demand, until it is full. */
export class SubgraphTable {
  private readonly solved = new Map<string, readonly number[]>();

  constructor(
    private readonly maxSize: number,
    private bytesLeft = 128 * 2 ** 20,
  ) {}

  /** Undefined for a subgraph that is too large for the table. */
  keyOf(h: BipartiteDouble): string | undefined {
    return h.size > this.maxSize ? undefined : h.vertices.slice(0, h.size).sort().join();
  }

  get(key: string): readonly number[] | undefined {
    return this.solved.get(key);
  }

  set(key: string, members: readonly number[]): void {
    this.bytesLeft -= BYTES_PER_ENTRY + key.length + 8 * members.length;
    if (this.bytesLeft >= 0) this.solved.set(key, members);
  }
}
