import type { Graph } from '../graph.js';
import { certificate, compareCertificates } from './certificate.js';
import type { Effort } from './effort.js';
import { findParts, type Parts } from './findParts.js';
import { labelByParts } from './labelByParts.js';
import { labelForest } from './labelForest.js';
import { type Labelling, type Symmetry, symmetryBetween } from './labelling.js';
import { Orbits } from './orbits.js';
import { Partition } from './partition.js';
import { Refiner } from './refiner.js';
import { sparserSide } from './sparserSide.js';
import { Trace } from './trace.js';

// Stored hashes depend on every rule in this folder that picks the winning leaf: the order of cells
// and splitters, the trace, the parts and the target cell. Pruning and budgets may change freely.
//
// Individualisation and refinement (McKay and Piperno, "Practical graph isomorphism, II"). Each node
// of a tree holds an equitable partition, and has a child for each way of singling out a vertex of
// one cell. Each leaf gives an order. No rule looks at labels, so the leaf with the greatest trace, and
// then the least certificate, gives the same renumbered graph however the input was numbered.
// Two leaves that tie give an automorphism, and a subtree that is the image of another is skipped.

const STEPS_PER_NODE = 30;
const CACHED_VERTICES_LOG2 = 17;

// Events of the trace. All others are positions and counts, so no leaf's trace begins another's.
const LEAF = -2;
const BRANCH = -1;

export function searchLabelling(given: Graph, colors: Int32Array | undefined, effort: Effort): Labelling {
  const graph = sparserSide(given);
  const partition = new Partition(graph.vertexCount, colors);
  const refiner = new Refiner(graph, partition, effort);
  refiner.refineAll();
  if (partition.isDiscrete) return { order: partition.order, symmetries: [] };
  return new Search(graph, partition, refiner, effort).run();
}

interface Leaf {
  readonly order: Int32Array;
  readonly path: readonly number[];
  certificate?: Int32Array;
}

class Search {
  private readonly trace = new Trace();
  private readonly symmetries: Symmetry[] = [];
  /** The vertices singled out on the way to the current node. */
  private readonly path: number[] = [];
  private best?: Leaf;

  constructor(
    private readonly graph: Graph,
    private readonly partition: Partition,
    private readonly refiner: Refiner,
    private readonly effort: Effort,
  ) {}

  run(): Labelling {
    this.visit();
    return { order: this.best?.order ?? this.partition.order, symmetries: this.symmetries };
  }

  /** Returns the level of the ancestor at which the search goes on. */
  private visit(): number {
    const { effort, partition } = this;
    if (partition.isDiscrete)
      return this.visitLeaf(() => ({ order: partition.order.slice(), symmetries: [] }));

    const parts = findParts(this.graph, partition, effort);
    if (parts.isForest && !effort.needsGenerators) {
      return this.visitLeaf(() => labelForest(partition, this.refiner));
    }
    const isTop = effort.depth === 0;
    effort.depth++;
    const level = this.fallsApart(parts, isTop)
      ? this.visitLeaf(() => labelByParts(this.graph, partition, parts, effort, searchLabelling))
      : this.branch(this.chooseCandidates(parts));
    effort.depth--;
    return level;
  }

  /**
   * Parts are labelled anew at every leaf, so searches within searches multiply. Below the top, a
   * part gets a search of its own only when that halves the size.
   */
  private fallsApart({ sizes, largest, linkedCount }: Parts, isTop: boolean): boolean {
    if (linkedCount === 0) return true;
    return isTop ? sizes[largest] < this.graph.vertexCount : 2 * sizes[largest] <= linkedCount;
  }

  /** The vertices of the largest part in the first of the largest cells that it meets, rising. */
  private chooseCandidates({ partOf, largest }: Parts): number[] {
    const { partition } = this;
    const { order, cellOf } = partition;
    let target = -1;
    for (let at = 0; at < order.length; at++) {
      if (partOf[order[at]] !== largest) continue;
      const cell = cellOf[order[at]];
      if (target < 0 || partition.sizeOf(cell) > partition.sizeOf(target)) target = cell;
    }
    const candidates: number[] = [];
    for (let v = 0; v < order.length; v++)
      if (cellOf[v] === target && partOf[v] === largest) candidates.push(v);
    return candidates;
  }

  private branch(candidates: number[]): number {
    const { effort, partition, path, trace } = this;
    const level = path.length;
    if (!trace.record(BRANCH) || !trace.record(partition.cellOf[candidates[0]])) return level - 1;

    const orbits = new Orbits(partition, this.symmetries, effort);
    const { cellCount } = partition;
    const traceLength = trace.length;
    for (const vertex of candidates) {
      if (vertex !== candidates[0] && !orbits.isFirst(vertex)) continue;
      if (effort.mustStop()) return -1;
      path.push(vertex);
      const resumeAt = this.descend(vertex) ? this.visit() : level;
      path.pop();
      partition.mergeBackTo(cellCount);
      trace.length = traceLength;
      if (resumeAt < level) return resumeAt;
    }
    return level - 1;
  }

  /** Returns false if the child lost to an earlier path. */
  private descend(vertex: number): boolean {
    const { effort, trace } = this;
    const stepsBefore = effort.stepsLeft;
    effort.stepsLeft -= STEPS_PER_NODE;
    const isAlive = this.refiner.individualize(vertex, trace);
    // Paths that do not tie mean a long search. In a large graph its steps miss the processor's
    // cache, so they count for more, and giving up comes in good time.
    if (this.best && (!isAlive || trace.improved)) {
      effort.stepsLeft -= (stepsBefore - effort.stepsLeft) * (this.graph.vertexCount >> CACHED_VERTICES_LOG2);
    }
    return isAlive;
  }

  private visitLeaf(label: () => Labelling): number {
    const { best, path, trace } = this;
    if (!trace.record(LEAF)) return path.length - 1;
    const { order, symmetries } = label();
    const leaf: Leaf = { order, path: path.slice() };
    const comparison =
      !best || trace.improved ? -1 : compareCertificates(this.certificateOf(leaf), this.certificateOf(best));
    trace.improved = false;

    if (best && comparison === 0) {
      // The automorphism maps a finished subtree onto the one that began where the two paths part.
      this.symmetries.push(symmetryBetween(best.order, order));
      return path.findIndex((vertex, level) => vertex !== best.path[level]);
    }
    if (comparison < 0) {
      this.best = leaf;
      for (const symmetry of symmetries) this.symmetries.push(symmetry);
    }
    return path.length - 1;
  }

  /** Colours are left out: every leaf has the same colour at the same position. */
  private certificateOf(leaf: Leaf): Int32Array {
    if (!leaf.certificate) {
      leaf.certificate = certificate(this.graph, leaf.order);
      this.effort.stepsLeft -= 2 * leaf.certificate.length;
    }
    return leaf.certificate;
  }
}
