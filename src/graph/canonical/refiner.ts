import type { Graph } from '../graph.js';
import type { Effort } from './effort.js';
import type { Partition } from './partition.js';
import type { Trace } from './trace.js';

const { min, max } = Math;

const STEPS_PER_TOUCHED_VERTEX = 4;
const SHORT_LIST = 24;

/**
 * Colour refinement: cuts cells until the partition is equitable, which means that the vertices of
 * a cell all have equally many neighbours in each cell. The largest fragment of a cell need not
 * serve as a splitter, as its counts follow from the others' (Hopcroft), so it takes O(m log n).
 * Every choice goes by positions and counts, never by labels.
 */
export class Refiner {
  /** For each vertex, its neighbours in the current splitter. */
  private readonly hits: Int32Array;
  /** For each cell, its vertices with any hit. They are moved to its end. */
  private readonly touchedIn: Int32Array;
  private readonly touchedVertices: Int32Array;
  private readonly touchedCells: Int32Array;
  /** For each number of hits, where the sort puts the next vertex that has it. */
  private readonly nextPosition: Int32Array;
  private readonly isQueued: Uint8Array;
  private queue: number[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly partition: Partition,
    private readonly effort: Effort,
  ) {
    this.hits = new Int32Array(graph.vertexCount);
    this.touchedIn = new Int32Array(graph.vertexCount);
    this.touchedVertices = new Int32Array(graph.vertexCount);
    this.touchedCells = new Int32Array(graph.vertexCount);
    this.nextPosition = new Int32Array(graph.vertexCount);
    this.isQueued = new Uint8Array(graph.vertexCount);
  }

  refineAll(): void {
    const { endOf } = this.partition;
    for (let cell = 0; cell < endOf.length; cell = endOf[cell]) this.enqueue(cell);
    this.refine();
  }

  /** Gives a vertex a cell of its own and refines. Returns false, half done, if the trace lost. */
  individualize(vertex: number, trace?: Trace): boolean {
    const { partition } = this;
    const cell = partition.cellOf[vertex];
    const last = partition.endOf[cell] - 1;
    partition.swapTo(vertex, last);
    partition.cut(cell, last);
    this.enqueue(last);
    return this.refine(trace);
  }

  private enqueue(cell: number): void {
    if (!this.isQueued[cell]) this.queue.push(cell);
    this.isQueued[cell] = 1;
  }

  private refine(trace?: Trace): boolean {
    const { queue, partition, hits, touchedIn, touchedCells } = this;
    let alive = true;
    for (let head = 0; head < queue.length; head++) {
      this.isQueued[queue[head]] = 0;
      if (!alive || partition.isDiscrete) continue;
      const cellCount = this.gatherInCells(this.countHits(queue[head]));
      for (let i = 0; i < cellCount; i++) {
        const cell = touchedCells[i];
        const end = partition.endOf[cell];
        const start = end - touchedIn[cell];
        alive &&= this.split(cell, start, trace);
        for (let at = start; at < end; at++) hits[partition.order[at]] = 0;
        touchedIn[cell] = 0;
      }
    }
    this.queue = [];
    return alive;
  }

  /** Returns the number of touched vertices. */
  private countHits(splitter: number): number {
    const { hits, touchedVertices } = this;
    const { offsets, adjacency } = this.graph;
    const { order, endOf } = this.partition;
    let touched = 0;
    let steps = 0;
    for (let position = splitter; position < endOf[splitter]; position++) {
      const start = offsets[order[position]];
      const end = offsets[order[position] + 1];
      for (let at = start; at < end; at++) {
        if (hits[adjacency[at]]++ === 0) touchedVertices[touched++] = adjacency[at];
      }
      steps += 1 + end - start;
    }
    this.effort.stepsLeft -= steps + STEPS_PER_TOUCHED_VERTEX * touched;
    return touched;
  }

  /** Lists the touched cells that could split, in rising order, and returns their number. */
  private gatherInCells(touched: number): number {
    const { partition, touchedIn, touchedVertices, touchedCells } = this;
    let cellCount = 0;
    for (let i = 0; i < touched; i++) {
      const vertex = touchedVertices[i];
      const cell = partition.cellOf[vertex];
      if (partition.sizeOf(cell) === 1) {
        this.hits[vertex] = 0;
        continue;
      }
      if (touchedIn[cell]++ === 0) touchedCells[cellCount++] = cell;
      partition.swapTo(vertex, partition.endOf[cell] - touchedIn[cell]);
    }
    sortStart(touchedCells, cellCount);
    return cellCount;
  }

  /** Cuts a cell by rising hits. Its touched vertices stand from `firstTouched` on. */
  private split(cell: number, firstTouched: number, trace?: Trace): boolean {
    const { partition, hits } = this;
    const { order, endOf } = partition;
    const end = endOf[cell];
    this.sortByHits(firstTouched, end);
    for (let at = end - 1; at >= firstTouched && at > cell; at--) {
      if (hits[order[at]] === hits[order[at - 1]]) continue;
      if (trace && !(trace.record(at) && trace.record(hits[order[at]]))) return false;
      partition.cut(cell, at);
    }

    let spared = cell;
    if (!this.isQueued[cell]) {
      for (let fragment = endOf[cell]; fragment < end; fragment = endOf[fragment]) {
        if (partition.sizeOf(fragment) > partition.sizeOf(spared)) spared = fragment;
      }
    }
    for (let fragment = cell; fragment < end; fragment = endOf[fragment]) {
      if (fragment !== spared) this.enqueue(fragment);
    }
    return true;
  }

  /** A counting sort. It borrows the list of touched vertices, which has served by now. */
  private sortByHits(start: number, end: number): void {
    const { partition, hits, touchedVertices: unsorted } = this;
    let fewest = hits[partition.order[start]];
    let most = fewest;
    for (let at = start; at < end; at++) {
      unsorted[at] = partition.order[at];
      fewest = min(fewest, hits[unsorted[at]]);
      most = max(most, hits[unsorted[at]]);
    }
    if (fewest === most) return;

    const { nextPosition } = this;
    for (let count = fewest; count <= most; count++) nextPosition[count] = 0;
    for (let at = start; at < end; at++) nextPosition[hits[unsorted[at]]]++;
    for (let count = most, position = end; count >= fewest; count--) {
      position -= nextPosition[count];
      nextPosition[count] = position;
    }
    for (let at = start; at < end; at++) partition.place(unsorted[at], nextPosition[hits[unsorted[at]]]++);
  }
}

/** Most lists are so short that making a view for the built-in sort costs more than sorting. */
function sortStart(values: Int32Array, length: number): void {
  if (length > SHORT_LIST) {
    values.subarray(0, length).sort();
    return;
  }
  for (let i = 1; i < length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
