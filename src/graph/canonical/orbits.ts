import { DisjointSets } from './disjointSets.js';
import type { Effort } from './effort.js';
import type { Symmetry } from './labelling.js';
import type { Partition } from './partition.js';

/** The orbits at one node of the search, under those known symmetries that keep its cells. */
export class Orbits {
  private sets?: DisjointSets;
  private seen = 0;

  constructor(
    private readonly partition: Partition,
    /** Grows as the search goes on. */
    private readonly symmetries: readonly Symmetry[],
    private readonly effort: Effort,
  ) {}

  /** Whether no smaller vertex is known to be in its orbit. The partition must be that of the node. */
  isFirst(vertex: number): boolean {
    while (this.seen < this.symmetries.length) this.learn(this.symmetries[this.seen++]);
    return !this.sets || this.sets.find(vertex) === vertex;
  }

  private learn(pairs: Symmetry): void {
    const { cellOf } = this.partition;
    let kept = 0;
    while (kept < pairs.length && cellOf[pairs[kept]] === cellOf[pairs[kept + 1]]) kept += 2;
    this.effort.stepsLeft -= 1 + kept;
    if (kept < pairs.length) return;
    this.sets ??= new DisjointSets(cellOf.length);
    for (let at = 0; at < pairs.length; at += 2) this.sets.join(pairs[at], pairs[at + 1]);
  }
}
